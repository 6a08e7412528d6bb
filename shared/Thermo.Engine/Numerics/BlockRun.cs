using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace Thermo.Engine.Numerics;

/// <summary>
/// The blocks of a vector or a matrix's row, without bounds checks, for the loops in which a flash spends its time. Every vector that one
/// solver holds has the same length.
/// </summary>
internal readonly ref struct BlockRun(ref Block first)
{
    private readonly ref Block _first = ref first;

    public ref Block this[int block] => ref Unsafe.Add(ref _first, (uint)block);

    public static implicit operator BlockRun(ComponentVector vector) => new(ref MemoryMarshal.GetArrayDataReference(vector.Blocks));

    public ref double Value(int lane) => ref Unsafe.Add(ref Unsafe.As<Block, double>(ref _first), (uint)lane);
}
