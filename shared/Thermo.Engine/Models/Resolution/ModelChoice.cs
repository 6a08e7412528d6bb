using Thermo.Engine.Models.Mixing;

namespace Thermo.Engine.Models;

/// <summary>The models that a definition names, with the defaults filled in. A combination that makes no sense is refused here.</summary>
internal sealed class ModelChoice
{
    public const string OnlyGammaPhi = "goes only with γ-φ: an activityModel without a mixingRule.";

    public ModelChoice(FluidDefinition definition)
    {
        IsGammaPhi = definition is { ActivityModel: not null, MixingRule: null };
        Mixing = definition.MixingRule is { } rule ? ModelCatalog.MixingRules.Named(rule.Name, "mixingRule.name") : VanDerWaalsMixing.Model;
        Activity = definition.ActivityModel ?? (Mixing.Defaults is { } defaults ? new(defaults.ActivityModel) : null);
        Cubic = (Cubic?)(IsGammaPhi ? definition.VaporModel : definition.EquationOfState ?? Mixing.Defaults?.Cubic ?? Cubic.PengRobinson);
        KijMethod = definition.KijEstimator is { } named ? ModelCatalog.KijEstimators.Named(named.Name, "kijEstimator.name") : null;
        RefuseWhatIsUnused(definition);
        MixingConstants = Cubic is null ? [] : Constants(definition.MixingRule, Cubic);
    }

    public bool IsGammaPhi { get; }

    /// <summary>In γ-φ the vapour's, and null for the ideal gas.</summary>
    public Cubic? Cubic { get; }

    public MixingModel Mixing { get; }

    public IReadOnlyList<double> MixingConstants { get; }

    public ActivityModel? Activity { get; }

    public KijMethod? KijMethod { get; }

    /// <summary>The fields of an interaction that count.</summary>
    public IReadOnlyList<PairParameter> PairParameters => Cubic is null ? [] : Mixing.PairParameters;

    /// <summary>That of a component that names none; null if there is none.</summary>
    public string? DefaultAlpha => KijMethod?.Alpha ?? (Mixing.Defaults is { } own && own.Cubic == Cubic ? own.Alpha : Cubic?.DefaultAlpha);

    private static void Refuse(bool isGiven, string field, string problem)
    {
        if (isGiven)
        {
            throw new InvalidInputException(field, problem);
        }
    }

    private void RefuseWhatIsUnused(FluidDefinition definition)
    {
        Refuse(
            IsGammaPhi && definition.EquationOfState is not null,
            "equationOfState",
            "takes an activity model only through a mixingRule, such as mhv2. For γ-φ, name the vapour's cubic in vaporModel instead.");
        Refuse(!IsGammaPhi && definition.VaporModel is not null, "vaporModel", OnlyGammaPhi);
        Refuse(!IsGammaPhi && definition.Poynting, "poynting", OnlyGammaPhi);
        Refuse(!IsGammaPhi && definition.VaporPressureSource != default, "vaporPressureSource", OnlyGammaPhi);
        Refuse(Mixing.UsesActivityModel && Activity is null, "activityModel", $"is missing, and {Mixing.Name} needs one.");
        Refuse(!Mixing.UsesActivityModel && !IsGammaPhi && Activity is not null, "activityModel", $"has no part in {Mixing.Name}.");
        Refuse(
            PairParameters.Count == 0 && definition.Interactions.Count > 0,
            "interactions",
            "have no part in this model. Its binary parameters go in activityModel.pairs.");
        Refuse(
            KijMethod is not null && (Cubic != Cubic.PengRobinson || Mixing.UsesActivityModel),
            "kijEstimator",
            "was made for PR with van der Waals mixing, and has no constants for this model.");
        Refuse(!Enum.IsDefined(definition.VolumeTranslation), "volumeTranslation", "is not one of its values.");
        Refuse(Cubic is null && definition.VolumeTranslation != VolumeTranslation.None, "volumeTranslation", "goes only with a cubic.");
    }

    private double[] Constants(MixingRule? rule, Cubic cubic)
    {
        const string Field = "mixingRule.constants";
        var (given, known) = (rule is null ? [] : Mixing.Constants.Checked(rule.Constants, Field), Mixing.KnownConstants(cubic));
        return [.. Mixing.Constants.Select((constant, k) => given.TryGetValue(constant.Name, out var value) ? value : known?[k]
            ?? throw new InvalidInputException(
                Field,
                $"those of {Mixing.Name} are not known for {cubic}. Give {string.Join(", ", Mixing.Constants.Select(c => c.Name))}."))];
    }
}
