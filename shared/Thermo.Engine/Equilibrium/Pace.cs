namespace Thermo.Engine.Equilibrium;

/// <summary>
/// Chooses each step of a descent. Substitution is cheap and sure, so it goes first, stretched now and then by the dominant
/// eigenvalue (Crowe and Nishio 1975). Newton's method takes over once that has cost as much as a few of its own steps.
/// </summary>
internal struct Pace(int substitutions)
{
    private const double LongestStretch = 4;

    private int _substitutionsLeft = substitutions;
    private int _plainSteps;
    private double _lastResidual;

    public readonly bool WantsNewton => _substitutionsLeft <= 0;

    /// <summary>For when substitution has overshot, as it does in mixtures with strong negative deviations.</summary>
    public void SwitchToNewton() => _substitutionsLeft = 0;

    /// <summary>The multiple of the substitution step to take from a point with this residual.</summary>
    public double NextStretch(double residual)
    {
        var rate = residual / _lastResidual;
        (_lastResidual, _substitutionsLeft) = (residual, _substitutionsLeft - 1);
        if (++_plainSteps <= 2 || !(rate < 1))
        {
            return 1;
        }

        _plainSteps = 0;
        return Math.Min(1 / (1 - rate), LongestStretch);
    }
}
