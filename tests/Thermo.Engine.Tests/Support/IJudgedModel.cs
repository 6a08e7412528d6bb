using Thermo.Engine.Models;
using Thermo.Engine.Numerics;

namespace Thermo.Engine.Tests.Support;

/// <summary>A fluid's ln φ at one temperature and pressure, for the judge of its flashes.</summary>
internal interface IJudgedModel
{
    /// <summary>A rough ln K of each component.</summary>
    double[] LnK { get; }

    /// <summary>Code of the tests' own for the plain cubics. Any other model is the engine's, which reference values hold apart.</summary>
    static IJudgedModel Of(Fluid fluid, double temperatureK, double pressurePa) =>
        fluid.Definition is { MixingRule: null, ActivityModel: null, KijEstimator: null, VolumeTranslation: VolumeTranslation.None }
        && fluid.Resolved.Choice.Cubic!.Name is "VDW" or "RK" or "SRK" or "PR"
        && fluid.Definition.Components.All(component => component.Alpha is null)
            ? new PlainCubic(fluid, temperatureK, pressurePa)
            : new Engines(fluid.Resolved.Model.CreatePhaseModel(), temperatureK, pressurePa);

    double[] LnPhi(IReadOnlyList<double> x, Root root);

    private sealed class Engines : IJudgedModel
    {
        private readonly PhaseModel _model;
        private readonly PhasePoint _point;

        public Engines(PhaseModel model, double temperatureK, double pressurePa)
        {
            (_model, _point, var lnK) = (model, new(model.ComponentCount), new ComponentVector(model.ComponentCount));
            model.SetTemperature(temperatureK);
            model.PressurePa = pressurePa;
            model.EstimateLnK(lnK);
            LnK = lnK.Values.ToArray();
        }

        public double[] LnK { get; }

        public double[] LnPhi(IReadOnlyList<double> x, Root root)
        {
            x.ToArray().CopyTo(_point.X.Values);
            _model.Evaluate(_point, root);
            return _point.LnPhi.Values.ToArray();
        }
    }
}
