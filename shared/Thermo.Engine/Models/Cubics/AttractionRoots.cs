using System.Runtime.Intrinsics;
using Thermo.Engine.Numerics;

namespace Thermo.Engine.Models.Cubics;

/// <summary>s = √(a/RT) of each component, with its temperature derivatives. With Soave's alpha it is |p/√T − q|.</summary>
internal sealed class AttractionRoots
{
    private readonly ComponentVector _p;
    private readonly ComponentVector _q;
    private readonly (int Index, CubicComponent Component)[] _others;

    public AttractionRoots(IReadOnlyList<CubicComponent> components)
    {
        var n = components.Count;
        (S, ByT, ByTTwice, _p, _q) = (new(n), new(n), new(n), new(n), new(n));
        _others = [.. components.Index().Where(each => !each.Item.Alpha.IsSoave)];
        foreach (var (i, component) in components.Index().Where(each => each.Item.Alpha.IsSoave))
        {
            var (root, m) = (Math.Sqrt(component.CriticalA / R), component.AlphaParameters[0]);
            (_p[i], _q[i]) = (root * (1 + m), root * m / Math.Sqrt(component.Constants.TemperatureK));
        }
    }

    public ComponentVector S { get; }

    public ComponentVector ByT { get; }

    public ComponentVector ByTTwice { get; }

    public void SetTemperature(double temperatureK)
    {
        var inverse = 1 / temperatureK;
        var root = Math.Sqrt(temperatureK) * inverse;
        var power = new Jet(root, -0.5 * root * inverse, 0.75 * root * inverse * inverse);
        BlockRun p = _p, q = _q, s = S, byT = ByT, byTTwice = ByTTwice;
        for (int k = 0, count = S.BlockCount; k < count; k++)
        {
            var signed = Fma(root, p[k], -q[k]);
            var factor = p[k] ^ (signed & Vector256.Create(-0.0));
            (s[k], byT[k], byTTwice[k]) = (Vector256.Abs(signed), power.First * factor, power.Second * factor);
        }

        foreach (var (i, component) in _others)
        {
            (S[i], ByT[i], ByTTwice[i]) = component.RootOfA(Jet.Variable(temperatureK)) * (1 / Math.Sqrt(R) * power);
        }
    }
}
