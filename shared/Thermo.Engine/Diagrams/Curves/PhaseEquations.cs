using Thermo.Engine.Models;
using Thermo.Engine.Models.GammaPhi;
using Thermo.Engine.Models.Solids;
using Thermo.Engine.Numerics;

namespace Thermo.Engine.Diagrams;

/// <summary>
/// One phase as a tracer needs it: ln f, and one more equation h = 0 for a variable s that fixes its root, with all their derivatives.
/// For an equation of state s is ln v, so that no curve is troubled by a change of root. It belongs to one thread.
/// </summary>
internal abstract class PhaseEquations(int n)
{
    public int ComponentCount => n;

    /// <summary>Mole fractions.</summary>
    public ComponentVector X { get; } = new(n);

    /// <summary>ln(fi/xi)</summary>
    public ComponentVector LnF { get; } = new(n);

    public ComponentVector ByLnT { get; } = new(n);

    public double ByLnP(int i) => LnFByLnP[i];

    public ComponentVector ByS { get; } = new(n);

    /// <summary>∂ln(fi/xi)/∂ln xk = xk (Curvature[i, k] + Dilation[i])</summary>
    public SymmetricMatrix Curvature { get; } = new(n);

    public ComponentVector Dilation { get; } = new(n);

    public (double Value, double ByLnT, double ByLnP, double ByS) H { get; protected set; }

    /// <summary>∂h/∂ln xk over xk</summary>
    public ComponentVector HByX { get; } = new(n);

    protected ComponentVector LnFByLnP { get; } = new(n);

    /// <summary>Those of the solids, if there are any.</summary>
    private PhaseEquations? Solid { get; init; }

    public static PhaseEquations Of(MixtureModel model, Fusion?[] fusions)
    {
        var solid = Array.Exists(fusions, fusion => fusion is not null) ? new SolidEquations(model.CreatePhaseModel(), fusions) : null;
        return model is GammaPhiModel
            ? new AtPressure(model.CreatePhaseModel()) { Solid = solid }
            : new AtVolume(model.CreateHelmholtz()) { Solid = solid };
    }

    /// <summary>The equations of the phase that has this s.</summary>
    public PhaseEquations For(double s) => s < SolidEquations.S / 2 ? Solid ?? this : this;

    public PhaseEquations For(Root branch) => branch == Root.Solid ? Solid! : this;

    public void SetConditions(double temperatureK, double pressurePa)
    {
        MoveTo(temperatureK, pressurePa);
        Solid?.MoveTo(temperatureK, pressurePa);
    }

    /// <summary>At the mole fractions in <see cref="X"/>. It may first set s to its solution.</summary>
    public abstract bool Evaluate(ref double s);

    public abstract double SOf(double volumeM3PerMol, Root branch);

    /// <summary>The volume and branch at the mole fractions in <see cref="X"/>.</summary>
    public abstract (double VolumeM3PerMol, Root Branch) RootOf(double s);

    protected abstract void MoveTo(double temperatureK, double pressurePa);

    private sealed class AtVolume(ResidualHelmholtz helmholtz) : PhaseEquations(helmholtz.ComponentCount)
    {
        /// <summary>
        /// A liquid this much denser than the pseudo-critical density is so stiff that Newton's method would crawl in ln v.
        /// </summary>
        private const double Stiff = 1.8;

        private double _t;
        private double _p;

        protected override void MoveTo(double temperatureK, double pressurePa)
        {
            if (temperatureK != _t)
            {
                helmholtz.SetTemperature(temperatureK);
            }

            (_t, _p) = (temperatureK, pressurePa);
        }

        /// <summary>ln(fi/xi) = ln(RT/v) + Fi, and h = 1 − v Fv − Pv/RT.</summary>
        public override bool Evaluate(ref double s)
        {
            helmholtz.SetComposition(X);
            var v = Math.Exp(s);
            if (Stiff * v < helmholtz.PseudoCriticalVolume && helmholtz.SetPressure(_p, Root.Liquid) is var root
                && root < 1.2 * Math.Max(v, helmholtz.LeastVolume))
            {
                (v, s) = (root, Math.Log(root));
            }
            else
            {
                helmholtz.SetVolume(v);
            }

            var (d, z) = (helmholtz.Derivatives(), _p * v / (R * _t));
            helmholtz.Fn(LnF);
            LnF.Add(Math.Log(R * _t / v));
            helmholtz.Fnt(ByLnT);
            ByLnT.Scale(_t);
            ByLnT.Add(1);
            helmholtz.Fnv(Dilation);
            Dilation.Scale(v);
            ByS.CopyFrom(Dilation);
            ByS.Add(-1);
            helmholtz.Fnn(Curvature);
            HByX.Set(-1, Dilation);
            HByX.Add(-v * v * d.Fvv);
            H = (1 - v * d.Fv - z, z - v * _t * d.Ftv, -z, -v * (d.Fv + v * d.Fvv) - z);
            return v > helmholtz.LeastVolume && double.IsFinite(H.Value);
        }

        public override double SOf(double volumeM3PerMol, Root branch) => Math.Log(volumeM3PerMol);

        public override (double VolumeM3PerMol, Root Branch) RootOf(double s)
        {
            helmholtz.SetComposition(X);
            return (Math.Exp(s), Math.Exp(s) < helmholtz.PseudoCriticalVolume ? Root.Liquid : Root.Vapor);
        }
    }

    /// <summary>In γ-φ a phase never changes its branch, and s only marks which it has.</summary>
    private sealed class AtPressure(PhaseModel model) : PhaseEquations(model.ComponentCount)
    {
        private const double OfVapor = 5;

        private readonly PhasePoint _point = new(model.ComponentCount);

        protected override void MoveTo(double temperatureK, double pressurePa)
        {
            model.SetTemperature(temperatureK);
            model.PressurePa = pressurePa;
        }

        public override bool Evaluate(ref double s)
        {
            var isOnItsBranch = RootOf(s).Branch == Branch(s);
            LnF.CopyFrom(_point.LnPhi);
            LnF.Add(Math.Log(model.PressurePa));
            model.TemperatureDerivatives(_point, ByLnT);
            ByLnT.Scale(model.TemperatureK);
            model.PressureDerivatives(_point, LnFByLnP);
            LnFByLnP.Scale(model.PressurePa);
            LnFByLnP.Add(1);
            model.CompositionDerivatives(_point, Curvature);
            H = (0, 0, 0, 1);
            return isOnItsBranch;
        }

        public override double SOf(double volumeM3PerMol, Root branch) => branch == Root.Vapor ? OfVapor : 0;

        public override (double VolumeM3PerMol, Root Branch) RootOf(double s)
        {
            _point.X.CopyFrom(X);
            model.Evaluate(_point, Branch(s));
            return (_point.VolumeM3PerMol, _point.Branch);
        }

        private static Root Branch(double s) => s > OfVapor / 2 ? Root.Vapor : Root.Liquid;
    }
}
