using System.Text.RegularExpressions;

namespace NfLcm.Cli.Init;

/// <summary>Reads the properties of a device tree that hold a start-up.</summary>
internal static class DeviceTree
{
    /// <summary>One run for each such property; none if the text has none.</summary>
    public static List<Run> Read(string text, Layout? chosen)
    {
        if (!Property.IsMatch(text)) return [];
        Token[] tokens = Lexer.Split(text, python: false, new Doubts());
        var runs = new List<Run>();
        for (int at = 1; at < tokens.Length - 1; at++)
        {
            if (tokens[at].Text != "=" || tokens[at + 1].Text is not ("[" or "<" or "/")) continue;
            int first = at - 1, end = at + 1;
            while (first > 0 && at - first < 20 && !tokens[first].AfterSpace
                && tokens[first - 1].Text is not (";" or "{"))
            {
                first--;
            }

            string name = Token.Join(tokens.AsSpan(first..at));
            if (!Property.IsMatch($"{name} = {tokens[at + 1].Text}")) continue;

            while (end < tokens.Length && tokens[end].Text != ";") end++;
            runs.Add(ReadProperty(name, tokens[at..end], chosen));
            at = end;
        }

        return runs;
    }

    private static Run ReadProperty(string name, Token[] tokens, Layout? chosen)
    {
        int line = tokens[0].Line;
        if (Array.Find(tokens, token => token.Kind == TokenKind.Directive) is { Line: > 0 } directive)
        {
            Act refusal = Act.Error(directive.Line, $"{name} holds an #if or its like; keep the bytes that you want, "
                + "and delete the rest");
            return new Run(new Name(name), line, tokens[^1].Line) { IsTable = true, Acts = [refusal] };
        }

        bool isBytes = tokens[1].Text == "[";
        var values = new List<Value>();
        foreach (Token token in tokens.Skip(tokens[1].Text == "/" ? 5 : 1))
        {
            if (token.Text is "[" or "]" or "<" or ">" or ",") continue;

            // Between square brackets, bytes are in hex and need no spaces.
            bool isPairs = isBytes && token.Text.Length % 2 == 0 && token.Text.All(char.IsAsciiHexDigit);
            long? number = isBytes && !token.IsHex ? null : Literals.Integer(token.Text);
            values.AddRange(isPairs
                ? Convert.FromHexString(token.Text).Select(pair => DataFiles.Number($"{pair:X2}", pair, token.Line))
                : [DataFiles.Number(token.Text, number, token.Line)]);
        }

        string usual = name == "init" ? "fbtft" : name.Contains("mdss") ? "qualcomm" : "rockchip";
        Layout layout = chosen ?? Layout.Named(usual);
        Value[] table = layout.Name == "fbtft" ? [.. values.SelectMany(Unpack)] : [.. values];
        return DataFiles.ReadTable(name, line, tokens[^1].Line, table, layout);
    }

    // In a device tree, fbtft's marks are bits of the cell that they precede in C.
    private static IEnumerable<Value> Unpack(Value cell) => (cell.Number >> 24) is long mark and (1 or 2)
        ? [cell with { Number = -mark }, cell with { Number = cell.Number & 0xFFFF }]
        : [cell];

    private static readonly Regex Property = new(
        @"(-init-(sequence|seq|cmds?)|-on-command|-on-cmds)\s{0,40}=\s{0,200}[\[</]"
        + @"|(?<![\w-])init\s{0,40}=\s{0,200}<");
}
