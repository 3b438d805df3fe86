namespace NfLcm.Cli.Init;

// "if" and "switch". Where the value is not known the choice is blind, and a doubt goes with all that it decides.
internal sealed partial class Machine
{
    private const int MostLookedAt = 100;

    // The guesses that led to the code that is running, and how many of them were blind.
    private Doubt? _guess;
    private int _blindDepth;

    // How many blind choices there have been in all.
    private int _blindChoices;

    private Flow ExecuteIf(Node node)
    {
        Doubt? doubt = null;
        bool isBlind = false;
        for (int i = 0; i < node.Parts.Length; i += 2)
        {
            Node condition = node.Parts[i], branch = node.Parts[i + 1];
            Value value = condition == Node.Empty ? Value.Of(1) : Evaluate(condition);
            bool? holds = Operators.Truth(value, _python);
            doubt = Doubt.Join(doubt, value.Doubt);
            if (holds is null && Exit(branch, value) is Node exit)
            {
                SkipExit(condition, branch, exit, value);
                continue;
            }

            isBlind |= holds is null;
            if (holds is null)
            {
                holds = Unconfigured(condition) ?? true;
                doubt = Doubt.Join(doubt, Guess(condition, holds.Value, value));
                if (holds.Value) Assume(condition, doubt);
            }

            if (holds.Value) return Under(doubt, isBlind, node, () => Execute(branch));
        }

        return Under(doubt, isBlind, node, () => Flow.Next);
    }

    // Once "mode == 2" is taken to hold, mode is 2, so that later guesses agree with this one.
    private void Assume(Node condition, Doubt? doubt)
    {
        if (condition.Kind == NodeKind.Cast || condition.Word is "||" or "&&") Assume(condition.Parts[0], doubt);
        if (condition is not { Word: "==", Parts: [var variable, var constant] }) return;
        if (IsPlace(constant) || constant.Kind == NodeKind.Number) Assume(variable, Evaluate(constant), doubt);
    }

    private void Assume(Node variable, Value value, Doubt? doubt)
    {
        if (IsPlace(variable) && value.Number is not null && !Evaluate(variable).IsKnown)
            Store(variable, value.Doubted(doubt));
    }

    private static bool IsPlace(Node node) =>
        node.Kind == NodeKind.Name || (node.Kind == NodeKind.Member && IsPlace(node.Parts[0]));

    // The statement by which a branch gives up, if it does.
    private static Node? Exit(Node branch, Value condition) => branch.Parts switch
    {
        [.., { Kind: NodeKind.Return or NodeKind.Throw or NodeKind.Goto } exit] => exit,
        [.., var exit] when Builtins.Exits(exit) => exit,
        [.., { Kind: NodeKind.Break } exit] when condition.IsStatus => exit,
        _ => null,
    };

    // A start-up is read as it runs when nothing fails. That is no guess, unless the exit is a way to succeed.
    private void SkipExit(Node condition, Node branch, Node exit, Value value)
    {
        Doubt guess = Guess(condition, holds: false, value);
        _blindChoices++;
        if (value.Doubt is { IsRefusal: true } refusal) Record(Act.Note(refusal));
        _frame.ResultDoubt = Doubt.Join(_frame.ResultDoubt, guess);
        _frame.Undecided ??= value;
        bool succeeds = exit is { Kind: NodeKind.Return, Parts: [{ Text: "" or "0" or "true" or "True" or "ESP_OK" }] };
        if (value.IsStatus || !(Index.MaySend(branch) || (succeeds && _recorder.HasCommand))) return;
        _recorder.Guess();
        Record(Act.Note(guess));
    }

    private static Doubt Guess(Node condition, bool holds, Value value) => value.Doubt is { IsRefusal: true } refusal
        ? refusal
        : new(condition.Line, $"took \"{condition.Text}\" {(holds ? "" : "not ")}to hold; {Advice(value)}");

    private static string Advice(Value value) => value is { Missing: string name, IsArray: false }
        ? $"settle it with --define {name}=VALUE"
        : "if that is wrong, write out the code that should run";

    private Flow ExecuteSwitch(Node node)
    {
        Value value = Evaluate(node.Parts[0]);
        Node body = node.Parts[1];
        Case[] cases = CasesOf(body);
        bool isInBlock = body.Parts.Any(part => part.Kind != NodeKind.Case && HasCase(part));
        if (isInBlock) Fail(LineOf(node), $"cannot follow \"{node.Text}\", which has a case inside a block");
        Doubt? doubt = cases.Aggregate(value.Doubt, (all, entry) => Doubt.Join(all, entry.Value.Doubt));

        Case? chosen = Array.Find(cases, entry => entry.Matches(value));
        Value? unknown = value.IsKnown ? Array.Find(cases, entry => entry.IsUnknown)?.Value : value;
        bool isBlind = chosen is null && unknown is not null;
        chosen ??= isBlind ? GuessCase(cases, value, body) : Array.Find(cases, entry => entry.IsDefault);
        if (isBlind && chosen is not null)
        {
            string guess = $"took \"{body.Parts[chosen.At].Text}\" of \"{node.Text}\"; {Advice(unknown!)}";
            doubt = Doubt.Join(doubt, new Doubt(node.Line, guess));
            Assume(node.Parts[0], chosen.Value, doubt);
        }

        Flow flow = Under(doubt, isBlind, node, () => chosen is null ? Flow.Next : ExecuteFrom(body, chosen.At));
        return flow == Flow.Break ? Flow.Next : flow;
    }

    private static bool HasCase(Node statement) => statement.Kind == NodeKind.Case
        || (statement.Kind is NodeKind.Block or NodeKind.If or NodeKind.Loop && statement.Parts.Any(HasCase));

    private Case[] CasesOf(Node body)
    {
        Spend(body.Parts.Length);
        return [.. body.Parts.Index()
            .Where(part => part.Item.Kind == NodeKind.Case)
            .Select(part => new Case(part.Index, Evaluate(part.Item.Owner), IsDefault: part.Item.Owner == Node.Empty))];
    }

    // Case 0, or a constructor's 16 bits a pixel, or else a default that does something, or else the first.
    private Case? GuessCase(Case[] cases, Value value, Node body) =>
        Array.Find(cases, entry => !value.IsKnown && entry.Value.Number == 0)
        ?? Array.Find(cases, entry => _isConstructing && entry.Value.Number == 16)
        ?? Array.Find(cases, entry => entry.IsDefault && !GivesUp(body, entry.At))
        ?? cases.FirstOrDefault();

    // Whether a case neither sends nor sets anything.
    private bool GivesUp(Node body, int at) => !body.Parts.Skip(at).Take(MostLookedAt)
        .TakeWhile(next => next.Kind is not (NodeKind.Break or NodeKind.Return or NodeKind.Throw))
        .Any(next => Index.MaySend(next) || next.Kind == NodeKind.Assign);

    // Runs the chosen part of a statement. If the choice was a guess, all that any part could do rests on it.
    private Flow Under(Doubt? doubt, bool isBlind, Node statement, Func<Flow> chosen)
    {
        if (doubt is null) return chosen();
        Doubt? outer = _guess;
        _guess = Doubt.Join(outer, doubt);
        int blind = isBlind ? 1 : 0;
        (_blindDepth, _blindChoices) = (_blindDepth + blind, _blindChoices + blind);
        Flow flow = chosen();
        (_guess, _blindDepth) = (outer, _blindDepth - blind);

        _frame.ResultDoubt = Doubt.Join(_frame.ResultDoubt, doubt);
        foreach (Node target in Index.Targets(statement)) Revise(target, value => value.Doubted(doubt));
        bool mayMatter = doubt.IsRefusal && Index.Callees(statement).Any(name => Index.Defines(name.Text));
        if (!mayMatter && !Index.MaySend(statement) && !SkipsTraffic(flow, statement)) return flow;
        if (isBlind) _recorder.Guess();
        Record(Act.Note(doubt));
        return flow;
    }

    // Whether the way in which a statement ended may have skipped a byte or a wait after it.
    private bool SkipsTraffic(Flow flow, Node statement) => flow switch
    {
        Flow.Next => false,
        Flow.Break => statement.Kind != NodeKind.Switch,
        Flow.Continue => true,
        _ => Index.MaySend(_frame.Routine?.Body ?? Node.Empty),
    };

    /// <summary>A label of a switch, and its place among the statements.</summary>
    private sealed record Case(int At, Value Value, bool IsDefault)
    {
        public bool IsUnknown => !IsDefault && !Value.IsKnown;

        // A name that the file does not define still equals itself.
        public bool Matches(Value given) =>
            given.IsKnown ? !IsDefault && Value.Number == given.Number : IsUnknown && Value.Missing == given.Missing;
    }
}
