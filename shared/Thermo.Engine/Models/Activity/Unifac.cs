using Thermo.Engine.Numerics;

namespace Thermo.Engine.Models.Activity;

/// <summary>UNIQUAC over the main groups of the molecules, less its value in each pure liquid.</summary>
internal static class Unifac
{
    public static ActivityEntry Model { get; } =
        For("unifac", "UNIQUAC over groups, ψ = exp(−a/T) (Fredenslund, Jones and Prausnitz 1975)", "original", powerOfR: 1);

    public static ActivityEntry DortmundModel { get; } = For(
        "unifac-dortmund", "UNIFAC with r^¾ and ψ = exp(−(a + bT + cT²)/T) (Weidlich and Gmehling 1987)", "dortmund", powerOfR: 0.75);

    public static ActivityEntry PsrkModel { get; } =
        For("unifac-psrk", "UNIFAC with that ψ and with groups for gases (Holderbaum and Gmehling 1991)", "psrk", powerOfR: 1);

    private static ActivityEntry For(string name, string description, string scheme, double powerOfR) =>
        new(name, description, (solution, x) => ExcessGibbs(solution, x, powerOfR)) { GroupScheme = scheme };

    private static Formula ExcessGibbs(Solution solution, MoleFractions x, double powerOfR)
    {
        var table = solution.Groups!;
        var molecules = solution.Members.Select((_, i) => solution.Read(i, table.Molecule)).ToArray();
        string[] groups = [.. molecules.SelectMany(molecule => molecule.Areas.Keys).Distinct()];
        table.RequireInteractions(groups, group => solution.Members[Array.FindIndex(molecules, m => m.Areas.ContainsKey(group))].Compound);

        var psi = Remembered.Table(groups.Length, (n, m) => table.Psi(groups[n], groups[m]));
        var parts = Array.ConvertAll(molecules, each => each.Areas.Select(a => (Group: groups.IndexOf(a.Key), Area: a.Value)).ToArray());
        return Uniquac.Combinatorial(x, Array.ConvertAll(molecules, molecule => molecule.Size), powerOfR)
            + Uniquac.Residual(x, groups.Length, (i, m) => molecules[i].Areas.GetValueOrDefault(groups[m]), Contact)
            - x.Mean(InPureLiquid);

        Jet Contact(int i, int m, Jet t)
        {
            Jet sum = 0;
            foreach (var (n, area) in parts[i])
            {
                sum += area * psi[n, m].At(t);
            }

            return sum;
        }

        Jet InPureLiquid(int i, Jet t)
        {
            Jet sum = 0;
            foreach (var (m, area) in parts[i])
            {
                sum -= area * Jet.Log(Contact(i, m, t) / molecules[i].Size.Q);
            }

            return sum;
        }
    }
}
