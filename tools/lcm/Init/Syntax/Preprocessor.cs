namespace NfLcm.Cli.Init;

/// <summary>Learns #define values and keeps one branch of each #if: the first that may hold, with a warning if that is a guess.</summary>
internal sealed class Preprocessor(Constants constants, Report report)
{
    private readonly Stack<Condition> _open = new();

    private bool IsActive => _open.Count == 0 || _open.Peek().IsActive;

    /// <summary>The tokens that are kept. It overwrites those given, to save a copy of a large file.</summary>
    public Token[] Run(Span<Token> tokens)
    {
        int kept = 0;
        for (int i = 0; i < tokens.Length; i++)
        {
            if (tokens[i].Kind == TokenKind.Directive)
            {
                int start = i;
                while (i < tokens.Length && tokens[i].Kind != TokenKind.DirectiveEnd) i++;
                Obey(tokens[start..i]);
            }
            else if (IsActive)
            {
                tokens[kept++] = tokens[i];
            }
        }

        while (_open.Count > 0)
        {
            report.Doubt(_open.Peek().Line, int.MaxValue, "this #if has no #endif");
            if (!IsActive) report.Warn(_open.Peek().Line, "this #if has no #endif, so the rest of the file is left out");
            Close(int.MaxValue);
        }

        return tokens[..kept].ToArray();
    }

    private void Obey(ReadOnlySpan<Token> directive)
    {
        int line = directive[0].Line;
        ReadOnlySpan<Token> rest = directive[2..];
        switch (directive[1].Text)
        {
            case "define" when IsActive && !rest.IsEmpty:
                constants.Define(rest[0].Text, constants.Evaluate(rest[1..]));
                if (_open.TryPeek(out Condition? guard) && guard.Guess == $"#ifndef {rest[0].Text}") guard.Guess = null;
                break;
            case "if" or "ifdef" or "ifndef":
                _open.Push(new Condition(line) { IsSettled = !IsActive });
                Enter(directive);
                break;
            case "elif" or "else" when _open.Count > 0:
                Enter(directive);
                break;
            case "endif" when _open.Count > 0:
                Close(line);
                break;
            case "elif" or "else" or "endif":
                report.Doubt(line, line, $"this #{directive[1].Text} has no #if; the lines on both sides of it are read");
                break;
        }
    }

    private void Enter(ReadOnlySpan<Token> directive)
    {
        Condition condition = _open.Peek();
        bool? holds = condition.IsSettled ? false : directive[1].Text switch
        {
            "else" => true,
            "ifdef" when directive.Length > 2 => constants.IsDefined(directive[2].Text),
            "ifndef" when directive.Length > 2 => !constants.IsDefined(directive[2].Text),
            _ => constants.Evaluate(directive[2..]) is long value ? value != 0 : null,
        };
        condition.IsActive = holds != false;
        condition.IsSettled |= condition.IsActive;
        if (holds is null) condition.Guess = Token.Join(directive);
    }

    private void Close(int line)
    {
        Condition condition = _open.Pop();
        if (condition.Guess is not null) report.Doubt(condition.Line, line, $"took \"{condition.Guess}\" to hold; settle it with --define NAME=VALUE");
    }

    private sealed record Condition(int Line)
    {
        public bool IsActive { get; set; }

        public bool IsSettled { get; set; }

        public string? Guess { get; set; }
    }
}
