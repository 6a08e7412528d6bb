namespace Thermo.Engine.Numerics;

/// <summary>A function of temperature that several coefficients of a formula share, worked out once for each temperature.</summary>
internal sealed class Remembered(Func<Jet, Jet> function)
{
    private double _temperatureK;
    private Jet _value;

    public Jet At(Jet temperatureK)
    {
        if (temperatureK.Value != _temperatureK)
        {
            (_value, _temperatureK) = (function(temperatureK), temperatureK.Value);
        }

        return _value;
    }

    /// <summary>One for each pair of indices, in either order.</summary>
    public static Remembered[,] Table(int count, Func<int, int, Func<Jet, Jet>> function)
    {
        var table = new Remembered[count, count];
        for (var i = 0; i < count; i++)
        {
            for (var j = 0; j < count; j++)
            {
                table[i, j] = new(function(i, j));
            }
        }

        return table;
    }
}
