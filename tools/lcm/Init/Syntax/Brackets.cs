namespace NfLcm.Cli.Init;

internal static class Brackets
{
    /// <summary>
    /// For each "(" and "{", the index of its partner, or 0. No pair spans a semicolon, outside a "for": so a lost bracket
    /// spoils one statement only, and a brace with a partner holds data rather than code.
    /// </summary>
    public static int[] Pair(Token[] tokens)
    {
        int[] partners = new int[tokens.Length];
        var open = new Stack<int>();
        for (int i = 0; i < tokens.Length; i++)
        {
            switch (tokens[i].Text)
            {
                case "(" or "{":
                    open.Push(i);
                    break;
                case ")" or "}" when open.Count > 0 && tokens[open.Peek()].Text == (tokens[i].Text == ")" ? "(" : "{"):
                    partners[open.Pop()] = i;
                    break;
                case ";" when open.Count > 0 && !(open.Peek() > 0 && tokens[open.Peek() - 1] is { Text: "for" } loop && tokens[i].Line - loop.Line < 3):
                    open.Clear();
                    break;
            }
        }

        return partners;
    }
}
