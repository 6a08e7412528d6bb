using Thermo.Engine.Numerics;

namespace Thermo.Engine.Models.Activity;

internal static class Margules
{
    public static ActivityEntry Model { get; } = new(
        "margules", "g = Σ over pairs of x1 x2 (A0 + A1 (x1 − x2)), A0 = ½(A12 + A21), A1 = ½(A21 − A12) (Margules 1895)", ExcessGibbs)
    {
        PairParameters = PairValues.TwoWay,
        MostComponents = RedlichKister.MostComponents,
    };

    private static Formula ExcessGibbs(Solution solution, MoleFractions x) => RedlichKister.OverPairs(x, (i, j) =>
    {
        var (a12, a21) = (solution.Pair(i, j).Term(signOfEnergy: 1), solution.Pair(j, i).Term(signOfEnergy: 1));
        return [t => 0.5 * (a12(t) + a21(t)), t => 0.5 * (a21(t) - a12(t))];
    });
}
