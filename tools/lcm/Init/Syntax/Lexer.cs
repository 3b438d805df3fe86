using System.Text.RegularExpressions;

namespace NfLcm.Cli.Init;

/// <summary>Splits code and prose into tokens, undoing what converters and keyboards do to it.</summary>
internal sealed class Lexer
{
    private readonly List<Token> _tokens = [];
    private readonly string _text;
    private readonly Doubts _doubts;
    private readonly bool _python;
    private int _at;
    private int _line = 1;
    private int _lineStart;
    private int _nextCommentEnd;
    private bool _inDirective;
    private bool _beginsLine = true;

    private Lexer(string text, bool python, Doubts doubts)
    {
        // In Python, what looks like Markdown may be a byte of a string.
        _text = python ? Fence.Replace(Narrow(text), "") : Repair(text);
        _python = python;
        _doubts = doubts;
    }

    private ReadOnlySpan<char> Rest => _text.AsSpan(_at);
    private bool LineHasCode => _tokens.Count > 0 && _tokens[^1].Line == _line;

    public static Token[] Split(string text, bool python, Doubts doubts)
    {
        var lexer = new Lexer(text + "\n", python, doubts);
        while (lexer._at < lexer._text.Length) lexer.Next();
        return [.. lexer._tokens];
    }

    /// <summary>Maps full-width forms to ASCII and removes markup. Lines keep their numbers.</summary>
    public static string Repair(string text) => Markup.Replace(Narrow(text), mark => mark.Value switch
    {
        "\\" => "",
        ['"' or '\'', ..] => mark.Value,
        "&lt;" => "<",
        "&gt;" => ">",
        "&amp;" => "&",
        _ => " ",
    });

    private static string Narrow(string text) => new([.. Invisible.Replace(text, "").Select(c => c switch
    {
        >= '！' and <= '～' => (char)(c - '！' + '!'),
        '、' => ',',
        '×' => 'x',
        not '\n' when char.IsWhiteSpace(c) || char.IsControl(c) => ' ',
        _ => c,
    })]);

    private void Next()
    {
        char c = _text[_at];
        if (c == '\n') EndLine();
        else if (c == ' ' || Rest.StartsWith("\\\n")) _at++;
        else if (_python ? c == '#' : Rest.StartsWith("//")) SkipLineComment();
        else if (!_python && Rest.StartsWith("/*")) SkipBlockComment();
        else if (Rest.StartsWith("://")) Add(TokenKind.Other, 3);
        else if (c == '#' && !LineHasCode && Directive.IsMatch(Rest)) Add(TokenKind.Directive, 1);
        else if (QuotedLength() is > 0 and int quoted) Add(TokenKind.Quoted, quoted);
        else if (char.IsAsciiLetterOrDigit(c) || c == '_' || BeginsFraction()) Add(TokenKind.Word, WordLength());
        else if (!char.IsAscii(c)) Add(TokenKind.Other, Rest.IndexOfAnyInRange('\0', '\x7F'));
        else Add(TokenKind.Symbol, SymbolLength());
    }

    private void Add(TokenKind kind, int length)
    {
        string text = _text.Substring(_at, length);
        bool afterSpace = _at == 0 || _text[_at - 1] is ' ' or '\n';
        short indent = (short)(_beginsLine ? Math.Min(_at - _lineStart, short.MaxValue) : -1);
        _tokens.Add(new Token(kind, text, _line, afterSpace) { Indent = indent });
        if (kind is TokenKind.Directive or TokenKind.DirectiveEnd) _inDirective = kind == TokenKind.Directive;
        _beginsLine = false;
        _line += text.Count('\n');
        _at += length;
    }

    private void EndLine()
    {
        bool continues = _at > 0 && _text[_at - 1] == '\\';
        if (_inDirective && !continues) Add(TokenKind.DirectiveEnd, 0);
        _beginsLine |= !continues;
        _lineStart = ++_at;
        _line++;
    }

    private bool BeginsFraction() =>
        Rest is ['.', >= '0' and <= '9', ..] && _at > 0 && _text[_at - 1] is ' ' or '(' or ',' or '=' or '*';

    private int WordLength()
    {
        int end = _at;
        bool isDecimal = _text[_at] is '.' or (>= '0' and <= '9') && _text[_at + 1] is not ('x' or 'X');
        while (char.IsAsciiLetterOrDigit(_text[end]) || _text[end] == '_' || (isDecimal && JoinsDigits(end))) end++;
        return end - _at;
    }

    // As in 0.12, 1. and 5e-3.
    private bool JoinsDigits(int at) => _text[at] switch
    {
        '.' => _text[at + 1] is ')' or (>= '0' and <= '9'),
        '-' => _text[at - 1] is 'e' or 'E' && char.IsAsciiDigit(_text[at + 1]),
        _ => false,
    };

    private int SymbolLength() => Rest switch
    {
        ['<', '<', '=', ..] or ['>', '>', '=', ..] or ['.', '.', '.', ..] => 3,
        ['<' or '>' or '=' or '!' or '+' or '-' or '*' or '/' or '%' or '|' or '&' or '^', '=', ..] => 2,
        ['-' or '=', '>', ..] => 2,
        ['<' or '>' or '&' or '|' or ':' or '+' or '-' or '/' or '#', char second, ..] when second == Rest[0] => 2,
        ['*', '*', ..] when _python => 2,
        _ => 1,
    };

    // 0 if no string begins here. A quote with no partner on its line is an inch mark or an apostrophe.
    private int QuotedLength()
    {
        int open = _python && Rest is ['b' or 'B' or 'r' or 'f' or 'u', '"' or '\'', ..] ? 1 : 0;
        char quote = Rest[open];
        if (quote is not ('"' or '\'')) return 0;
        if (!_python && quote == '\'' && Rest[1] != '\\') return Rest is [_, not '\n', '\'', ..] ? 3 : 0;

        ReadOnlySpan<char> triple = [quote, quote, quote];
        if (_python && Rest[open..].StartsWith(triple) && Rest[(open + 3)..].IndexOf(triple) is >= 0 and int inside)
            return open + inside + 6;
        int end = open + 1;
        while (Rest[end] != quote && Rest[end] != '\n') end += Rest[end] == '\\' && Rest[end + 1] != '\n' ? 2 : 1;
        if (Rest[end] == quote) return end + 1;

        // Taken whole, so that a line of escaped quotes is not searched once for each.
        return Rest[(open + 1)..end].Contains(quote) ? end : 0;
    }

    private void SkipLineComment()
    {
        string comment = _python ? Rest[..Rest.IndexOf('\n')].ToString() : JoinedLines.Match(_text, _at).Value;
        int last = _line + comment.Count('\n');
        if (LineHasCode && CallAfterWords.IsMatch(comment))
        {
            _doubts.Add(_line, _line, "the comment on this line holds a call, which is left out; "
                + "if a line break was lost, put it back");
        }

        // C joins the lines, but in Markdown that backslash is only a line break.
        if (last > _line && CodeOnLaterLine.IsMatch(comment))
            _doubts.Refuse(_line, last, "a backslash makes the next line part of this comment; delete one of the two");
        (_at, _line) = (_at + comment.Length, last);
    }

    private void SkipBlockComment()
    {
        // Remembered, so that a file of unclosed comments is not searched once for each.
        if (_nextCommentEnd >= 0 && _nextCommentEnd < _at + 2)
            _nextCommentEnd = _text.IndexOf("*/", _at + 2, StringComparison.Ordinal);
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
                _doubts.Add(_line, last, $"this comment has no end of its own; all up to line {last} is left out");
        }

        _line += Rest[..(end - _at)].Count('\n');
        _at = end;
    }

    private static readonly Regex Markup = new(
        @"'.'|""[^""\n]*""|\\(?=[_*()\[\]#|<>{}.=-])|```[a-z+]{1,8}(?=\n)|`|<br ?/?>|&(lt|gt|amp|nbsp);");

    private static readonly Regex Directive = new(
        @"^# *(define|undef|if|ifdef|ifndef|elif|else|endif|include|pragma|error|warning|(end)?region)\b");

    // A terminal's colours, and characters without width.
    private static readonly Regex Invisible = new(@"\e\[[0-9;]{0,20}[mK]|[\u00AD\u200B-\u200F\u2060]");
    private static readonly Regex JoinedLines = new(@"\G(.*\\ *\n)*.*");
    private static readonly Regex CodeOnLaterLine = new(@"\n[^/\n]*(;|0[xX])");
    private static readonly Regex Fence = new("^```[a-z]{0,12}$", RegexOptions.Multiline);
    private static readonly Regex CallAfterWords = new(@"[^/# ] {1,40}\w{1,80} ?\( ?(0[xX]\w\w?|\d{1,4}) ?\) ?;");
}
