using Thermo.Calculations.Mapping;
using Thermo.Engine.Models;
using Thermo.Engine.Regression;

namespace Thermo.Calculations.Fits;

/// <summary>The fits of each compound's alpha function that come before a binary fit.</summary>
internal sealed class AlphasFirst
{
    private const string Field = "fitAlphas";

    /// <summary>How far beyond the data the vapour pressures are fitted.</summary>
    private const double MarginK = 30;

    private readonly V1.Fluid _fluid;
    private readonly AlphaFitWork[] _fits;

    public AlphasFirst(V1.Fluid fluid, V1.AlphasFirst options, IReadOnlyList<MeasuredPoint> points)
    {
        var definition = FluidMapping.Definition(_fluid = fluid);
        var cubic = Errors.Within("fluid", () => new ModelChoice(definition)) is { IsGammaPhi: false } choice
            ? choice.Cubic!
            : throw Errors.Invalid(Field, "goes only with a cubic. γ-φ takes the vapour pressures as they are.");
        var alpha = ModelCatalog.Alphas.Named(options.Alpha.Length > 0 ? options.Alpha : "mathias-copeman", $"{Field}.alpha");
        var temperaturesK = points.Select(point => point.TemperatureK).DefaultIfEmpty().ToList();
        _fits = [.. fluid.Components.Select((component, i) => Errors.Within(Invariant($"{Field}[{i}]"), () =>
        {
            var pure = new V1.Fluid
            {
                EquationOfState = cubic.Name,
                CustomCubic = fluid.CustomCubic,
                Components = { new V1.Component(component) { Alpha = component.Alpha ?? new() { Name = alpha.Name } } },
            };
            var work = new V1.AlphaFit { Fluid = pure, KeepPhysical = options.KeepPhysical };

            // A compound that is all but supercritical at the data is fitted wherever it boils.
            if (CorrelationPoints.Range(definition.Components[i].Compound) is var (minK, maxK)
                && (Math.Max(minK, temperaturesK.Min() - MarginK), Math.Min(maxK, temperaturesK.Max() + MarginK)) is var (from, to)
                && to - from >= MarginK)
            {
                (work.MinTemperatureK, work.MaxTemperatureK) = (from, to);
            }

            return new AlphaFitWork(work);
        }))];
    }

    public int Count => _fits.Length;

    /// <summary>The fluid with an alpha function that needs no fit, so that the rest of the work can be checked beforehand.</summary>
    public V1.Fluid Placeholder => With(_fluid.Components.Select(each => new V1.Component(each) { Alpha = new() { Name = "constant" } }));

    public (V1.Fluid Fluid, V1.AlphaFitResult[] Fits) Run(FitRun run)
    {
        var fits = Array.ConvertAll(_fits, fit => fit.Run(run));
        return (With(fits.Select(fit => fit.Fluid.Components[0])), fits);
    }

    private V1.Fluid With(IEnumerable<V1.Component> components)
    {
        var fluid = _fluid.Clone();
        fluid.Components.Clear();
        fluid.Components.Add(components);
        return fluid;
    }
}
