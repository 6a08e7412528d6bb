namespace Thermo.V1;

/// <summary>The rarer fields that a listed and a resolved interaction share, so that one piece of code fills both.</summary>
internal interface IPairTerms
{
    double KijLinearPerK { set; }

    double KijInverseK { set; }

    double KijExponential { set; }

    double KijDecayK { set; }

    double Lambdaij { set; }
}

public sealed partial class Interaction : IPairTerms;

public sealed partial class ResolvedInteraction : IPairTerms;
