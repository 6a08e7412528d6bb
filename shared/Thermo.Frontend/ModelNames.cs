namespace Thermo.Frontend;

/// <summary>A whole model in a few words, such as <c>nrtl</c>, <c>srk</c> or <c>prsv+wong-sandler+uniquac</c>.</summary>
internal static class ModelNames
{
    /// <summary>A copy of the fluid with these parts. Its pairs go if they belong to a part that is replaced.</summary>
    public static Fluid Apply(Fluid fluid, string names, ListModelsResponse models)
    {
        var parts = names.Split('+', StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries).ToList();
        string? Take(IEnumerable<Model> kind)
        {
            var found = parts.Find(part => kind.Any(model => model.Name.Equals(part, StringComparison.OrdinalIgnoreCase)));
            parts.Remove(found!);
            return found;
        }

        var (cubic, rule, activity) = (Take(models.EquationsOfState), Take(models.MixingRules), Take(models.ActivityModels));
        var (alpha, estimator) = (Take(models.Alphas), Take(models.KijEstimators));
        if (parts.Count > 0)
        {
            var kinds = models.EquationsOfState.Concat(models.MixingRules).Concat(models.ActivityModels).Concat(models.Alphas)
                .Concat(models.KijEstimators);
            var known = string.Join(", ", kinds.Select(model => model.Name).Distinct());
            throw new Fault($"'{parts[0]}' is a second part of one kind, or not one of {known}.");
        }

        var (made, isGammaPhi) = (fluid.Clone(), activity is not null && rule is null);
        (made.EquationOfState, made.VaporModel) = isGammaPhi ? ("", cubic ?? "") : (cubic ?? "", "");
        made.MixingRule = rule is null ? null : Same(fluid.MixingRule?.Name, rule) ? made.MixingRule : new() { Name = rule };
        made.KijEstimator = estimator is null ? null
            : Same(fluid.KijEstimator?.Name, estimator) ? made.KijEstimator
            : new() { Name = estimator };
        made.ActivityModel = activity is null ? null
            : Same(fluid.ActivityModel?.Name, activity) ? made.ActivityModel
            : new() { Name = activity };
        made.Poynting &= isGammaPhi;
        made.VolumeTranslation = CubicOf(made).Length == 0 ? default : made.VolumeTranslation;
        if (!Same(CubicOf(fluid), CubicOf(made)) || !Same(fluid.MixingRule?.Name, rule))
        {
            made.Interactions.Clear();
        }

        foreach (var component in made.Components.Where(_ => alpha is not null || !Same(CubicOf(fluid), CubicOf(made))))
        {
            var isSameCubic = Same(CubicOf(fluid), CubicOf(made));
            component.Alpha = alpha is null ? null
                : isSameCubic && Same(component.Alpha?.Name, alpha) ? component.Alpha
                : new() { Name = alpha };
            if (!isSameCubic)
            {
                component.ClearVolumeShiftM3PerMol();
            }
        }

        return made;
    }

    public static string Of(Fluid fluid) =>
        string.Join('+', new[] { CubicOf(fluid), fluid.MixingRule?.Name, fluid.ActivityModel?.Name }.Where(part => part?.Length > 0));

    public static string CubicOf(Fluid fluid) =>
        fluid is { ActivityModel: not null, MixingRule: null } ? fluid.VaporModel
        : fluid.EquationOfState.Length > 0 ? fluid.EquationOfState
        : Same(fluid.MixingRule?.Name, "psrk") ? "SRK"
        : "PR";

    private static bool Same(string? a, string? b) => string.Equals(a, b, StringComparison.OrdinalIgnoreCase);
}
