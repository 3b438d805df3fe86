using System.CommandLine;

namespace NfLcm.DeviceCheck;

/// <summary>Writes a line for each verb, argument, flag and listed value that a user's script could depend on.</summary>
internal static class CommandSignatures
{
    public static IEnumerable<string> Of(Command command, string path) =>
    [
        path,
        .. command.Arguments.Select((argument, i) => $"{path} argument {i + 1}{(argument.Arity.MinimumNumberOfValues > 0 ? " (required)" : "")}"),
        .. command.Options.SelectMany(option => Of(option).Select(line => $"{path} {line}")),
        .. command.Subcommands.SelectMany(verb => verb.Aliases.Prepend(verb.Name).SelectMany(name => Of(verb, $"{path} {name}"))),
    ];

    private static IEnumerable<string> Of(Option option) =>
    [
        .. option.Aliases.Prepend(option.Name).Select(name => $"{name}{(option.Arity.MinimumNumberOfValues > 0 ? " VALUE" : "")}{(option.Required ? " (required)" : "")}"),
        .. option.ValueType == typeof(bool) ? [] : option.GetCompletions(System.CommandLine.Completions.CompletionContext.Empty).Select(value => $"{option.Name} = {value.Label}"),
    ];
}
