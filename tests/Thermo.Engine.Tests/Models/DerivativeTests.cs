using Thermo.Engine.Compounds;
using Thermo.Engine.Models;
using Thermo.Engine.Numerics;

namespace Thermo.Engine.Tests.Models;

/// <summary>
/// Holds every combination in the catalogue against finite differences and the identities of Michelsen and Mollerup 2007.
/// </summary>
public class DerivativeTests
{
    /// <summary>
    /// At the test temperatures these are subcritical, supercritical, and (nitrogen at 1,900 K) past the zero of Soave's √α.
    /// </summary>
    private static readonly string[] Names = ["nitrogen", "water", "carbon dioxide", "n-hexane", "methanol"];

    private static readonly (double TemperatureK, double PressurePa, Root Root)[] Conditions =
        [(280, 3e6, Root.Liquid), (450, 2e5, Root.Vapor), (600, 4e7, Root.Stable), (1900, 1e7, Root.Stable)];

    public static IEnumerable<object[]> Catalog =>
        from cubic in ModelCatalog.Cubics
        from alpha in ModelCatalog.Alphas
        where alpha.Suits(cubic)
        from mixing in ModelCatalog.MixingRules
        from count in Enumerable.Range(1, Names.Length).Where(count => count is 2 or 5)
        select new object[] { cubic.Name, alpha.Name, mixing.Name, count };

    [Theory]
    [MemberData(nameof(Catalog))]
    public void Every_model_has_the_right_derivatives(string cubic, string alpha, string mixing, int count)
    {
        double[] amounts = [.. Enumerable.Range(0, count).Select(i => 0.3 + i)];
        double[] x = [.. amounts.Select(amount => amount / amounts.Sum())];
        for (var parameterCount = 1; parameterCount <= ModelCatalog.MixingRules.Named(mixing, "").Parameters.Count; parameterCount++)
        {
            var model = Build(cubic, alpha, mixing, count, parameterCount);
            foreach (var (t, p, root) in Conditions)
            {
                CheckHelmholtz(model, x, t, Evaluate(new EquationOfStatePhase(model), x, t, p, root).VolumeM3PerMol, p);
                CheckLnPhi(model, x, t, p, root);
            }
        }
    }

    private static void CheckHelmholtz(MixtureModel model, double[] x, double t, double v, double p)
    {
        ResidualHelmholtz At(double[] n, double temperatureK, double volume)
        {
            var helmholtz = model.CreateHelmholtz();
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
        var (model, other) = (new EquationOfStatePhase(mixture), new EquationOfStatePhase(mixture));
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

    /// <summary>Every alpha parameter, and the first few pair parameters, get a value that is not 0.</summary>
    private static MixtureModel Build(string cubic, string alphaName, string mixingName, int count, int pairParameterCount)
    {
        var alpha = new Alpha(alphaName, [.. ModelCatalog.Alphas.Named(alphaName, "").Parameters.Select((_, k) => 0.15 + 0.1 * k)]);
        var mixing = ModelCatalog.MixingRules.Named(mixingName, "");
        var model = Fluid.Of(new FluidDefinition
        {
            EquationOfState = ModelCatalog.Cubics.Named(cubic, ""),
            Components = [.. Names.Take(count).Select(name => new Component(Databank.Find(name)) { Alpha = alpha })],
        }).Resolved.Model;
        return model with
        {
            Mixing = mixing,
            Pair = (i, j) => mixing.Parameters.Take(i == j ? 0 : pairParameterCount)
                .Aggregate(model.Pair(i, j), (pair, parameter) => parameter.With(pair, 0.02 * (i + j) - 0.05)),
        };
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
