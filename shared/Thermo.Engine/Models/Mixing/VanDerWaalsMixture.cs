using Thermo.Engine.Models.Cubics;
using Thermo.Engine.Numerics;

namespace Thermo.Engine.Models.Mixing;

/// <summary>
/// The van der Waals rule with constant kij, which most flashes use, by hand: D = ΣΣ ni nj si sj (1 − kij), with si = √(ai/RT), so that
/// only a vector changes with temperature.
/// </summary>
internal sealed class VanDerWaalsMixture : CubicMixture
{
    private readonly AttractionRoots _roots;
    private readonly SymmetricMatrix _oneLessKij;

    /// <summary>bij; null when every lij is 0, as b is then linear in the composition.</summary>
    private readonly SymmetricMatrix? _crossCovolumes;

    // s and its first and second temperature derivatives.
    private readonly ComponentVector _s;
    private readonly ComponentVector _sT;
    private readonly ComponentVector _sTT;

    /// <summary>Σj (1 − kij) sj xj</summary>
    private readonly ComponentVector _sums;
    private readonly ComponentVector _sumsT;
    private readonly ComponentVector _scratch;
    private readonly ComponentVector _ones;
    private ComponentVector _x;

    public VanDerWaalsMixture(IReadOnlyList<CubicComponent> components, Func<int, int, Interaction> pair)
        : base(components.Count)
    {
        var n = components.Count;
        _roots = new(components);
        (_s, _sT, _sTT) = (_roots.S, _roots.ByT, _roots.ByTTwice);
        (_sums, _sumsT, _scratch, _ones, _x) = (new(n), new(n), new(n), new(n), new(n));
        _ones.Fill(1);
        _oneLessKij = new(n);
        var (crossCovolumes, anyLij) = (new SymmetricMatrix(n), false);
        for (var i = 0; i < n; i++)
        {
            Bn[i] = components[i].Covolume;
            for (var j = 0; j < n; j++)
            {
                var (kij, lij) = (pair(i, j).Kij, pair(i, j).Lij);
                _oneLessKij[i, j] = 1 - kij;
                crossCovolumes[i, j] = 0.5 * (components[i].Covolume + components[j].Covolume) * (1 - lij);
                anyLij |= lij != 0;
            }
        }

        _crossCovolumes = anyLij ? crossCovolumes : null;
    }

    public override void SetTemperature(double temperatureK) => _roots.SetTemperature(temperatureK);

    public override void SetComposition(ComponentVector moleFractions)
    {
        _x = moleFractions;
        _scratch.SetProduct(_s, _x);
        _oneLessKij.Multiply(_scratch, _sums);
        D = _scratch.Dot(_sums);
        Dn.SetProduct(_s, _sums);
        Dn.Scale(2);
        if (_crossCovolumes is null)
        {
            B = Bn.Dot(_x);
            return;
        }

        // n B = ΣΣ ni nj bij
        _crossCovolumes.Multiply(_x, Bn);
        B = Bn.Dot(_x);
        Bn.Set(2, Bn, -B, _ones);
    }

    public override (Jet B, Jet D) ByTemperature()
    {
        _scratch.SetProduct(_sT, _x);
        _oneLessKij.Multiply(_scratch, _sumsT);
        var (first, crossTerm) = (_scratch.Dot(_sums), _scratch.Dot(_sumsT));
        _scratch.SetProduct(_sTT, _x);
        return (B, new(D, 2 * first, 2 * (crossTerm + _scratch.Dot(_sums))));
    }

    public override void WeightedTemperatureDerivatives(double weightOfB, double weightOfD, ComponentVector result)
    {
        _scratch.SetProduct(_sT, _sums);
        result.SetProduct(_s, _sumsT);
        result.Set(2 * weightOfD, result, 2 * weightOfD, _scratch);
    }

    public override void WeightedSecondDerivatives(double weightOfB, double weightOfD, SymmetricMatrix result)
    {
        result.SetScaled(2 * weightOfD, _s, _oneLessKij);
        if (_crossCovolumes is not null)
        {
            // Bij = 2 bij − Bi − Bj
            result.Add(2 * weightOfB, _crossCovolumes);
            result.AddProducts(-weightOfB, Bn, _ones, -weightOfB, _ones, Bn);
        }
    }
}
