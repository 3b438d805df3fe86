namespace NfLcm.Cli.Init;

// Making lists.
internal sealed partial class Machine
{
    // The items that an initialiser such as {[2] = 5} passes over.
    private static readonly Value Gap = Value.Of(0);

    // How many list literals enclose the expression that is being evaluated.
    private int _listDepth;

    private Value Quoted(Node node)
    {
        var items = new List<Value>();
        foreach (Token token in node.Tokens)
        {
            Spend(token.Text.Length / 2);
            if (Literals.Bytes(token.Text, _python) is not List<int> bytes) return new Value(node.Text);
            bool isHex = token.Text[0] is 'b' or 'B' || token.Text.Contains("\\x", StringComparison.Ordinal);
            items.AddRange(bytes.Select(b => new Value($"0x{b:X2}") { Number = b, IsHex = isHex, Line = token.Line }));
        }

        if (!_python && node.Tokens[0].Text[0] == '\'' && items is [var character])
            return Convert(Convert(character, CType.Char), CType.Int);
        return new Value(node.Text) { List = new Sequence(items) { Origin = node }, Line = node.Line };
    }

    private Value List(Node node)
    {
        if (!_python && node.Word is "(" or "," && node.Parts.Length > 0) return Spread(node.Parts)[^1];
        _listDepth++;
        Value[] listed = Spread(node.Parts);
        _listDepth--;

        // A designator that was not read, such as ".a.b = 1", would move all that follows it.
        bool isUnread = node.Parts.Any(it => it.Kind is NodeKind.Text or NodeKind.Assign && it.Text.Contains('='));
        if (isUnread && !_python) return Value.Refused(node.Text, node.Line);
        var items = new List<Value>();
        int at = 0;
        foreach (Value item in listed)
        {
            bool hasIndex = !_python && item.Label == Operators.Entry;
            if (hasIndex) at = (int)Math.Clamp(item.Items[0].Number ?? -1, -1, LongestArray);
            if (at is < 0 or LongestArray && hasIndex) return Value.Refused(node.Text, node.Line);
            while (items.Count <= at) items.Add(Gap);
            items[at++] = hasIndex ? item.Items[1] : item;
        }

        Spend(items.Count / 8);
        bool isStructure = !_python && items is [{ Label: not null }, ..];
        var list = new Sequence(items) { Origin = node, IsStructure = isStructure };
        return new Value(node.Text) { List = list, Line = LineOf(node) };
    }

    // Evaluates arguments or items, of which one may stand for several.
    private Value[] Spread(IEnumerable<Node> nodes)
    {
        var values = new List<Value>();
        foreach (Node node in nodes)
        {
            // Prose between a table's rows is no code that was not understood.
            bool isProse = _listDepth > 0 && node.Kind == NodeKind.Text && !node.HasHex;
            Value value = isProse ? new Value(node.Text) { Line = node.Line } : Evaluate(node);
            Spend(value.IsSpread ? value.Items.Count : 0);
            if (value.IsSpread) values.AddRange(value.Items.Select(item => item.Doubted(value.Doubt)));
            else values.Add(value);
        }

        return [.. values];
    }

    private Value Slice(Node node)
    {
        Value list = Evaluate(node.Parts[0]);
        int count = list.Items.Count;
        long? Bound(Node part, int otherwise) => part == Node.Empty ? otherwise
            : Evaluate(part).Number is long bound ? Math.Clamp(bound < 0 ? bound + count : bound, 0, count)
            : null;
        if (list.List is null || (Bound(node.Parts[1], 0), Bound(node.Parts[2], count)) is not (long start, long end))
            return new Value("") { Missing = list.Missing };
        run.Use(list);
        Spend(Math.Max(end - start, 0));
        return Value.Of(list.Items[(int)start..(int)Math.Max(start, end)]).Doubted(list.Doubt);
    }
}
