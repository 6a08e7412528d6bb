namespace Thermo.Engine.Models;

/// <summary>Which volume to take where a model has several at one temperature and pressure. A lone root serves for all.</summary>
public enum Root
{
    /// <summary>The root of lowest Gibbs energy.</summary>
    Stable,

    /// <summary>The smallest volume.</summary>
    Liquid,

    /// <summary>The largest volume.</summary>
    Vapor,

    /// <summary>The solid of a pure component that has one. No other root stands in for it, and it is never the stable root.</summary>
    Solid,
}
