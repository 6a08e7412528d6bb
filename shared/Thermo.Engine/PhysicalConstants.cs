namespace Thermo.Engine;

internal static class PhysicalConstants
{
    /// <summary>The gas constant in J/(mol K), exact in the SI.</summary>
    public const double R = 8.31446261815324;
}
