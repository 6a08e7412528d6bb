using System.Buffers.Binary;
using System.Buffers.Text;

namespace Thermo.Calculations;

/// <summary>Page sizes and tokens, after Google's API guideline 158.</summary>
internal static class Paging
{
    private const int DefaultSize = 100;
    private const int LargestSize = 1000;

    public static int Size(int pageSize) => pageSize switch
    {
        < 0 => throw Errors.Invalid("pageSize", Invariant($"must not be negative, but is {pageSize}.")),
        0 => DefaultSize,
        _ => Math.Min(pageSize, LargestSize),
    };

    public static string Token(long position)
    {
        Span<byte> bytes = stackalloc byte[sizeof(long)];
        BinaryPrimitives.WriteInt64BigEndian(bytes, position);
        return Base64Url.EncodeToString(bytes);
    }

    /// <returns>Null for the first page.</returns>
    public static long? Position(string pageToken) =>
        pageToken.Length == 0 ? null
        : Base64Url.IsValid(pageToken, out var length) && length == sizeof(long)
            && BinaryPrimitives.ReadInt64BigEndian(Base64Url.DecodeFromChars(pageToken)) is > 0 and < 1L << 48 and var position ? position
        : throw Errors.Invalid("pageToken", $"{Errors.Quote(pageToken)} is not the nextPageToken of an earlier page.");
}
