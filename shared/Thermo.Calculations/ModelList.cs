using Thermo.Engine.Models;

namespace Thermo.Calculations;

/// <summary>The models that a fluid can name, from the engine's catalogue.</summary>
internal static class ModelList
{
    public static V1.ListModelsResponse All() => new()
    {
        EquationsOfState = { ModelCatalog.Cubics.Select(
            cubic => new V1.Model(Model(cubic, [], [])) { DefaultAlpha = cubic.DefaultAlpha }) },
        Alphas = { ModelCatalog.Alphas.Select(alpha => Model(alpha, alpha.Parameters, alpha.Constants, alpha.Suits)) },
        MixingRules =
        {
            from rule in ModelCatalog.MixingRules
            let model = Model(rule, rule.PairParameters, rule.Constants, cubic => rule.KnownConstants(cubic) is not null)
            select new V1.Model(model) { UsesActivityModel = rule.UsesActivityModel },
        },
        ActivityModels = { ModelCatalog.ActivityModels.Select(model => Model(model, model.PairParameters, [])) },
        SolidModels = { ModelCatalog.Solids.Select(model => Model(model, model.Parameters, [])) },
        KijEstimators = { ModelCatalog.KijEstimators.Select(method => Model(method, [], [], cubic => cubic == Cubic.PengRobinson)) },
    };

    private static V1.Model Model(
        ICatalogEntry entry, IEnumerable<ModelParameter> parameters, IEnumerable<ModelParameter> constants, Func<Cubic, bool>? suits =
            null) => new()
            {
                Name = entry.Name,
                Description = entry.Description,
                Parameters = { parameters.Select(ToMessage) },
                Constants = { constants.Select(ToMessage) },
                EquationsOfState = { ModelCatalog.Cubics.Where(suits ?? (_ => false)).Select(cubic => cubic.Name) },
            };

    private static V1.ModelParameter ToMessage(ModelParameter parameter) =>
        new() { Name = parameter.Name, Description = parameter.Description, Min = parameter.Min, Max = parameter.Max };
}
