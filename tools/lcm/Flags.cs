using System.CommandLine;
using System.Globalization;

namespace NfLcm.Cli;

/// <summary>The flags that several verbs have, so that they are spelt and described alike.</summary>
internal static class Flags
{
    public static Option<string> Out(string value, string description) => new("--out", "-o") { HelpName = value, Description = description };

    /// <param name="fallback">What happens without the flag; null makes it required.</param>
    public static Option<string> Module(string? fallback) => OneOf("--module", "M", Catalog.Modules.Select(module => module.Name), fallback);

    /// <inheritdoc cref="Module"/>
    public static Option<string> Board(string? fallback) => OneOf("--board", "B", Catalog.Boards.Select(board => board.Name), fallback);

    public static Option<string> Bus() => new("--bus") { HelpName = string.Join('|', Catalog.Buses.Select(bus => bus.Name)), Description = "The default is the first that the module has." };

    /// <inheritdoc cref="Module"/>
    public static Option<string> OneOf(string name, string value, IEnumerable<string> choices, string? fallback) => new(name)
    {
        HelpName = value,
        Description = $"One of {string.Join(", ", choices)}.{(fallback is null ? "" : $" The default is {fallback}.")}",
        Required = fallback is null,
    };

    // The built-in parser's complaint names System.Nullable`1.
    public static Option<int?> Number(string name, string value, string description) => new(name)
    {
        HelpName = value,
        Description = description,
        CustomParser = result =>
        {
            if (int.TryParse(result.Tokens[0].Value, CultureInfo.InvariantCulture, out int number)) return number;
            result.AddError($"{name} \"{result.Tokens[0].Value}\" is not a whole number, or is far too large.");
            return null;
        },
    };
}
