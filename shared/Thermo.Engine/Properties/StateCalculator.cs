using Thermo.Engine.Compounds;
using Thermo.Engine.Models;
using Thermo.Engine.Models.GammaPhi;
using Thermo.Engine.Numerics;

namespace Thermo.Engine.Properties;

/// <summary>
/// Every property of a phase from F and the ideal gas (Michelsen and Mollerup 2007, chapter 2). It belongs to one thread.
/// </summary>
internal class StateCalculator(ResolvedFluid fluid)
{
    private const double LargestVolumeM3PerMol = 1e25;
    private const string VolumeField = "molarVolumeM3PerMol";

    private readonly ResidualHelmholtz _helmholtz = fluid.Model.CreateHelmholtz();
    private readonly ComponentVector _x = new(fluid.Components.Length);
    private readonly ComponentVector _fn = new(fluid.Components.Length);

    protected ResolvedFluid Fluid => fluid;

    public static StateCalculator For(ResolvedFluid fluid) =>
        fluid.Model is GammaPhiModel model ? new GammaPhiStateCalculator(fluid, model) : new StateCalculator(fluid);

    public virtual PhaseState AtPressure(double[] moleFractions, double temperatureK, double pressurePa, Root root)
    {
        Set(moleFractions, temperatureK);
        return _helmholtz.SetPressure(pressurePa, root) is > 0 and var volume && double.IsFinite(_helmholtz.Fv())
            ? Describe(moleFractions, temperatureK, pressurePa, volume)
            : throw new CalculationException(Failure.OutOfRange, Invariant($"The model has no finite state at {temperatureK} K."));
    }

    public PhaseState AtVolume(double[] moleFractions, double temperatureK, double volume) =>
        Describe(moleFractions, temperatureK, Pressure(moleFractions, temperatureK, volume), volume);

    public PhaseState AtPressureAndVolume(double[] moleFractions, double pressurePa, double volume)
    {
        var temperatureK = LowestRoot.Find(
            t => Pressure(moleFractions, t, volume) - pressurePa, Require.MinTemperatureK, Require.MaxTemperatureK)
            ?? throw new CalculationException(Failure.OutOfRange, Invariant(
                $"No temperature from {Require.MinTemperatureK} to {Require.MaxTemperatureK} K gives {pressurePa} Pa at {volume} m³/mol."));
        return At(moleFractions, temperatureK, pressurePa, volume, Root.Stable);
    }

    /// <summary>The state at a temperature, pressure and volume that are known to belong together. Only γ-φ needs the branch.</summary>
    public virtual PhaseState At(double[] moleFractions, double temperatureK, double pressurePa, double volume, Root branch)
    {
        Set(moleFractions, temperatureK);
        _helmholtz.SetVolume(volume);
        return Describe(moleFractions, temperatureK, pressurePa, volume);
    }

    /// <summary>ln(fi/xi) = ln(RT/v) + ∂F/∂ni</summary>
    public double[] LnFugacitiesOverFractions(double[] moleFractions, double temperatureK, double volume)
    {
        Set(moleFractions, temperatureK);
        _helmholtz.SetVolume(volume);
        _helmholtz.Fn(_fn);
        _fn.Add(Math.Log(R * temperatureK / volume));
        return _fn.Values.ToArray();
    }

    protected virtual Root BranchAt(double volume) => volume < _helmholtz.PseudoCriticalVolume ? Root.Liquid : Root.Vapor;

    private void Set(double[] moleFractions, double temperatureK)
    {
        moleFractions.CopyTo(_x.Values);
        _helmholtz.SetTemperature(temperatureK);
        _helmholtz.SetComposition(_x);
        if (double.IsNaN(_helmholtz.LeastVolume))
        {
            throw CalculationException.NoCovolume(temperatureK);
        }
    }

    /// <summary>P = RT (1/v − ∂F/∂V)</summary>
    protected virtual double Pressure(double[] moleFractions, double temperatureK, double volume)
    {
        Set(moleFractions, temperatureK);
        if (!(volume > _helmholtz.LeastVolume && volume <= LargestVolumeM3PerMol))
        {
            throw new InvalidInputException(VolumeField, Invariant(
                $"must be above the covolume, {_helmholtz.LeastVolume:G6}, and at most {LargestVolumeM3PerMol}, but is {volume}."));
        }

        _helmholtz.SetVolume(volume);
        return R * temperatureK * (1 / volume - _helmholtz.Fv());
    }

    /// <summary>The state that the Helmholtz function has been set to.</summary>
    private PhaseState Describe(double[] x, double t, double p, double v)
    {
        var (f, fv, fvv, ft, ftt, ftv) = _helmholtz.Derivatives();
        var (rt, z) = (R * t, p * v / (R * t));
        double? lnZ = z > 0 ? Math.Log(z) : null;

        // Residuals at fixed T and V.
        var (energy, entropy, cv) = (-rt * t * ft, -R * (t * ft + f), -rt * (t * ftt + 2 * ft));
        var enthalpy = energy - rt * v * fv;
        var (dPdV, dPdT) = (-rt * (fvv + 1 / (v * v)), p / t - rt * ftv);
        double? cpLessCv = dPdV < 0 ? -t * dPdT * dPdT / dPdV : null;

        var ideal = IdealGas(x, t);
        var totalCv = ideal?.HeatCapacity - R + cv;
        var totalCp = totalCv + cpLessCv;
        var molarMass = fluid.MolarMass(x);
        var soundSquared = totalCv > 0 ? -v * v * dPdV * totalCp / (totalCv * molarMass) : null;
        var (lnPhi, fugacities) = Fugacities(x, rt / v, lnZ);
        return new PhaseState
        {
            TemperatureK = t,
            PressurePa = p,
            Composition = x,
            Branch = BranchAt(v),
            Compressibility = z,
            MolarVolumeM3PerMol = v,
            MolarMassKgPerMol = molarMass,
            LnFugacityCoefficients = lnPhi,
            FugacitiesPa = fugacities,
            Residual = new()
            {
                EnthalpyJPerMol = enthalpy,
                InternalEnergyJPerMol = energy,
                EntropyJPerMolK = entropy + R * lnZ,
                GibbsEnergyJPerMol = rt * (f - v * fv - lnZ),
                HelmholtzEnergyJPerMol = rt * (f - lnZ),
                IsobaricHeatCapacityJPerMolK = cv + cpLessCv - R,
                IsochoricHeatCapacityJPerMolK = cv,
            },
            EnthalpyJPerMol = ideal?.Enthalpy + enthalpy,
            EntropyJPerMolK = ideal?.Entropy - R * Math.Log(rt / (v * IdealGasHeatCapacity.ReferencePressurePa)) + entropy,
            IsobaricHeatCapacityJPerMolK = totalCp,
            IsochoricHeatCapacityJPerMolK = totalCv,
            SpeedOfSoundMPerS = soundSquared is { } squared ? Math.Sqrt(squared) : null,

            // (T ∂v/∂T − v)/Cp, with the ideal gas's terms cancelled by hand so that it holds at low pressure.
            JouleThomsonCoefficientKPerPa = rt * (fv + t * ftv + v * fvv) / (dPdV * totalCp),
        };
    }

    /// <summary>ln φi = ∂F/∂ni − ln Z, and fi = xi (RT/v) exp(∂F/∂ni), which holds at any pressure.</summary>
    private (double[] LnPhi, double[] Fugacities) Fugacities(double[] x, double idealPressure, double? lnZ)
    {
        _helmholtz.Fn(_fn);
        var fugacities = new double[x.Length];
        for (var i = 0; i < x.Length; i++)
        {
            fugacities[i] = Math.Min(Math.Exp(Math.Log(x[i] * idealPressure) + _fn[i]), double.MaxValue);
        }

        _fn.Add(-lnZ ?? 0);
        return (lnZ is null ? [] : _fn.Values.ToArray(), fugacities);
    }

    /// <summary>The ideal-gas mixture at the reference pressure; null if a component that is present has no heat capacity.</summary>
    protected CaloricValues? IdealGas(double[] x, double temperatureK)
    {
        CaloricValues? sum = default(CaloricValues);
        for (var i = 0; i < x.Length && sum is not null; i++)
        {
            if (x[i] > 0)
            {
                var mixing = new CaloricValues(0, 0, -R * Math.Log(x[i]));
                sum += x[i] * (fluid.IdealGas(i, temperatureK) + mixing);
            }
        }

        return sum;
    }
}
