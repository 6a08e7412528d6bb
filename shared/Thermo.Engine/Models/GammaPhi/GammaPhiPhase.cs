using Thermo.Engine.Numerics;

namespace Thermo.Engine.Models.GammaPhi;

/// <summary>The phase model of γ-φ. A liquid, ln φi = ln γi + ln(f°i/P), and the vapour are the two branches of one model.</summary>
internal sealed class GammaPhiPhase : PhaseModel
{
    // A point's reduced density tells only its branch here.
    private const double LiquidDensity = 3;
    private const double VaporDensity = 0;

    private readonly EquationOfStatePhase _vapor;
    private readonly Formula _excessGibbs;
    private readonly Formula _lnFugacity;
    private readonly Formula _poyntingSlope;
    private readonly Formula _volume;
    private readonly FormulaEvaluator _evaluator;
    private readonly ComponentVector _criticalTemperaturesK;
    private readonly ComponentVector _liquidLnPhi;

    public GammaPhiPhase(GammaPhiModel model)
        : base(model)
    {
        var (x, liquids) = (new MoleFractions(ComponentCount), model.Liquids);
        (_vapor, _liquidLnPhi) = (new(model), new(ComponentCount));
        _criticalTemperaturesK = ComponentVector.Of([.. model.Constants.Select(constants => constants.TemperatureK)]);
        _excessGibbs = model.Solution.ExcessGibbs(x);
        _lnFugacity = x.Mean((i, t) => liquids[i].LnFugacity(t));
        _poyntingSlope = x.Mean((i, t) => liquids[i].PoyntingSlope(t));
        _volume = x.Mean((i, t) => model.HasVolumes ? liquids[i].Volume!.At(t) : 0);
        _evaluator = new(_excessGibbs, _lnFugacity, _poyntingSlope, _volume);
    }

    public override void SetTemperature(double temperatureK)
    {
        base.SetTemperature(temperatureK);
        _vapor.SetTemperature(temperatureK);
        _evaluator.SetTemperature(temperatureK);
    }

    public override void Evaluate(PhasePoint point, Root root)
    {
        var hasVapor = root != Root.Liquid && TryVapor(point);
        if (hasVapor && root == Root.Vapor)
        {
            return;
        }

        _evaluator.SetComposition(point.X);
        _evaluator.Partial(_excessGibbs, _liquidLnPhi);
        _liquidLnPhi.Add(1, _lnFugacity.Gradient);
        _liquidLnPhi.Add(PressurePa, _poyntingSlope.Gradient);
        _liquidLnPhi.Add(-Math.Log(PressurePa));
        if (!double.IsFinite(_liquidLnPhi.Sum()))
        {
            throw new CalculationException(Failure.OutOfRange, Invariant($"The activity model has no finite value at {TemperatureK} K."));
        }

        if (!hasVapor || point.X.Dot(_liquidLnPhi) < point.X.Dot(point.LnPhi))
        {
            point.LnPhi.CopyFrom(_liquidLnPhi);
            (point.VolumeM3PerMol, point.ReducedDensity) = (_volume.Value, LiquidDensity);
        }
    }

    public override void CompositionDerivatives(PhasePoint point, SymmetricMatrix result)
    {
        if (point.Branch == Root.Vapor)
        {
            Vapor().CompositionDerivatives(point, result);
            return;
        }

        _evaluator.SetComposition(point.X);
        _evaluator.SecondPartials(result, (1, _excessGibbs));
    }

    public override void PressureDerivatives(PhasePoint point, ComponentVector result)
    {
        if (point.Branch == Root.Vapor)
        {
            Vapor().PressureDerivatives(point, result);
            return;
        }

        result.CopyFrom(_poyntingSlope.Gradient);
        result.Add(-1 / PressurePa);
    }

    public override void TemperatureDerivatives(PhasePoint point, ComponentVector result)
    {
        if (point.Branch == Root.Vapor)
        {
            Vapor().TemperatureDerivatives(point, result);
            return;
        }

        Liquid(point);
        _evaluator.PartialByT(_excessGibbs, result);
        result.Add(1, _lnFugacity.GradientByT);
        result.Add(PressurePa, _poyntingSlope.GradientByT);
    }

    /// <summary>A liquid's are those of the pure liquids, whether or not the Poynting factor lets them into its fugacities.</summary>
    public override void PartialVolumes(PhasePoint point, ComponentVector result)
    {
        if (point.Branch == Root.Vapor)
        {
            base.PartialVolumes(point, result);
            return;
        }

        result.CopyFrom(_volume.Gradient);
    }

    /// <summary>Gʳ/RT and v of the liquid, with their temperature derivatives at fixed pressure.</summary>
    public (Jet ResidualGibbs, Jet Volume) Liquid(PhasePoint point)
    {
        _evaluator.SetComposition(point.X);
        _evaluator.EvaluateByT();
        return (_excessGibbs.ByT + _lnFugacity.ByT + PressurePa * _poyntingSlope.ByT - Math.Log(PressurePa), _volume.ByT);
    }

    public override bool TryMirror(PhasePoint point, ComponentVector lnAmounts) => false;

    public override void EstimateLnK(ComponentVector result)
    {
        result.CopyFrom(_lnFugacity.Gradient);
        result.Add(-Math.Log(PressurePa));
    }

    private EquationOfStatePhase Vapor()
    {
        _vapor.PressurePa = PressurePa;
        return _vapor;
    }

    /// <summary>
    /// Below its pseudo-critical temperature a gas that is as dense as a liquid is no vapour: a cubic's liquid root, or an ideal gas at
    /// a great pressure, would otherwise compete with the activity model's liquid.
    /// </summary>
    private bool TryVapor(PhasePoint point)
    {
        Vapor().Evaluate(point, Root.Vapor);
        var isThin = point.ReducedDensity < 1 && point.VolumeM3PerMol > point.X.Dot(_volume.Gradient);
        point.ReducedDensity = VaporDensity;
        return isThin || TemperatureK > point.X.Dot(_criticalTemperaturesK);
    }
}
