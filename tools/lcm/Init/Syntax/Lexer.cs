using System.Text;
using System.Text.RegularExpressions;

namespace NfLcm.Cli.Init;

/// <summary>Splits C, and the prose around it, into tokens, undoing what PDF converters and Chinese keyboards do to it.</summary>
internal sealed partial class Lexer
{
    private readonly List<Token> _tokens = [];
    private readonly HashSet<string>.AlternateLookup<ReadOnlySpan<char>> _pool = new HashSet<string>().GetAlternateLookup<ReadOnlySpan<char>>();
    private readonly string _text;
    private readonly Report _report;
    private readonly bool _hashComments;
    private int _at;
    private int _line = 1;
    private int _nextCommentEnd;
    private bool _inDirective;

    private Lexer(string text, Report report)
    {
        _text = Repair(text);
        _report = report;
        _hashComments = PythonFunction().IsMatch(_text);
    }

    private ReadOnlySpan<char> Rest => _text.AsSpan(_at);

    private bool LineHasCode => _tokens.Count > 0 && _tokens[^1].Line == _line;

    public static List<Token> Split(string text, Report report)
    {
        var lexer = new Lexer(text + "\n", report);
        while (lexer._at < lexer._text.Length) lexer.Next();
        return lexer._tokens;
    }

    /// <summary>Maps full-width forms to ASCII and removes Markdown's and HTML's marks. Lines keep their numbers.</summary>
    public static string Repair(string text)
    {
        var plain = new StringBuilder(text.Length);
        foreach (char c in text)
        {
            if (c is '\u00AD' or (>= '\u200B' and <= '\u200F') or '\u2060') continue;
            plain.Append(c switch
            {
                >= '！' and <= '～' => (char)(c - '！' + '!'),
                '、' => ',',
                '×' => 'x',
                not '\n' when char.IsWhiteSpace(c) || char.IsControl(c) => ' ',
                _ => c,
            });
        }

        return Markup().Replace(plain.ToString(), mark => mark.Value switch
        {
            "\\" => "",
            "&lt;" => "<",
            "&gt;" => ">",
            "&amp;" => "&",
            _ => " ",
        });
    }

    private void Next()
    {
        char c = _text[_at];
        if (c == '\n') EndLine();
        else if (c == ' ' || Rest.StartsWith("\\\n")) _at++;
        else if (Rest.StartsWith("/*")) SkipBlockComment();
        else if (Rest.StartsWith("://")) Add(TokenKind.Other, 3);
        else if (Rest.StartsWith("//") || (c == '#' && _hashComments)) SkipLineComment();
        else if (c == '#' && !LineHasCode && Directive().IsMatch(Rest)) BeginDirective();
        else if (char.IsAsciiLetterOrDigit(c) || c == '_') Add(TokenKind.Word, WordLength());
        else if (c == '"') Add(TokenKind.Other, StringLength());
        else if (!char.IsAscii(c)) Add(TokenKind.Other, Rest.IndexOfAnyInRange('\0', '\x7F'));
        else Add(TokenKind.Symbol, Rest[..2] is "<<" or ">>" or "==" or "!=" or "<=" or ">=" or "&&" or "||" or "->" or "::" ? 2 : 1);
    }

    private void Add(TokenKind kind, int length)
    {
        if (!_pool.TryGetValue(Rest[..length], out string? text)) _pool.Set.Add(text = _text.Substring(_at, length));
        _tokens.Add(new Token(kind, text, _line, _at == 0 || _text[_at - 1] is ' ' or '\n'));
        _at += length;
    }

    private void BeginDirective()
    {
        _inDirective = true;
        Add(TokenKind.Directive, 1);
    }

    private void EndLine()
    {
        if (_inDirective && _text[_at - 1] != '\\')
        {
            _inDirective = false;
            Add(TokenKind.DirectiveEnd, 0);
        }

        _at++;
        _line++;
    }

    private int WordLength()
    {
        int end = _at;
        bool numeric = char.IsAsciiDigit(_text[_at]);
        while (char.IsAsciiLetterOrDigit(_text[end]) || _text[end] == '_' || (numeric && _text[end] == '.' && char.IsAsciiDigit(_text[end + 1]))) end++;
        return end - _at;
    }

    // A quote with no partner on its line is an inch mark.
    private int StringLength()
    {
        int end = 1 + Rest[1..].IndexOfAny('"', '\n');
        return Rest[end] == '"' ? end + 1 : 1;
    }

    private void SkipLineComment()
    {
        ReadOnlySpan<char> comment = Rest[..Rest.IndexOf('\n')];
        if (LineHasCode && CallAfterWords().IsMatch(comment))
        {
            _report.Doubt(_line, _line, "the comment on this line holds a call, which is left out; if a line break was lost, put it back");
        }

        _at += comment.Length;
    }

    private void SkipBlockComment()
    {
        // Remembered, so that a file of unclosed comments is not searched once for each.
        if (_nextCommentEnd >= 0 && _nextCommentEnd < _at + 2) _nextCommentEnd = _text.IndexOf("*/", _at + 2, StringComparison.Ordinal);
        int nextStart = _text.IndexOf("/*", _at + 2, StringComparison.Ordinal);
        if (nextStart < 0) nextStart = _text.Length;

        int end = _nextCommentEnd + 2;
        if (_nextCommentEnd < 0 || nextStart < _nextCommentEnd - 1)
        {
            // Converters drop the slash that ends a banner; its closing row of stars is still there.
            ReadOnlySpan<char> body = _text.AsSpan(_at, nextStart - _at);
            int firstLine = body.IndexOf('\n') is >= 0 and int newline ? newline : body.Length;
            int stars = body[firstLine..].IndexOf("****");
            if (stars >= 0) end = _at + firstLine + stars;
            else if (_nextCommentEnd < 0) end = _at + firstLine;

            int last = _line + Rest[..(end - _at)].Count('\n');
            if (stars < 0 || Rest[..(end - _at)].Contains(");", StringComparison.Ordinal))
            {
                _report.Doubt(_line, last, $"this comment has no end of its own; everything from it to line {last} is left out");
            }
        }

        _line += Rest[..(end - _at)].Count('\n');
        _at = end;
    }

    [GeneratedRegex(@"\\(?=[_*()\[\]#|<>{}.=-])|```[a-z+]{1,8}(?=\n)|`|<br ?/?>|&(lt|gt|amp|nbsp);")]
    private static partial Regex Markup();

    [GeneratedRegex(@"^# *(define|undef|if|ifdef|ifndef|elif|else|endif|include|pragma|error|warning)\b")]
    private static partial Regex Directive();

    [GeneratedRegex(@"\bdef \w{1,80}\(")]
    private static partial Regex PythonFunction();

    [GeneratedRegex(@"[^/# ] {1,40}\w{1,80} ?\( ?(0[xX]\w\w?|\d{1,4}) ?\) ?;")]
    private static partial Regex CallAfterWords();
}
