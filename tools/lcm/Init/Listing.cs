using System.Runtime.InteropServices;

namespace NfLcm.Cli.Init;

/// <summary>What the user knows about a listing that its text may not show.</summary>
/// <param name="Roles">Functions and pins, with what each does.</param>
/// <param name="Values">Values for names.</param>
/// <param name="Routine">The name of the start-up function, or a line of it.</param>
internal sealed record Hints(IReadOnlyList<(Name Name, Role Role)> Roles, IReadOnlyDictionary<string, long> Values, string? Routine);

/// <summary>A vendor's start-up sequence, and the function that holds it.</summary>
internal sealed record Listing(Name Name, List<Step> Steps)
{
    /// <summary>Finds the listing in a datasheet or a source file. Null if the report has errors.</summary>
    public static Listing? Read(string text, Hints hints, Report report)
    {
        var constants = new Constants(hints.Values);
        Token[] tokens = new Preprocessor(constants, report).Run(CollectionsMarshal.AsSpan(Lexer.Split(text, report)));
        List<Statement> statements = new StatementParser(tokens, constants).Parse();
        List<Routine> routines = new RoutineReader(statements).Read();
        foreach (var (name, role) in hints.Roles.Where(hint => !statements.Exists(s => Mentions(s, hint.Name))))
        {
            report.Error(0, $"--{role.ToString().ToLowerInvariant()} {name} names nothing in this file; check its spelling");
        }

        var dialect = new Dialect(statements, hints.Roles.ToLookup(hint => hint.Name.Key, hint => hint.Role), routines);
        var interpreter = new Interpreter(dialect);
        var index = new RoutineIndex(routines, interpreter);
        if (index.Choose(hints.Routine, report) is not Routine startUp) return null;

        var translator = new Translator(dialect, interpreter, index, report);
        List<Step> steps = translator.Translate(startUp);
        if (hints.Routine is null) index.WarnOfOthers(translator.Read, report);
        return report.HasErrors ? null : new Listing(startUp.Name, steps);
    }

    private static bool Mentions(Statement statement, Name name) =>
        statement.Name.Key.Contains(name.Key, StringComparison.Ordinal) || statement.Arguments.Any(a => !a.IsHex && new Name(a.Text).Key == name.Key);
}
