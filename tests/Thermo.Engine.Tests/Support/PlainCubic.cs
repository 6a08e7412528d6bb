using Thermo.Engine.Models;

namespace Thermo.Engine.Tests.Support;

/// <summary>The textbook ln φ of the four cubics with kij. It shares no arithmetic with the engine, so it can judge it.</summary>
internal sealed class PlainCubic : IJudgedModel
{
    private readonly double[,] _a;
    private readonly double[] _b;
    private readonly double _delta1;
    private readonly double _delta2;

    public PlainCubic(Fluid fluid, double temperatureK, double pressurePa)
    {
        var compounds = fluid.Definition.Components.Select(component => component.Compound).ToArray();
        var name = fluid.Definition.EquationOfState?.Name ?? "PR";
        (_delta1, _delta2, var omegaA, var omegaB) = name switch
        {
            "PR" => (1 + Math.Sqrt(2), 1 - Math.Sqrt(2), 0.4572355289213822, 0.07779607390388846),
            "VDW" => (0, 0, 27.0 / 64, 0.125),
            _ => (1, 0, 0.4274802335403414, 0.08664034996495772),
        };
        var n = compounds.Length;
        (_a, _b, LnK) = (new double[n, n], new double[n], new double[n]);
        for (var i = 0; i < n; i++)
        {
            var tr = temperatureK / compounds[i].CriticalTemperatureK!.Value;
            var (pr, w) = (pressurePa / compounds[i].CriticalPressurePa!.Value, compounds[i].AcentricFactor!.Value);
            var m = name == "PR" ? 0.37464 + 1.54226 * w - 0.26992 * w * w : 0.480 + 1.574 * w - 0.176 * w * w;
            var alpha = name switch { "VDW" => 1, "RK" => 1 / Math.Sqrt(tr), _ => Math.Pow(1 + m * (1 - Math.Sqrt(tr)), 2) };
            (_a[i, i], _b[i]) = (omegaA * alpha * pr / (tr * tr), omegaB * pr / tr);
            LnK[i] = 5.373 * (1 + w) * (1 - 1 / tr) - Math.Log(pr);
        }

        var pair = 0;
        for (var i = 0; i < n; i++)
        {
            for (var j = i + 1; j < n; j++)
            {
                _a[i, j] = _a[j, i] = Math.Sqrt(_a[i, i] * _a[j, j]) * (1 - fluid.Interactions[pair++].Interaction.Kij);
            }
        }
    }

    /// <summary>Wilson's.</summary>
    public double[] LnK { get; }

    public double[] LnPhi(IReadOnlyList<double> x, Root root)
    {
        var sums = new double[_b.Length];
        double a = 0, b = 0;
        for (var i = 0; i < sums.Length; i++)
        {
            for (var j = 0; j < sums.Length; j++)
            {
                sums[i] += _a[i, j] * x[j];
            }

            (a, b) = (a + x[i] * sums[i], b + x[i] * _b[i]);
        }

        double Attraction(double z) => _delta1 == 0 ? 1 / z : Math.Log((z + _delta1 * b) / (z + _delta2 * b)) / (b * (_delta1 - _delta2));
        double Gibbs(double z) => z - Math.Log(z - b) - a * Attraction(z);
        var (low, high) = Roots(a, b);
        var z = root == Root.Liquid || (root == Root.Stable && Gibbs(low) < Gibbs(high)) ? low : high;
        var (attraction, repulsion) = (Attraction(z), Math.Log(z - b));
        for (var i = 0; i < sums.Length; i++)
        {
            sums[i] = _b[i] / b * (z - 1) - repulsion - (2 * sums[i] - a * _b[i] / b) * attraction;
        }

        return sums;
    }

    /// <summary>By Newton's method from either end, which cannot overshoot while the curvature keeps its sign.</summary>
    private (double Low, double High) Roots(double a, double b)
    {
        var (u, w) = (_delta1 + _delta2, _delta1 * _delta2);
        var (c2, c1, c0) = ((u - 1) * b - 1, a + w * b * b - u * b * (1 + b), -a * b - w * b * b * (1 + b));
        double? From(double z, int direction)
        {
            for (var iteration = 0; iteration < 200; iteration++)
            {
                var slope = (3 * z + 2 * c2) * z + c1;
                if (slope <= 0 || direction * (3 * z + c2) > 0)
                {
                    return null;
                }

                var step = -(((z + c2) * z + c1) * z + c0) / slope;
                z += step;
                if (direction * step < 1e-14 * z)
                {
                    break;
                }
            }

            return z;
        }

        var (low, high) = (From(b, 1), From(b + 2 + Math.Sqrt(Math.Max(-a, 0)), -1));
        return (low ?? high ?? -c2 / 3, high ?? low ?? -c2 / 3);
    }
}
