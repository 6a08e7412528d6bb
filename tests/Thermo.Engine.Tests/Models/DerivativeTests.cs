using Thermo.Engine.Compounds;
using Thermo.Engine.Models;
using Thermo.Engine.Models.Activity;
using Thermo.Engine.Numerics;
using Thermo.Engine.Properties;
using Thermo.Engine.Tests.Support;

namespace Thermo.Engine.Tests.Models;

/// <summary>
/// Holds every combination in the catalogue against finite differences and the identities of Michelsen and Mollerup 2007.
/// </summary>
public class DerivativeTests
{
    /// <summary>
    /// At the test temperatures these are subcritical, supercritical, and (nitrogen at 1,900 K) past the zero of Soave's √α.
    /// </summary>
    private static readonly string[] Unlike = ["nitrogen", "water", "carbon dioxide", "n-hexane", "methanol"];

    /// <summary>Every table of UNIFAC has these.</summary>
    private static readonly string[] Solvents = ["ethanol", "water", "acetone", "n-hexane", "toluene"];

    private static readonly (double TemperatureK, double PressurePa, Root Root)[] Conditions =
        [(280, 3e6, Root.Liquid), (450, 2e5, Root.Vapor), (600, 4e7, Root.Stable), (1900, 1e7, Root.Stable)];

    private static readonly int[] Counts = [2, 5];

    public static IEnumerable<object[]> Alphas =>
        from alpha in ModelCatalog.Alphas from count in Counts select new object[] { alpha.Name, count };

    public static IEnumerable<object?[]> MixingRules =>
        from rule in ModelCatalog.MixingRules
        from activity in rule.UsesActivityModel ? ModelCatalog.ActivityModels.Cast<ActivityEntry?>() : [null]
        from count in Counts
        where !(count > activity?.MostComponents)
        select new object?[] { rule.Name, activity?.Name, count };

    public static IEnumerable<object[]> ActivityModels =>
        from activity in ModelCatalog.ActivityModels
        from count in Counts
        where count <= activity.MostComponents
        select new object[] { activity.Name, count };

    /// <summary>On a cubic for which its constants are not known, it is given those of one for which they are.</summary>
    [Theory]
    [MemberData(nameof(Alphas))]
    public void Every_alpha_has_the_right_derivatives_on_every_cubic(string name, int count)
    {
        var model = ModelCatalog.Alphas.Named(name, "");
        foreach (var cubic in ModelCatalog.Cubics)
        {
            var definition = Definition(Unlike, count, cubic);
            var alpha = new Alpha(name, [.. SampleModels.Parameters(model), .. SampleModels.Constants(model)]);
            Check(definition with { Components = [.. definition.Components.Select(each => each with { Alpha = alpha })] }, Conditions);
        }
    }

    /// <summary>On RK-PR too, whose δ1 moves with the composition, and with and without a volume shift.</summary>
    [Theory]
    [MemberData(nameof(MixingRules))]
    public void Every_mixing_rule_has_the_right_derivatives_with_every_activity_model(string name, string? activity, int count)
    {
        var rule = ModelCatalog.MixingRules.Named(name, "");
        var constants = ModelCatalog.Cubics.Select(rule.KnownConstants).First(known => known is not null)!;
        foreach (var (k, cubic) in ModelCatalog.Cubics.Index())
        {
            // The first few pair parameters get a value, as constant ones take a path of their own.
            var definition = Definition(Solvents, count, cubic);
            Check(
                definition with
                {
                    Components = [.. definition.Components.Select((c, i) => c with { VolumeShiftM3PerMol = k % 2 * (i - 2) * 3e-6 })],
                    MixingRule = new(name) { Constants = rule.Constants.Zip(constants).ToDictionary(c => c.First.Name, c => c.Second) },
                    ActivityModel = activity is null ? null : SampleModels.Activity(activity, Solvents[..count]),
                    Interactions = SampleModels.Interactions(
                        k < 2 ? rule.PairParameters.Take(k + 1) : rule.PairParameters, Solvents[..count]),
                },
                Conditions[..3]);
        }
    }

    [Theory]
    [InlineData(2)]
    [InlineData(5)]
    public void Every_estimated_kij_has_the_right_derivatives(int count) => Assert.All(ModelCatalog.KijEstimators, method => Check(
        Definition(["methane", "carbon dioxide", "n-decane", "nitrogen", "toluene"], count, Cubic.PengRobinson) with
        {
            KijEstimator = new(
            method.Name)
        },
        Conditions[..3]));

    /// <summary>At 150 and 700 K the vapour pressures and liquid volumes are extrapolated.</summary>
    [Theory]
    [MemberData(nameof(ActivityModels))]
    public void Every_activity_model_has_the_right_derivatives_as_gamma_phi(string name, int count)
    {
        var x = Fractions(count);
        foreach (var vapor in new[] { null, Cubic.PengRobinson })
        {
            var fluid = Fluid.Of(Definition(Solvents, count, null) with
            {
                ActivityModel = SampleModels.Activity(name, Solvents[..count]),
                VaporModel = vapor,
                Poynting = true,
                VolumeTranslation = vapor is null ? VolumeTranslation.None : VolumeTranslation.Databank,
            });
            foreach (var (t, p, root) in Conditions[..2].Concat(
                [(150, 1e5, Root.Liquid), (450, 3e6, Root.Liquid), (700, 3e6, Root.Liquid)]))
            {
                CheckLnPhi(fluid.Resolved.Model, x, t, p, root);
                PhaseState At(double temperatureK) => fluid.State(x, temperatureK, p, root);
                Near.Equal(-At(t).EntropyJPerMolK, Near.Slope(each => At(each).GibbsEnergyJPerMol, t, 1e-4 * t), 1e-7, 1e-6, "∂G/∂T");
                Near.Equal(
                    At(t).IsobaricHeatCapacityJPerMolK, Near.Slope(each => At(each).EnthalpyJPerMol, t, 1e-4 * t), 1e-7, 1e-6, "∂H/∂T");
            }
        }
    }

    private static FluidDefinition Definition(string[] ids, int count, Cubic? cubic) => new()
    {
        EquationOfState = cubic,
        Components =
        [
            // The first δ1 is that at which RK-PR's two δ meet.
            .. ids.Take(count).Select((id, i) => new Component(Databank.Find(id))
            {
                Rkpr = cubic == Cubic.Rkpr ? new() { Delta1 = 0.4142 + (count == 2 ? 0.02 : 1.3) * i } : null,
            }),
        ],
    };

    private static double[] Fractions(int count) => [.. Enumerable.Range(0, count).Select(i => (0.3 + i) / (count * (count - 0.4) / 2))];

    private static void Check(FluidDefinition definition, (double TemperatureK, double PressurePa, Root Root)[] conditions)
    {
        var (model, x) = (Fluid.Of(definition).Resolved.Model, Fractions(definition.Components.Count));
        foreach (var (t, p, root) in conditions)
        {
            CheckHelmholtz(model, x, t, Evaluate(model.CreatePhaseModel(), x, t, p, root).VolumeM3PerMol, p);
            CheckLnPhi(model, x, t, p, root);
        }
    }

    private static void CheckHelmholtz(MixtureModel model, double[] x, double t, double v, double p)
    {
        var helmholtz = model.CreateHelmholtz();
        ResidualHelmholtz At(double[] n, double temperatureK, double volume)
        {
            helmholtz.SetTemperature(temperatureK);
            helmholtz.SetComposition(ComponentVector.Of([.. n.Select(amount => amount / n.Sum())]));
            helmholtz.SetVolume(volume / n.Sum());
            return helmholtz;
        }

        double[] Fn(ResidualHelmholtz helmholtz) => Vector(x.Length, helmholtz.Fn);
        double ByT(Func<ResidualHelmholtz, double> f) => Near.Slope(value => f(At(x, value, v)), t, 1e-4 * t);
        double ByV(Func<ResidualHelmholtz, double> f) => Near.Slope(value => f(At(x, t, value)), v, 1e-4 * v);
        var here = At(x, t, v);
        var d = here.Derivatives();
        var (fn, fnv, fnt, fnn) = (Fn(here), Vector(x.Length, here.Fnv), Vector(x.Length, here.Fnt), new SymmetricMatrix(x.Length));
        here.Fnn(fnn);

        Same(p, PhysicalConstants.R * t * (1 / v - d.Fv), "P");
        Same(v * d.Fv, v * ByV(h => h.Derivatives().F), "Fv");
        Same(v * v * d.Fvv, v * v * ByV(h => h.Derivatives().Fv), "Fvv");
        Same(t * d.Ft, t * ByT(h => h.Derivatives().F), "Ft");
        Same(t * t * d.Ftt, t * t * ByT(h => h.Derivatives().Ft), "Ftt");
        Same(t * v * d.Ftv, t * v * ByT(h => h.Derivatives().Fv), "Ftv");
        Same(d.F, v * d.Fv + Dot(x, fn), "F, as a homogeneous function");
        Same(0, v * (v * d.Fvv + Dot(x, fnv)), "V Fvv + Σ n Fnv");
        for (var i = 0; i < x.Length; i++)
        {
            Same(fn[i], Near.Slope(n => Replaced(x, i, n).Sum() * At(Replaced(x, i, n), t, v).Derivatives().F, x[i], 1e-4), "Fn");
            Same(v * fnv[i], v * ByV(h => Fn(h)[i]), "Fnv");
            Same(t * fnt[i], t * ByT(h => Fn(h)[i]), "Fnt");
            Same(0, v * fnv[i] + Dot(x, fnn.Values(i).ToArray()), "V Fnv + Σ n Fnn");
            for (var j = 0; j < x.Length; j++)
            {
                Same(fnn[i, j], Near.Slope(n => Fn(At(Replaced(x, j, n), t, v))[i], x[j], 1e-4), "Fnn");
            }
        }
    }

    private static void CheckLnPhi(MixtureModel mixture, double[] x, double t, double p, Root root)
    {
        var (model, other) = (mixture.CreatePhaseModel(), mixture.CreatePhaseModel());
        var point = Evaluate(model, x, t, p, root);
        var byT = Vector(x.Length, result => model.TemperatureDerivatives(point, result));
        var byP = Vector(x.Length, result => model.PressureDerivatives(point, result));
        var byN = new SymmetricMatrix(x.Length);
        model.CompositionDerivatives(point, byN);

        Same(p * point.VolumeM3PerMol / (PhysicalConstants.R * t) - 1, p * Dot(x, byP), "P Σ x ∂ln φ/∂P = Z − 1");
        for (var i = 0; i < x.Length; i++)
        {
            Same(t * byT[i], t * Near.Slope(value => Evaluate(other, x, value, p, root).LnPhi[i], t, 1e-4 * t), "∂ln φ/∂T");
            Same(p * byP[i], p * Near.Slope(value => Evaluate(other, x, t, value, root).LnPhi[i], p, 1e-4 * p), "∂ln φ/∂P");
            Same(0, Dot(x, byN.Values(i).ToArray()), "Gibbs-Duhem");
            for (var j = 0; j < x.Length; j++)
            {
                Same(byN[i, j], byN[j, i], "symmetry");
                Same(byN[i, j], Near.Slope(n => Evaluate(other, Replaced(x, j, n), t, p, root).LnPhi[i], x[j], 1e-4), "∂ln φ/∂n");
            }
        }
    }

    private static PhasePoint Evaluate(PhaseModel model, double[] amounts, double t, double p, Root root)
    {
        var point = new PhasePoint(amounts.Length);
        point.SetComposition(ComponentVector.Of([.. amounts.Select(amount => amount / amounts.Sum())]));
        model.SetTemperature(t);
        model.PressurePa = p;
        model.Evaluate(point, root);
        return point;
    }

    private static double[] Vector(int count, Action<ComponentVector> fill)
    {
        var vector = new ComponentVector(count);
        fill(vector);
        return vector.Values.ToArray();
    }

    private static double[] Replaced(double[] values, int index, double value) => [.. values.Select((old, i) => i == index ? value : old)];

    private static double Dot(double[] a, double[] b) => a.Zip(b, (first, second) => first * second).Sum();

    private static void Same(double expected, double actual, string what) => Near.Equal(expected, actual, 1e-7, 1e-8, what);
}
