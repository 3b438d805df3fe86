namespace NfLcm.Cli.Init;

/// <summary>Turns what stands between brackets into values and arrays.</summary>
internal sealed class ArgumentReader(Constants constants)
{
    // A long array that is named many times would make a short file endless.
    private const int MostElementsUsed = 1 << 20;

    private readonly Dictionary<string, Argument[]> _arrays = [];
    private readonly HashSet<Argument[]> _lists = new(EqualityComparer<Argument[]>.Create((a, b) => a.AsSpan().SequenceEqual(b), list => list.Aggregate(0, HashCode.Combine)));
    private long _elementsUsed;

    /// <summary>Gives a name to an array from here on; null when it is changed in a way that is not followed.</summary>
    public void SetArray(string name, Argument[]? items)
    {
        if (items is null) _arrays.Remove(name);
        else _arrays[name] = items;
    }

    public Argument[] ReadList(ReadOnlySpan<Token> tokens, bool inArray = false)
    {
        var list = new List<Argument>();
        int start = 0, depth = 0;
        for (int i = 0; i < tokens.Length; i++)
        {
            if (tokens[i].Text is "(" or "{" or "[")
            {
                depth++;
            }
            else if (tokens[i].Text is ")" or "}" or "]")
            {
                depth--;
            }
            else if (tokens[i].Text == "," && depth == 0)
            {
                list.Add(Read(tokens[start..i], inArray));
                start = i + 1;
            }
        }

        // C allows a last comma in an array; in a call it means that a value was lost.
        if (start < tokens.Length || (start > 0 && !inArray)) list.Add(Read(tokens[start..], inArray));
        return Share([.. list]);
    }

    /// <summary>Makes equal lists one array. That saves memory, and lets a call that recurs be interpreted once.</summary>
    public Argument[] Share(Argument[] list)
    {
        if (!_lists.TryGetValue(list, out Argument[]? shared)) _lists.Add(shared = list);
        return shared;
    }

    public Argument Read(ReadOnlySpan<Token> tokens, bool inArray = false)
    {
        string text = tokens.Length == 1 ? tokens[0].Text : Token.Join(tokens);
        if (constants.Evaluate(tokens) is long value) return new Argument(text, value);
        if (inArray) return new Argument(text, null);

        switch (tokens)
        {
            case [{ Text: "NULL" or "nullptr" }]:
                return new Argument(text, null, []);
            case [{ Text: "sizeof" or "ARRAY_SIZE" }, { Text: "(" }, var name, { Text: ")" }]:
                return new Argument(text, _arrays.GetValueOrDefault(name.Text)?.Length);
            case [_] or [{ Text: "(" }, .., { Text: ")" }, _]:
                Argument[]? items = _arrays.GetValueOrDefault(tokens[^1].Text);
                _elementsUsed += items?.Length ?? 0;
                return new Argument(text, null, _elementsUsed <= MostElementsUsed ? items : null);
            case [{ Text: "[" }, .., { Text: "]" }]:
                return new Argument(text, null, ReadList(tokens[1..^1], inArray: true));
            case [{ Text: "{" or "(" or "new" }, .., { Text: "}" }]:
                int open = 0;
                while (open < tokens.Length - 1 && tokens[open].Text != "{") open++;
                return new Argument(text, null, open < tokens.Length - 1 ? ReadList(tokens[(open + 1)..^1], inArray: true) : null);
            default:
                return new Argument(text, null);
        }
    }
}
