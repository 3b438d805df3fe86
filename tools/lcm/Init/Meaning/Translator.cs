namespace NfLcm.Cli.Init;

/// <summary>Walks the start-up routine and the helpers that it calls. Each statement becomes steps, or the user hears why not.</summary>
internal sealed class Translator(Dialect dialect, Interpreter interpreter, RoutineIndex index, Report report)
{
    // Helpers that call helpers can multiply a short file into an endless one.
    private const int DeepestCall = 16, MostWork = 16 << 20;

    private readonly StepWriter _writer = new(report);
    private readonly HashSet<Routine> _running = [];
    private readonly Dictionary<List<Statement>, bool> _bodySends = [];
    private long _work;

    /// <summary>The start-up and the helpers that it called.</summary>
    public HashSet<Routine> Read { get; } = [];

    public List<Step> Translate(Routine startUp)
    {
        Walk(startUp);
        report.RaiseDoubts(Read.Select(routine => (routine.Line, routine.LastLine)));
        return _writer.Finish(startUp);
    }

    private void Walk(Routine routine)
    {
        _running.Add(routine);
        Read.Add(routine);
        List<Statement> statements = routine.Statements;

        // Without braces to bound it, the code runs from the first to the last thing that is sent; prose lies around it.
        int first = routine.Name == Name.None ? statements.FindIndex(Sends) : 0;
        int last = routine.IsClosed ? statements.Count - 1 : statements.FindLastIndex(Sends);

        var text = new List<Statement>();
        for (int i = 0; i < statements.Count; i++)
        {
            Statement statement = statements[i];
            Meaning meaning = interpreter.Read(statement);
            _work += 1 + Math.Max(meaning.Values.Length, statement.Tokens.Count / 4) + (statement.Body?.Count ?? 0);
            if (_work > MostWork) throw new InputException($"line {statement.Line}: {routine} is called too often for this to be a start-up; choose one with --listing.");

            bool inside = i >= first && i <= last;
            if (meaning.Role == Role.Unknown && IsProse(statement))
            {
                if (inside) text.Add(statement);
                continue;
            }

            Skip(text);
            if (meaning.Role != Role.Unknown) _writer.Write(statement, meaning);
            else if (index.Callee(statement) is Routine callee && !_running.Contains(callee) && _running.Count < DeepestCall) Walk(callee);
            else if (statement.Kind == StatementKind.Return) Return(statement, statements, i);
            else if (inside || HasHex(statement) || IsDamagedWrite(statement) || (statement.Kind == StatementKind.Call && statement.IsTerminated)) Unplaced(statement, inside);
        }

        Skip(text);
        _running.Remove(routine);
    }

    private bool Sends(Statement statement)
    {
        if (statement.Body is not { } body) return interpreter.Read(statement).IsTraffic || index.Callee(statement) is not null;
        if (!_bodySends.TryGetValue(body, out bool sends)) _bodySends[body] = sends = body.Exists(Sends);
        return sends;
    }

    private bool IsProse(Statement statement) =>
        statement is { IsTerminated: false, Kind: StatementKind.Text or StatementKind.Pin or StatementKind.Call } && !HasHex(statement) && !IsDamagedWrite(statement) && index.Callee(statement) is null;

    private static bool HasHex(Statement statement) => statement.Tokens.Any(token => token.IsHex);

    // A writer's name, then a number: a call that lost a bracket, or that is wrapped in something else.
    private bool IsDamagedWrite(Statement statement)
    {
        bool isCode = statement.IsTerminated || HasHex(statement) || (statement.Kind == StatementKind.Text && statement.Tokens.Any(token => token.Text == "("));
        if (!isCode) return false;

        string key = "";
        foreach (Token token in statement.Tokens)
        {
            bool isNumber = token.IsHex || Constants.ParseNumber(token.Text) is not null;
            if ((token.IsHex || token.Text == "(" || (isNumber && statement.IsTerminated)) && dialect.IsWriter(key)) return true;
            key = token.Kind == TokenKind.Word && key.Length < 100 ? key + token.Text.Replace("_", "", StringComparison.Ordinal).ToLowerInvariant() : "";
        }

        return false;
    }

    private void Return(Statement statement, List<Statement> statements, int at)
    {
        Statement? next = statements.Skip(at + 1).FirstOrDefault(s => s.Kind == StatementKind.Return || Sends(s));
        if (next?.Line > statement.Line && next.Kind != StatementKind.Return) report.Warn(statement.Line, "read on past this return");
    }

    private void Unplaced(Statement statement, bool inside)
    {
        int line = statement.Line;
        if (statement.Body is { } body)
        {
            if (IsDamagedWrite(statement)) report.Error(line, $"cannot read the call inside \"{statement.Text}\"; put it on a line of its own");
            else if (!body.Exists(s => Sends(s) || HasHex(s))) return;
            else if (statement.Kind == StatementKind.If) report.Warn(line, $"took \"{statement.Text}\" to hold; settle it with --define NAME=VALUE");
            else report.Warn(line, $"left out \"{statement.Text}\" and all that it sends; if it is needed, write it out in full");
        }
        else if (statement.Kind == StatementKind.Else)
        {
            report.Error(line, "this else has no if; keep the branch that you want and delete the other");
        }
        else if (IsDamagedWrite(statement))
        {
            report.Error(line, $"cannot read \"{statement.Text}\"; write it as one whole call");
        }
        else if (statement.Kind == StatementKind.Call && inside)
        {
            report.Warn(line, $"left out \"{statement.Text}\", whose effect is not known; if it matters, name it with --command, --data, --delay or --reset");
        }
        else
        {
            report.Warn(line, $"left out \"{statement.Text}\"");
        }
    }

    // A page header is several lines, and gets one warning.
    private void Skip(List<Statement> text)
    {
        if (text.Count == 0) return;
        string rest = text[^1].Line > text[0].Line ? $" and the text up to line {text[^1].Line}" : text.Count > 1 ? " and the text after it" : "";
        report.Warn(text[0].Line, $"skipped \"{text[0].Text}\"{rest}, as not code");
        text.Clear();
    }
}
