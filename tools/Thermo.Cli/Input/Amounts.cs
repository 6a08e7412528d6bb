using Thermo.Frontend.Units;

namespace Thermo.Cli.Input;

/// <summary>Compounds as they are typed, with or without amounts.</summary>
internal static class Amounts
{
    /// <summary>Dry air by moles and by mass (Lemmon et al. 2000).</summary>
    private static readonly (string Name, string Formula, double Moles, double Mass)[] Air =
        [("nitrogen", "N2", 0.7812, 0.7557), ("oxygen", "O2", 0.2096, 0.2316), ("argon", "Ar", 0.0092, 0.0127)];

    public static List<(string Name, double? Amount)> Read(Session session, string[] words)
    {
        var typed = words.Select(word => word.LastIndexOf('=') is > 0 and var at
            ? (Name: word[..at].Trim(), Amount: Session.Within(word, () => (double?)Number(word[(at + 1)..].TrimEnd('%'))))
            : (Name: word.Trim(), Amount: null)).ToList();
        if (words.Any(word => word.EndsWith('%')))
        {
            var sum = words.All(word => word.EndsWith('%'))
                ? typed.Sum(each => each.Amount)
                : throw new Fault("Give every amount in per cent, or none.");
            if (sum is < 99.5 or > 100.5)
            {
                session.Warn(Invariant($"The amounts add up to {sum:G6} %, and are scaled to 100."));
            }
        }

        bool Is(string name, params string[] ids) => ids.Contains(name, StringComparer.OrdinalIgnoreCase);
        if (typed.FindIndex(each => Is(each.Name, "air")) is >= 0 and var place)
        {
            var air = typed[place].Amount ?? (typed.Count == 1 ? 1 : throw new Fault("air needs an amount, as in air=0.9."));
            typed.RemoveAt(place);
            foreach (var (name, formula, moles, mass) in Air)
            {
                var (k, share) = (typed.FindIndex(each => Is(each.Name, name, formula)), air * (session.Has("--mass") ? mass : moles));
                if (k < 0)
                {
                    typed.Insert(place++, (name, share));
                }
                else
                {
                    typed[k] = (name, typed[k].Amount + share);
                }
            }
        }

        return typed;
    }

    private static double Number(string text) => Dimension.Number(text) is >= 0 and var amount ? amount : throw new Fault("is negative.");
}
