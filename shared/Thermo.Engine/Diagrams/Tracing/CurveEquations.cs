using Thermo.Engine.Numerics;

namespace Thermo.Engine.Diagrams;

/// <summary>A variable, or the difference of two.</summary>
internal readonly record struct Coordinate(int Plus, int Minus = -1)
{
    public double Of(double[] x) => Minus < 0 ? x[Plus] : x[Plus] - x[Minus];
}

/// <summary>Two phases that are near to becoming one, where the equations are singular.</summary>
/// <param name="Gap">The variable in which they differ most.</param>
/// <param name="Separation">How much they differ in all.</param>
internal readonly record struct Merger(Coordinate Gap, double Separation);

/// <summary>Equations in one more variable than their number, whose solutions are therefore a curve.</summary>
internal abstract class CurveEquations(int size)
{
    public int Size => size;

    /// <summary>Fills all but the last row, which are 0 to begin with. It may first move x nearer to the solution.</summary>
    /// <returns>False where the equations have no value.</returns>
    public abstract bool Evaluate(double[] x, double[] residuals, LuMatrix jacobian);

    /// <summary>The most that each variable may change in one step from here.</summary>
    public abstract void Scales(double[] x, double[] result);

    public virtual Merger? NearestMerger(double[] x) => null;
}
