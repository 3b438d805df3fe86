using System.Text.RegularExpressions;

namespace NfLcm.Cli.Init;

/// <summary>A file as text to search, in which a match has a line and may be in a comment.</summary>
internal sealed class PlainText
{
    private const int MostBefore = 120;

    // Where block comments and docstrings begin and end, in turn.
    private readonly List<int> _edges = [];

    public PlainText(string text)
    {
        Text = Lexer.Repair(text);
        for (Match start = BlockStart.Match(Text); start.Success; start = BlockStart.Match(Text, _edges[^1]))
        {
            string mark = start.Value == "/*" ? "*/" : start.Value;
            int end = Text.IndexOf(mark, start.Index + start.Length, StringComparison.Ordinal);
            if (end < 0) break;
            _edges.AddRange([start.Index, end + mark.Length]);
        }
    }

    public string Text { get; }

    /// <summary>The matches in code, and then those in comments.</summary>
    public Match[] Find(Regex pattern) => [.. pattern.Matches(Text).OrderBy(IsInComment)];

    public int LineOf(Match? match) => match is null ? 0 : 1 + Text.AsSpan(0, match.Index).Count('\n');

    public bool IsInComment(Match match)
    {
        int found = _edges.BinarySearch(match.Index);
        int edgesBefore = found < 0 ? ~found : found + 1;
        return edgesBefore % 2 == 1 || LineCommentStart.IsMatch(LineBefore(match));
    }

    public ReadOnlySpan<char> LineBefore(Match match)
    {
        ReadOnlySpan<char> before = Text.AsSpan(Math.Max(0, match.Index - MostBefore)..match.Index);
        return before[(before.LastIndexOf('\n') + 1)..];
    }

    private static readonly Regex BlockStart = new("(?<!/)/\\*|\"\"\"");
    private static readonly Regex LineCommentStart = new(@"//|/\*|^ *\* |# ");
}
