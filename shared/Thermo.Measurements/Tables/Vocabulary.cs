using System.Text.RegularExpressions;

namespace Thermo.Measurements.Tables;

/// <summary>What a word of a heading says.</summary>
internal enum Word
{
    Filler,
    Temperature,
    Pressure,
    Density,
    Enthalpy,
    Vaporization,
    X,
    Y,
    Z,
    W,
    Liquid,
    Vapor,
    Overall,
    First,
    Second,
    Fraction,
    Percent,
    Mole,
    Mass,
    Weight,
    Kind,
    Compound,
    Dew,
    Cloud,
    Gauge,
    Uncertainty,
    Relative,
    Expanded,
    Delta,
    Calculated,
}

/// <summary>The kinds of row that a table tells apart. A bubble point and a dew point differ in whose composition they give.</summary>
internal enum RowKind
{
    Unstated,
    VaporLiquid,
    Dew,
    Critical,
    LiquidLiquid,
}

/// <summary>The words of headings and of kind columns, in English and Spanish.</summary>
internal static partial class Vocabulary
{
    private static readonly Dictionary<string, Word> Words = ByWord(
        (Word.Filler, "exp expt exptl experimental measured meas obs observed medida medido out in of the at de del la el en total abs"),
        (Word.Filler, "absolute absoluta sat saturation saturated saturacion saturado eq equilibrium equilibrio phase fase point punto"),
        (Word.Filler, "bubble bub burbuja boiling ebullicion standard estandar tipica combined value valor data"),
        (Word.Temperature, "t temp temperature temperatures temperatura tb teb"),
        (Word.Pressure, "p pres press pressure pressures presion pv"),
        (Word.Density, "rho dens density densidad"),
        (Word.Enthalpy, "h dh enthalpy entalpia heat calor"),
        (Word.Vaporization, "vaporization vaporisation vaporizacion evaporation evaporacion latent latente lv fg"),
        (Word.X, "x"),
        (Word.Y, "y"),
        (Word.Z, "z"),
        (Word.W, "w"),
        (Word.Liquid, "l liq liquid liquido liquida"),
        (Word.Vapor, "v g vap vapor vapour gas gaseosa"),
        (Word.Overall, "overall feed global alimentacion"),
        (Word.First, "' i alpha alfa first org organic organica upper top superior"),
        (Word.Second, "'' ii beta second aq aqueous ac acuosa lower bottom inferior"),
        (Word.Fraction, "frac fraction fractions fraccion composition composicion"),
        (Word.Percent, "% percent pct porcentaje"),
        (Word.Mole, "mol mole molar"),
        (Word.Mass, "mass masa masica"),
        (Word.Weight, "weight weights wt peso ponderacion"),
        (Word.Kind, "kind type tipo clase"),
        (Word.Compound, "fluid compound component comp substance fluido compuesto componente sustancia"),
        (Word.Dew, "dew rocio"),
        (Word.Cloud, "cloud lle turbidez"),
        (Word.Gauge, "gauge gage manometrica man"),
        (Word.Uncertainty, "u uc unc uncertainty incertidumbre sigma sd std stdev"),
        (Word.Relative, "rel relative relativa"),
        (Word.Expanded, "expanded expandida"),
        (Word.Delta, "d delta"),
        (Word.Calculated, "cal calc calcd calculated calculada calculado model modelo pred predicted fit fitted dev deviation desviacion"));

    private static readonly Dictionary<string, RowKind> Kinds = ByWord(
        (RowKind.VaporLiquid, "bubble bubblep bubblet bubblepressure bubbletemperature bub bp b burbuja vle elv pxy txy ptxy pt"),
        (RowKind.VaporLiquid, "vaporliquid vapourliquid liquidvapor liquidovapor saturation saturacion"),
        (RowKind.Dew, "dew dewp dewt dewpressure dewtemperature dp d rocio"),
        (RowKind.Critical, "critical crit cp critico critica"),
        (RowKind.LiquidLiquid, "lle ll ell vlle liquidliquid liquidoliquido cloud turbidez"));

    /// <summary>The symbols that are written against the next word, as in Psat, uT or ΔHvap.</summary>
    private static readonly string[] Prefixes = ["sigma", "delta", "rho", "dh", "sd", "u", "t", "p", "x", "y", "h"];

    public static Word? Find(string word) => Words.TryGetValue(word, out var known) ? known : null;

    public static RowKind? Kind(string text) =>
        text.Length <= 40 && Kinds.TryGetValue(KindFiller().Replace(Spelling.Key(text), ""), out var kind) ? kind : null;

    /// <summary>A row of means looks like any other point, but for its label.</summary>
    public static bool IsSummary(string label) => label.Length <= 40 && Spelling.Key(label)
        is "total" or "totals" or "sum" or "mean" or "average" or "avg" or "min" or "max" or "suma" or "media" or "promedio";

    /// <summary>The words of a heading without its unit, in lower case.</summary>
    public static List<string> Split(string heading)
    {
        var text = heading.ToLowerInvariant().Replace("\"", "''", StringComparison.Ordinal);
        text = Greek().Replace(text, letter => letter.Value switch
        {
            "ρ" => " rho ",
            "σ" => " sigma ",
            "α" => " alpha ",
            "β" => " beta ",
            _ => " delta ",
        });
        text = RelativeUncertainty().Replace(StandardDeviation().Replace(text, " sd "), " u rel p ");
        text = NumberedLiquid().Replace(text, liquid => liquid.Groups[1].Value == "1" ? " first " : " second ");
        return [.. Token().Matches(text).SelectMany(token => Unglue(token.Value))];
    }

    private static string[] Unglue(string word) =>
        !Words.ContainsKey(word) && Array.Find(
            Prefixes, prefix => word.StartsWith(prefix, StringComparison.Ordinal) && Words.ContainsKey(word[prefix.Length..])) is { } head
            ? [head, word[head.Length..]]
            : [word];

    private static Dictionary<string, T> ByWord<T>(params (T Meaning, string Words)[] lists) =>
        lists.SelectMany(list => list.Words.Split(' '), (list, word) => (word, list.Meaning)).ToDictionary();

    [GeneratedRegex("pointkind|point|puntode|punto")]
    private static partial Regex KindFiller();

    [GeneratedRegex("[ρσαβδ∆]")]
    private static partial Regex Greek();

    [GeneratedRegex(@"(?:standard|std\.?|st\.?)[ _]?dev(?:iation)?|desviacion[ _](?:estandar|tipica)")]
    private static partial Regex StandardDeviation();

    [GeneratedRegex(@"^u_?r[ _(]*p\b|^u[ _(]*p\)? ?/ ?p\b")]
    private static partial Regex RelativeUncertainty();

    /// <summary>"liquid 2" is a phase only after the number of a component, as in "x1 liquid 2".</summary>
    [GeneratedRegex("(?:phase|fase|(?<=[0-9][^a-z]*)(?:liquido?|liq|l))[ _]?([12])")]
    private static partial Regex NumberedLiquid();

    /// <summary>The i of i-butane is not the first of two liquids.</summary>
    [GeneratedRegex(@"\bi-\p{L}{4,}|\p{L}+|[0-9]+(?:,[0-9]+)*|'+|[%*+]")]
    private static partial Regex Token();
}
