namespace NfLcm.Cli.Init;

/// <summary>Goes through a run. Each act becomes steps, or the user hears why not.</summary>
internal sealed class Translator
{
    private readonly Report _report = new();
    private readonly HashSet<Doubt> _told = [];
    private readonly Dictionary<string, string> _losses = [];
    private readonly List<Act> _prose = [];
    private readonly Dialect _dialect;
    private readonly StepWriter _writer;
    private bool _inPicture;

    private Translator(Run run, Hints hints) => (_dialect, _writer) = (new Dialect(run.Acts, hints), new(_report));

    public static Translation Translate(Run run, Hints hints)
    {
        var translator = new Translator(run, hints);
        int exit = run.Acts.FindIndex(act => act.EndsRun);
        foreach (Act act in exit < 0 ? run.Acts : run.Acts[..(exit + 1)]) translator.Take(act);
        translator.SkipProse();
        List<Step> steps = translator._writer.Finish();
        return new Translation(run, steps, [.. translator._writer.Commands], translator._report);
    }

    private void Take(Act act)
    {
        if (Prose.Is(act) && !IsDamagedWrite(act.Site))
        {
            _prose.Add(act);
            return;
        }

        SkipProse();
        _inPicture |= act.BeginsPicture;
        act.Doubt?.Tell(_report, _told);
        switch (act.Kind)
        {
            case ActKind.Sent:
                Write(act);
                break;
            case ActKind.Call when _dialect.Read(act) is Act sent:
                Write(sent);
                break;
            case ActKind.Call when act.Site.Parts.Any(part => part.Kind == NodeKind.Text) && IsDamagedWrite(act.Site):
            case ActKind.Text:
                LeaveOutText(act);
                break;
            case ActKind.Call when act.Role != Role.Ignore:
                LeaveOutCall(act);
                break;
            case ActKind.Note or ActKind.Error when act.Message is string message:
                _report.Add(act.Line, isError: act.Kind == ActKind.Error, message);
                break;
        }
    }

    private void Write(Act sent)
    {
        _inPicture &= sent.Role != Role.Command;
        if (_inPicture && sent.Role == Role.Data)
        {
            _report.Warn(sent.Line, "left out this data, as the pixels of the window that was left out");
            return;
        }

        foreach (Value value in sent.Values) value.Doubt?.Tell(_report, _told);
        _writer.Write(sent);
    }

    private void LeaveOutCall(Act call)
    {
        string text = call.Site.Text;
        if (call.IsRow)
        {
            _report.Error(call.Line, $"cannot tell what the row \"{text}\" sends; paste the macro's #define, "
                + $"or give {CallReader.FlagsFor(call)}");
        }
        else if (CallReader.Loss(call) is string loss)
        {
            // All the calls of a function are told in the words of the first.
            _losses.TryAdd(call.Name.Key, $"left out \"{text}\", {loss}");
            _report.Warn(call.Line, _losses[call.Name.Key]);
        }
    }

    private void LeaveOutText(Act act)
    {
        string text = act.Site.Text;
        if (text == "else") _report.Error(act.Line, "this else has no if; keep one branch and delete the other");
        else if (!IsDamagedWrite(act.Site)) _report.Warn(act.Line, $"left out \"{text}\"");
        else _report.Error(act.Line, $"cannot read \"{text}\"; write it as one whole call");
    }

    // A writer's name, then a number: a call that lost a bracket.
    private bool IsDamagedWrite(Node text)
    {
        if (text.Text == "else") return true;
        string key = "";
        foreach (Token token in text.Tokens)
        {
            if ((token.IsHex || token.Text == "(" || (token.IsNumber && text.IsTerminated)) && _dialect.IsWriter(key))
                return true;
            bool continues = token.Kind == TokenKind.Word && key.Length < 100;
            key = continues ? key + token.Text.Replace("_", "", StringComparison.Ordinal).ToLowerInvariant() : "";
        }

        return false;
    }

    // A page header is several lines, and gets one warning.
    private void SkipProse()
    {
        if (_prose is not [var first, ..]) return;
        int last = _prose[^1].Line;
        string rest = last > first.Line ? $" and the text up to line {last}"
            : _prose.Count > 1 ? " and the text after it"
            : "";
        _report.Warn(first.Line, $"skipped \"{first.Site.Text}\"{rest}, as not code");
        _prose.Clear();
    }
}
