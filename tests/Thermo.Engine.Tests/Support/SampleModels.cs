using Thermo.Engine.Models;
using Thermo.Engine.Models.Activity;
using Thermo.Engine.Models.Alphas;
using Thermo.Engine.Models.Mixing;

namespace Thermo.Engine.Tests.Support;

/// <summary>Values for any entry of the catalogue, none of them 0, and none so large that the model stops being smooth.</summary>
internal static class SampleModels
{
    /// <summary>Small ones, but 1 where a parameter is a factor.</summary>
    public static double[] Parameters(AlphaModel model) => [.. model.Parameters.Select((p, k) => p.Min > 0 ? 1 : 0.15 + 0.04 * k)];

    /// <summary>Those of the first cubic that has any, at an acentric factor of 0.3.</summary>
    public static double[] Constants(AlphaModel model) => model.KnownConstants(ModelCatalog.Cubics.First(model.Suits), 0.3)!;

    public static Interaction[] Interactions(IEnumerable<PairParameter> parameters, string[] ids) => !parameters.Any() ? [] :
    [
        .. IndexPairs.Of(ids.Length).Select(each => parameters.Aggregate(new Interaction(ids[each.J], ids[each.I]), (pair, parameter) =>
            parameter.With(pair, parameter.Min == 0 ? 200 : Scale(parameter.Name) * (0.02 * (each.I + each.J) - 0.05)))),
    ];

    /// <summary>Each pair gets every parameter, but each energy in one unit.</summary>
    public static ActivityModel Activity(string name, string[] ids)
    {
        var model = ModelCatalog.ActivityModels.Named(name, "");
        var parameters = model.PairParameters.Where(each => PairValues.IsEnergy(each.Name)
            ? each.Name.Contains("JPerMol", StringComparison.Ordinal)
            : !model.TakesTermOrEnergy);
        return new(name)
        {
            Pairs =
            [
                .. IndexPairs.Of(parameters.Any() ? ids.Length : 0).Select(pair => new ActivityPair(ids[pair.I], ids[pair.J])
                {
                    Parameters = parameters.Index().ToDictionary(
                        each => each.Item.Name, each => Scale(each.Item.Name) * (0.04 + 0.03 * ((pair.I + 2 * pair.J + each.Index) % 4))),
                }),
            ],
        };
    }

    /// <summary>What makes a parameter's term about 1 at 300 K, by the unit in its name.</summary>
    private static double Scale(string name) =>
        name.EndsWith("JPerMolK", StringComparison.Ordinal) ? 8
        : name.EndsWith("JPerMol", StringComparison.Ordinal) ? 2500
        : name.EndsWith("PerK", StringComparison.Ordinal) ? 1.0 / 300
        : name.EndsWith('K') ? 300
        : 1;
}
