namespace Thermo.Engine.Models;

/// <summary>An equation of state. Take one from <see cref="Cubic"/>.</summary>
public abstract class EquationOfState : ICatalogEntry
{
    private protected EquationOfState(string name, string description) => (Name, Description) = (name, description);

    /// <summary>The short name, such as PR.</summary>
    public string Name { get; }

    /// <summary>What it is, and its source.</summary>
    public string Description { get; }

    /// <inheritdoc/>
    public override string ToString() => Name;
}
