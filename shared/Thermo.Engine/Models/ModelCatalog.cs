using Thermo.Engine.Models.Activity;
using Thermo.Engine.Models.Alphas;
using Thermo.Engine.Models.Mixing;
using Thermo.Engine.Models.Solids;

namespace Thermo.Engine.Models;

/// <summary>Every model. The API's list, the parameters that a fit may vary and the derivative test all read this.</summary>
internal static class ModelCatalog
{
    public static IReadOnlyList<Cubic> Cubics { get; } =
    [
        Cubic.VanDerWaals,
        Cubic.RedlichKwong,
        Cubic.SoaveRedlichKwong,
        Cubic.PengRobinson,
        Cubic.TwuSimTassone,
        Cubic.Rkpr,
    ];

    public static IReadOnlyList<AlphaModel> Alphas { get; } =
    [
        ConstantAlpha.Model,
        RedlichKwongAlpha.Model,
        SoaveAlpha.Model,
        SoaveAlpha.GraboskiDaubertModel,
        SoaveAlpha.PengRobinsonModel,
        SoaveAlpha.PengRobinson1978Model,
        MathiasAlpha.Model,
        StryjekVeraAlpha.Model,
        StryjekVeraAlpha.SecondModel,
        AdachiLuAlpha.Model,
        Soave1984Alpha.Model,
        MelhemAlpha.Model,
        AndroulakisAlpha.Model,
        MathiasCopemanAlpha.Model,
        YuLuAlpha.Model,
        TwuAlpha.Model,
        TwuGeneralizedAlpha.Model,
        GceosAlpha.Model,
        RkprAlpha.Model,
        HydrogenAlpha.Model,
    ];

    public static IReadOnlyList<MixingModel> MixingRules { get; } =
    [
        VanDerWaalsMixing.Model,
        MathiasKlotzPrausnitzMixing.Model,
        HuronVidalMixing.Model,
        WongSandlerMixing.Model,
        OrbeySandlerMixing.Model,
        Mhv1Mixing.Model,
        Mhv2Mixing.Model,
        LcvmMixing.Model,
        Mhv1Mixing.PsrkModel,
    ];

    public static IReadOnlyList<KijMethod> KijEstimators { get; } =
    [
        GaoKij.Model,
        Ppr78Kij.Model,
    ];

    public static IReadOnlyList<ActivityEntry> ActivityModels { get; } =
    [
        IdealSolution.Model,
        Margules.Model,
        RedlichKister.Model,
        VanLaar.Model,
        Wilson.Model,
        Wilson.TsubokaKatayamaModel,
        Nrtl.Model,
        Uniquac.Model,
        Unifac.Model,
        Unifac.DortmundModel,
        Unifac.PsrkModel,
    ];

    public static IReadOnlyList<SolidModel> Solids { get; } =
    [
        SolidModel.WithHeatCapacity,
        SolidModel.WithVolume,
        SolidModel.WithMeltingLine,
    ];

    /// <summary>The entry of this name, in any letter case. The refusal also lists any other names that the field takes.</summary>
    public static T Named<T>(this IReadOnlyList<T> entries, string name, string field, params string[] otherNames)
        where T : class, ICatalogEntry =>
        entries.FirstOrDefault(entry => entry.Name.Equals(name.Trim(), StringComparison.OrdinalIgnoreCase))
        ?? throw new InvalidInputException(
            field, $"{Require.Quote(name)} is not one of {string.Join(", ", entries.Select(entry => entry.Name).Concat(otherNames))}.");

    /// <summary>Values by name, each checked against its parameter and under that parameter's own spelling.</summary>
    public static Dictionary<string, double> Checked(
        this IReadOnlyList<ModelParameter> parameters, IReadOnlyDictionary<string, double> given, string field)
    {
        var values = new Dictionary<string, double>();
        foreach (var (name, value) in given)
        {
            var parameter = parameters.Count > 0
                ? parameters.Named(name, field)
                : throw new InvalidInputException(field, $"the model takes none, but {Require.Quote(name)} is given.");
            if (!values.TryAdd(parameter.Name, parameter.Check(value, $"{field}.{parameter.Name}")))
            {
                throw new InvalidInputException(field, $"has {parameter.Name} twice.");
            }
        }

        return values;
    }
}

/// <summary>Something that a request chooses by name.</summary>
internal interface ICatalogEntry
{
    string Name { get; }

    string Description { get; }
}

/// <summary>A number that a model takes, with the range that it accepts.</summary>
internal record ModelParameter(string Name, string Description, double Min, double Max) : ICatalogEntry
{
    /// <summary>Numbers that mean nothing outside the model's formula.</summary>
    public static ModelParameter[] Coefficients(double min, double max, params string[] names) =>
        Array.ConvertAll(names, name => new ModelParameter(name, "As in the formula.", min, max));

    public double Check(double value, string field) => Require.InRange(value, Min, Max, field);
}
