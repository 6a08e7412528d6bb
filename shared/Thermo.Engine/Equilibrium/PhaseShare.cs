using Thermo.Engine.Models;

namespace Thermo.Engine.Equilibrium;

/// <summary>The bare numbers of a phase, from which a result is made.</summary>
internal readonly record struct PhaseShare(double Fraction, double[] MoleFractions, double VolumeM3PerMol, Root Branch);
