using Thermo.Engine.Numerics;

namespace Thermo.Engine.Models.Activity;

internal static class VanLaar
{
    public static ActivityEntry Model { get; } = new(
        "van-laar", "g = A12 A21 x1 x2/(A12 x1 + A21 x2), for binaries only (van Laar 1910)", ExcessGibbs)
    {
        PairParameters = PairValues.TwoWay,
        MostComponents = 2,
    };

    private static Formula ExcessGibbs(Solution solution, MoleFractions x)
    {
        if (x.Count == 1 || solution.Pair(0, 1).Given.Values.All(value => value == 0))
        {
            return x.Zero;
        }

        var (a12, a21) = (solution.Pair(0, 1).Term(signOfEnergy: 1), solution.Pair(1, 0).Term(signOfEnergy: 1));
        Jet Checked(Jet t) => (a12(t) * a21(t)).Value > 0 ? a12(t) : throw new CalculationException(
            Failure.OutOfRange, Invariant($"Van Laar's A12 and A21 are not of one sign at {t.Value} K, so that g has a pole."));
        var (first, second) = (x.Times(0, Checked), x.Times(1, a21));
        return first * second / (first + second);
    }
}
