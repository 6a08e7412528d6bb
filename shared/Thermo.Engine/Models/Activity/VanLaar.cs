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

        Func<Jet, Jet>[] a = [solution.Pair(0, 1).Term(signOfEnergy: 1), solution.Pair(1, 0).Term(signOfEnergy: 1)];
        Jet Checked(int i, Jet t) => (a[0](t) * a[1](t)).Value > 0 ? a[i](t) : throw new CalculationException(
            Failure.OutOfRange, Invariant($"Van Laar's A12 and A21 are not of one sign at {t.Value} K, so that g has a pole."));
        var (first, second) = (x.Mean((i, t) => i == 0 ? Checked(i, t) : 0), x.Mean((i, t) => i == 1 ? a[i](t) : 0));
        return first * second / (first + second);
    }
}
