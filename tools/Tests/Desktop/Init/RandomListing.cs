using System.Text;

namespace NfLcm.Tools.Tests.Init;

/// <summary>Writes a small C listing whose every result the standard defines, given that overflow wraps.</summary>
internal sealed class RandomListing(Random random)
{
    private static readonly string[] Types =
    [
        "uint8_t", "int8_t", "uint16_t", "int16_t", "uint32_t", "int", "unsigned", "unsigned char", "signed char",
        "short", "bool", "own_t",
    ];

    private static readonly string[] Names = ["a", "b", "c"];

    // What an expression may name, beside the three variables.
    private readonly List<string> _values = [];
    private readonly List<string> _functions = [];

    public string Write()
    {
        var text = new StringBuilder($"typedef {Pick(Types[..^1])} own_t;\n");
        foreach (string name in Names) text.Append($"static {Pick(Types)} {name} = {Literal()};\n");
        text.Append($"enum {{ FIRST = {random.Next(200)}, SECOND, THIRD = FIRST + 7 }};\n");
        text.Append($"#define LOOSE {Literal()} {Pick("|", "+", "^")} {Literal()}\n");
        text.Append($"#define SET_CTRL(x) {Pick("x * 2", "(x) ^ 1", "((x) & 0x3F)", "x + x", "- x")}\n");
        text.Append($"static {Pick(Types)} table[4] = {{ {Initialiser()} }};\n");
        text.Append($"static struct {{ {Pick(Types)} x; unsigned y : {random.Next(1, 9)}; {Pick(Types)} z[2]; }} ");
        text.Append($"s = {{ {Pick("1, 300, { 3 }", ".y = 77, 5, 6", ".z = { [1] = 200 }, .x = -2", "0")} }};\n");
        _values.AddRange(["SECOND", "THIRD", "LOOSE", "s.x", "s.y", "s.z[1]", "(int)sizeof table", "(int)sizeof(a)"]);
        _functions.Add("SET_CTRL");
        string helper = Pick("pack_data", "to_reg", "mix", "cmd_for", "delay_of");
        text.Append($"static {Pick(Types)} {helper}({Pick(Types)} a) {{ return {Expression(2)}; }}\n");
        _functions.Add(helper);
        text.Append($"static void step({Pick(Types)} b) {{ static {Pick(Types)} c = {Literal()}; ");
        text.Append($"c += b; {Send()} }}\n");
        text.Append($"void Init(void)\n{{\nCmd(0xB0);\n{Block(3)}\n{Block(2)}\nCmd(0x11); Cmd(0x29);\n}}\n");
        return text.ToString();
    }

    private string Pick(params string[] choices) => choices[random.Next(choices.Length)];

    private string Literal() =>
        Pick($"{random.Next(10)}", $"0x{random.Next(256):X2}", $"{random.Next(70_000)}", $"{random.Next(300)}u");

    private string Initialiser() => random.Next(2) == 0
        ? $"{Literal()}, {Literal()}, {Literal()}"
        : $"[{random.Next(3)}] = {Literal()}, {Literal()}, [0] = {Literal()}";

    private string Target() => Pick([.. Names, "s.x", "s.y", $"table[{random.Next(4)}]", "*(table + 1)", "s.z[1]"]);

    private string Send() => $"Data({Pick("(uint8_t)", "0xFF & ")}({Expression(3)}));";

    private string Expression(int depth) => random.Next(depth == 0 ? 3 : 11) switch
    {
        0 => Literal(),
        1 => Pick(Names),
        2 => Pick([.. _values]),
        3 => $"{Pick("-", "~", "!", $"({Pick(Types)})")} {Expression(depth - 1)}",
        4 => $"(({Expression(depth - 1)}) {Pick("<<", ">>", "/", "%")} {random.Next(1, 12)})",
        5 => $"({Expression(depth - 1)} ? {Expression(depth - 1)} : {Expression(depth - 1)})",
        6 => $"{Pick([.. _functions])}( {Expression(depth - 1)})",
        7 => $"table[({Expression(depth - 1)}) & 3]",
        _ => $"{Expression(depth - 1)} {Pick("+", "-", "*", "&", "|", "^", "<", ">=", "==", "&&", "||")} "
            + Expression(depth - 1),
    };

    private string Block(int depth)
    {
        string declaration = Pick("", $"{Pick(Types)} {Pick(Names)} = {Literal()};");
        IEnumerable<string> statements = Enumerable.Range(0, random.Next(2, 5)).Select(_ => Statement(depth));
        return $"{{ {declaration}\n{string.Join('\n', statements)}\n}}";
    }

    private string Statement(int depth) => random.Next(depth == 0 ? 6 : 11) switch
    {
        0 or 1 => Send(),
        2 => $"{Target()} {Pick("=", "+=", "-=", "|=", "^=", "*=")} {Expression(2)};",
        3 => $"{Pick("++", "--")}{Target()};",
        4 => $"step({Expression(1)});",
        5 => $"Cmd(0xB{random.Next(1, 10)}); Delay(1 + (({Expression(1)}) & 63));",
        6 => $"if ({Expression(2)}) {Block(depth - 1)} else {Block(depth - 1)}",
        7 => $"for (int i = 0; i < 3; i++) {{ if ({Expression(1)}) {Pick("continue", "break")}; {Block(depth - 1)} }}",
        8 => $"switch (({Expression(1)}) & 3) {{ case 0: {Send()} case 2: {Block(depth - 1)} break; "
            + $"default: {Send()} }}",
        9 => $"{{ int n = 2; do {Block(depth - 1)} while (--n); }}",
        _ => Block(depth - 1),
    };
}
