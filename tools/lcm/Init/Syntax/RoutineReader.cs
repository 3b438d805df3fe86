namespace NfLcm.Cli.Init;

/// <summary>Groups statements into routines. Converters lose braces, so a routine also ends where the next begins.</summary>
internal sealed class RoutineReader(List<Statement> statements)
{
    private const int DeepestBlock = 32;

    private int _at;

    private bool AtRoutineEnd => _at == statements.Count || statements[_at].Kind == StatementKind.Head;

    public List<Routine> Read()
    {
        var routines = new List<Routine>();
        while (_at < statements.Count)
        {
            Statement first = statements[_at];
            var routine = new Routine(first.Kind == StatementKind.Head ? first.Name : Name.None, first.Line);
            if (first.Kind == StatementKind.Head)
            {
                _at++;
                Take(StatementKind.Open, routine.Statements);
                routine.IsClosed = ReadBlock(routine.Statements, 0);
            }
            else
            {
                while (!AtRoutineEnd) ReadBlock(routine.Statements, 0);
            }

            routine.LastLine = routine.IsClosed || _at == statements.Count ? statements[_at - 1].Line : statements[_at].Line - 1;
            routines.Add(routine);
        }

        return routines;
    }

    private bool ReadBlock(List<Statement> into, int depth)
    {
        while (!AtRoutineEnd)
        {
            if (statements[_at].Kind == StatementKind.Close)
            {
                _at++;
                return true;
            }

            ReadOne(into, depth);
        }

        return false;
    }

    private void ReadOne(List<Statement> into, int depth)
    {
        Statement statement = statements[_at++];
        if (depth > DeepestBlock) throw new InputException($"line {statement.Line}: blocks nest more than {DeepestBlock} deep; closing braces may be lost.");
        switch (statement.Kind)
        {
            case StatementKind.Open:
                ReadBlock(into, depth + 1);
                break;
            case StatementKind.Loop:
                into.Add(statement with { Body = ReadBody(depth) });
                break;
            case StatementKind.If:
                ReadBranches(statement, into, depth);
                break;
            default:
                into.Add(statement);
                break;
        }
    }

    private List<Statement> ReadBody(int depth)
    {
        var body = new List<Statement>();
        while (!AtRoutineEnd && statements[_at].Kind == StatementKind.Text && !statements[_at].IsTerminated) body.Add(statements[_at++]);
        if (AtRoutineEnd || statements[_at].Kind == StatementKind.Close) return body;

        // "return" and its value are two statements.
        bool returnsValue = statements[_at] is { Kind: StatementKind.Return, IsTerminated: false };
        ReadOne(body, depth + 1);
        if (returnsValue && !AtRoutineEnd && statements[_at].Line == body[^1].Line) ReadOne(body, depth + 1);
        return body;
    }

    // Keeps the first branch that may hold. If that is a guess, the "if" stays too, with every branch that was in doubt.
    private void ReadBranches(Statement? condition, List<Statement> into, int depth)
    {
        Statement? guess = null;
        bool settled = false;
        while (true)
        {
            long? value = condition is null ? 1 : condition.Arguments[0].Value;
            List<Statement> body = ReadBody(depth);
            if (!settled && value != 0)
            {
                settled = true;
                if (value is null) into.Add(guess = condition! with { Body = [] });
                into.AddRange(guess is null ? body : body.Where(s => s.Kind != StatementKind.Return));
            }

            guess?.Body!.AddRange(body.Where(s => s.Kind != StatementKind.If));
            if (condition is null || !Take(StatementKind.Else, into)) return;
            condition = !AtRoutineEnd && statements[_at].Kind == StatementKind.If ? statements[_at++] : null;
        }
    }

    // Takes the next statement if it is of this kind, looking past a page header.
    private bool Take(StatementKind kind, List<Statement> skipped)
    {
        int next = _at;
        while (next < statements.Count && statements[next] is { Kind: StatementKind.Text or StatementKind.Pin, IsTerminated: false }) next++;
        if (next == statements.Count || statements[next].Kind != kind) return false;
        skipped.AddRange(statements[_at..next]);
        _at = next + 1;
        return true;
    }
}
