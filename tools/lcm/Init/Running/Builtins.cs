using System.Text.RegularExpressions;

namespace NfLcm.Cli.Init;

/// <summary>The library functions of C, Python and the usual SDKs with which listings make bytes.</summary>
internal static class Builtins
{
    private const int LongestMade = 4096;

    public static bool Has(string name) =>
        name is "const" or "pdMS_TO_TICKS" or "memoryview" or "int" or "bool" or "ord"
        or "pgm_read_byte" or "pgm_read_byte_near" or "pgm_read_word" or "strlen" or "len" or "ARRAY_SIZE" or "_countof"
        or "BIT" or "highByte" or "lowByte" or "min" or "max" or "bytes" or "bytearray" or "tuple" or "list" or "range"
        or "enumerate" or "pack" or "to_bytes" or "fromhex" or "super" or "hasattr"
        or "isinstance" or "FromMilliseconds" or "milliseconds" or "K_MSEC" or "FromSeconds" or "K_SECONDS"
        || Standard.IsMatch(name);

    public static bool Exits(Node call) =>
        call is { Kind: NodeKind.Call, Word: "exit" or "_exit" or "_Exit" or "abort", Owner.Path: "" or "sys" };

    /// <summary>Whether it writes through the addresses after its first argument.</summary>
    public static bool HasOutputs(string name) => Regex.IsMatch(name, "^(strto|__builtin_.*_overflow)");

    /// <summary>The result, which is not known if the arguments are not.</summary>
    public static Value Call(string name, Value[] values, int line) => (name, values) switch
    {
        ("const" or "memoryview", [var same]) => same,
        ("pdMS_TO_TICKS" or "FromMilliseconds" or "milliseconds" or "K_MSEC", [var time]) => time,
        ("FromSeconds" or "K_SECONDS", [var time]) => Operators.Apply("*", time, Value.Of(1000), python: false),
        ("int", [{ Fraction: double fraction }]) => Value.Of((long)fraction),
        ("int", [{ Number: not null } same]) => same,
        ("bool", [var value]) when Operators.Truth(value, python: true) is bool holds => Value.Of(holds ? 1 : 0),
        ("ord", [{ Items: [var first] }]) => first,
        ("pgm_read_byte" or "pgm_read_byte_near", [{ Items: [{ Type: not { Bits: > 8 } } first, ..] }]) => first,
        ("pgm_read_word", [{ Items: [{ Type: null or { Bits: 16 } } first, ..] }]) => first,
        ("strlen", [{ List: not null } text]) when text.Items.All(item => item.Number is not null) =>
            Value.Of(text.Items.TakeWhile(item => item.Number != 0).Count()),
        ("abs", [{ Number: long number }]) => Value.Of(Math.Abs(number)),
        ("len" or "ARRAY_SIZE" or "_countof", [{ List: not null } list]) => Value.Of(list.Items.Count),
        ("BIT", [{ Number: >= 0 and < 32 } bit]) => Value.Of(1L << (int)bit.Number) with { IsHex = true },
        ("highByte", [{ Number: long word }]) => Value.Of((word >> 8) & 0xFF),
        ("lowByte", [{ Number: long word }]) => Value.Of(word & 0xFF),
        ("min", [{ Number: long a }, { Number: long b }]) => Value.Of(Math.Min(a, b)),
        ("max", [{ Number: long a }, { Number: long b }]) => Value.Of(Math.Max(a, b)),
        ("bytes" or "bytearray" or "tuple" or "list", [{ List: not null } list]) =>
            list with { List = list.List.Snapshot() },
        ("bytes" or "bytearray" or "list", []) => Value.Of([]),
        ("bytes" or "bytearray", [{ Number: >= 0 and <= LongestMade } length]) =>
            Value.Of(Enumerable.Repeat(Value.Of(0), (int)length.Number)),
        ("range", [{ Number: long end }]) => Range(0, end, 1),
        ("range", [{ Number: long start }, { Number: long end }]) => Range(start, end, 1),
        ("range", [{ Number: long start }, { Number: long end }, { Number: long step }]) => Range(start, end, step),
        ("enumerate", [{ List: not null } list]) =>
            Value.Of(list.Items.Select((item, index) => Value.Of([Value.Of(index), item]))),
        ("pack", [{ List: not null } format, .. var fields]) => Pack(AsText(format), fields),
        ("to_bytes", [{ Number: >= 0 and long number }, { Number: >= 1 and <= 8 and long length }, var order]) =>
            ToBytes(number, (int)length, AsText(order) == "little"),
        ("fromhex", [{ List: not null } digits]) => FromHex(AsText(digits)),
        _ when Standard.IsMatch(name) && values.All(value => value.IsKnown) => Value.Refused(name, line),
        _ => new Value(name) { Missing = Array.Find(values, value => value.Missing is not null)?.Missing },
    };

    /// <summary>What a function of string.h leaves in its first argument; nothing for other functions.</summary>
    public static IEnumerable<Value> Changes(string name, Value[] values, int line)
    {
        if (values is not [{ List: not null } target, ..] || !Writing.IsMatch(name)) return [];
        int? size = SizeOfItem(target);
        if (values is [_, var from, { Number: >= 0 and long bytes }] && bytes % size == 0)
        {
            int count = (int)Math.Min(bytes / size!.Value, target.Items.Count + 1);
            if (name == "memset" && (size == 1 || from.Number == 0)) return Enumerable.Repeat(from, count);
            bool isWhole = SizeOfItem(from) == size && count <= from.Items.Count;
            if (name is "memcpy" or "memmove" or "memcpy_P" && isWhole) return [.. from.Items.Take(count)];
        }

        Value unknown = values.FirstOrDefault(value => !value.IsKnown) ?? Value.Refused(name, line);
        return Enumerable.Repeat(unknown, target.Items.Count);
    }

    private static int? SizeOfItem(Value list) => list.List is { IsStructure: true } ? null
        : list.List?.Type?.Element is not CType type ? 1
        : type is { Kind: TypeKind.Integer, Bits: >= 8 } ? type.Bits / 8
        : null;

    private static string AsText(Value text) => string.Concat(text.Items.Select(item => (char)(item.Number ?? '?')));
    private static Value Byte(long number) => new($"0x{number:X2}") { Number = number, IsHex = true };

    private static Value Range(long start, long end, long step)
    {
        if (step == 0 || Math.Abs(((double)end - start) / step) > LongestMade) return new Value("range");
        int count = (int)Math.Max(0, Math.Ceiling(((double)end - start) / step));
        return Value.Of(Enumerable.Range(0, count).Select(index => Value.Of(start + (index * step))));
    }

    // Python's struct.pack, for bytes and 16-bit words.
    private static Value Pack(string format, Value[] fields)
    {
        string codes = Repeat.Replace(
            format.TrimStart('<', '>', '!').ToUpperInvariant(),
            repeat => new string(repeat.Value[1], repeat.Value[0] - '0'));
        if (fields.FirstOrDefault(field => field.Number is null) is Value cause)
            return new Value("pack") { Missing = cause.Missing };
        if (codes.Length != fields.Length || codes.Any(code => code is not ('B' or 'H'))) return new Value("pack");
        var bytes = new List<Value>();
        foreach (var (code, field) in codes.Zip(fields))
        {
            Value high = Byte(field.Number!.Value >> 8), low = Byte(field.Number.Value & 0xFF);
            bytes.AddRange(code == 'B' ? [field] : format[0] is '>' or '!' ? [high, low] : [low, high]);
        }

        return Value.Of(bytes);
    }

    private static Value ToBytes(long number, int length, bool lowFirst)
    {
        IEnumerable<Value> bytes = Enumerable.Range(0, length).Select(index => Byte((number >> (8 * index)) & 0xFF));
        return Value.Of(lowFirst ? bytes : bytes.Reverse());
    }

    private static Value FromHex(string text)
    {
        string digits = text.Replace(" ", "", StringComparison.Ordinal);
        bool isHex = digits.Length % 2 == 0 && digits.All(char.IsAsciiHexDigit);
        return isHex ? Value.Of(Convert.FromHexString(digits).Select(number => Byte(number))) : new Value("fromhex");
    }

    // C's own functions, whose results are refused unless they are modelled.
    private static readonly Regex Standard = new(
        "^(__builtin_.*|mem[a-z]+(_P)?|str[a-z]+|l?abs|pow|sqrt|floor|ceil|l?round|to(upper|lower)"
        + "|is(digit|alpha|upper|lower|space)|atoi|sn?printf|qsort|setjmp|offsetof|_Alignof|_Generic)$");

    private static readonly Regex Writing = new("^(mem(cpy|set|move)|strn?(cpy|cat)|sn?printf|qsort)");
    private static readonly Regex Repeat = new("(?<![0-9])[1-9][BH]");
}
