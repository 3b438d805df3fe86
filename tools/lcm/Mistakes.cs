using System.CommandLine;
using System.CommandLine.Help;
using System.CommandLine.Parsing;

namespace NfLcm.Cli;

/// <summary>Says what is wrong with a command line. The parser alone takes a misspelt flag for FILE, or a flag for a value, and blames what follows.</summary>
internal static class Mistakes
{
    public static IReadOnlyList<string> In(ParseResult parsed, string[] args)
    {
        if (parsed.Action is HelpAction) return [];
        Command verb = parsed.CommandResult.Command;
        string? first = verb is RootCommand ? WithoutVerb(parsed) : InFlags(parsed, verb, args) ?? WithoutFile(parsed, verb);
        return first is null ? [.. parsed.Errors.Select(error => error.Message)] : [first];
    }

    private static string? WithoutVerb(ParseResult parsed)
    {
        if (parsed.Errors.Count == 0) return null;
        string verbs = string.Join(", ", parsed.CommandResult.Command.Subcommands.Select(verb => verb.Name));
        return parsed.UnmatchedTokens is [string word, ..] ? $"There is no verb \"{word}\". Choose from {verbs}." : $"Give a verb. Choose from {verbs}.";
    }

    private static string? InFlags(ParseResult parsed, Command verb, string[] args)
    {
        var tokens = new Queue<Token>(parsed.Tokens.TakeWhile(token => token.Type != TokenType.DoubleDash));
        while (tokens.TryDequeue(out Token? token))
        {
            if (token is { Type: TokenType.Argument, Value: ['-', _, ..] }) return $"{verb.Name} has no flag {token.Value.Split('=')[0]}.";
            if (Find(token.Value) is not { Arity.MinimumNumberOfValues: > 0 }) continue;

            // A value may be spelt like a flag if it is joined on, as in --chars=-o.
            bool missing = !tokens.TryDequeue(out Token? value) || (Find(value.Value) is not null && !args.Contains($"{token.Value}={value.Value}"));
            if (missing) return $"{token.Value} needs a value.";
        }

        return null;

        Option? Find(string word) => verb.Options.FirstOrDefault(option => option.Name == word || option.Aliases.Contains(word));
    }

    private static string? WithoutFile(ParseResult parsed, Command verb) =>
        verb.Arguments.FirstOrDefault(argument => parsed.GetResult(argument)?.Tokens is null or [] or [{ Value: "" }]) is Argument file
            ? $"{verb.Name} needs {file.Name}. {file.Description}"
            : null;
}
