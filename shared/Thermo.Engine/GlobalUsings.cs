global using static System.FormattableString;
global using static Thermo.Engine.Numerics.BlockMath;
global using static Thermo.Engine.PhysicalConstants;
global using Block = System.Runtime.Intrinsics.Vector256<double>;
