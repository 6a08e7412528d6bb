using System.ComponentModel.DataAnnotations;
using Microsoft.Extensions.Configuration;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Options;

namespace Thermo.Jobs;

/// <summary>A setting with which the process cannot start. The message names it, and is all that the operator sees.</summary>
internal sealed class SettingsException(string message) : Exception(message);

internal static class Settings
{
    /// <summary>Binds a section so that a misspelt name, a value of the wrong type and one out of range all stop the start.</summary>
    public static void BindStrictly<T>(this OptionsBuilder<T> builder, IConfiguration configuration, string section)
        where T : class => builder.Configure(options => configuration.ReadStrictly(section, options)).ValidateOnStart();

    public static T ReadStrictly<T>(this IConfiguration configuration, string section, T options)
        where T : class
    {
        try
        {
            configuration.GetSection(section).Bind(options, binder => binder.ErrorOnUnknownConfiguration = true);
            Validator.ValidateObject(options, new(options), validateAllProperties: true);
            return options;
        }
        catch (Exception exception) when (exception is InvalidOperationException or ValidationException)
        {
            throw new SettingsException($"{section.Replace(":", "__", StringComparison.Ordinal)}: {exception.Message}");
        }
    }
}
