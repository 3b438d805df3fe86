using System.Globalization;
using System.Text.RegularExpressions;

namespace NfLcm.Cli.Init;

/// <summary>A type that the file does not define is unknown: it holds what it is given, and has no size.</summary>
internal enum TypeKind : byte { Unknown, Bool, Integer, Float, Pointer, Array, Struct, Union }

/// <summary>A type of C, on a processor whose int has 32 bits.</summary>
internal sealed record CType(TypeKind Kind, int Bits = 0, bool IsSigned = false)
{
    public static CType Unknown { get; } = new(TypeKind.Unknown);
    public static CType Int { get; } = new(TypeKind.Integer, 32, IsSigned: true);
    public static CType Char { get; } = new(TypeKind.Integer, 8) { Varies = true };
    public static CType Size { get; } = new(TypeKind.Integer, 32) { Varies = true };
    public bool Varies { get; init; } // Whether compilers differ on it, as on the sign of char and the width of long.
    public string Name { get; init; } = ""; // What an unknown type is called.
    public CType? Element { get; init; } // What an array holds, or a pointer points to.
    public Node Length { get; init; } = Node.Empty;
    public List<(string Name, CType Type)>? Fields { get; init; } // Filled in when the structure is defined.
    public bool IsBitField { get; init; }
    public bool IsAggregate => Kind == TypeKind.Array || Fields?.Count > 0;
    public bool IsNumber => Kind is TypeKind.Bool or TypeKind.Integer or TypeKind.Float;

    /// <summary>What two definitions of one name must agree on.</summary>
    public string Shape => $"{Kind} {Bits} {IsSigned} {Length.Text} {Element?.Bits} "
        + string.Concat(Fields?.Select(member => (member.Name, member.Type.Bits, member.Type.Length.Text)) ?? []);

    public CType Pointer() => new(TypeKind.Pointer) { Element = this };
    public CType Array(Node length) => new(TypeKind.Array) { Element = this, Length = length };

    /// <summary>The type of an item or a field.</summary>
    public CType Member(int index) => Element ?? Fields![index].Type;

    /// <summary>What is left of a number in this many bits.</summary>
    public Int128 Wrap(Int128 number) =>
        IsSigned ? number << (128 - Bits) >> (128 - Bits) : number & ((Int128.One << Bits) - 1);

    /// <summary>The type that words such as "const unsigned char" name; null if they name none.</summary>
    public static CType? Of(params string[] words)
    {
        bool Has(string word) => words.Contains(word, StringComparer.OrdinalIgnoreCase);
        CType Whole(int bits) => new(TypeKind.Integer, bits, IsSigned: !Has("unsigned"));

        if (words.Select(Abbreviated).FirstOrDefault(type => type is not null) is CType abbreviated) return abbreviated;
        if (Has("bool") || Has("_Bool")) return new CType(TypeKind.Bool, 8);
        if (Has("float") || Has("double")) return new CType(TypeKind.Float, Has("float") ? 32 : 64);
        if (Has("char")) return Has("signed") || Has("unsigned") ? Whole(8) : Char;
        if (Has("short")) return Whole(16);
        if (words.Count(word => word == "long") == 2) return Whole(64);
        if (Has("long")) return Whole(32) with { Varies = true };
        return Has("int") || Has("signed") || Has("unsigned") ? Whole(32) : null;
    }

    // The names of stdint.h, and their like in SDKs and in C#.
    private static CType? Abbreviated(string word)
    {
        if (Width.Match(word) is { Success: true } match)
        {
            int bits = int.Parse(match.Groups["bits"].ValueSpan, CultureInfo.InvariantCulture);
            bool varies = match.Groups["fast"].Success && bits > 8;
            return new CType(TypeKind.Integer, bits, IsSigned: !match.Groups["u"].Success) { Varies = varies };
        }

        return word.ToLowerInvariant() switch
        {
            "byte" or "ubyte" or "uchar" => new CType(TypeKind.Integer, 8),
            "sbyte" or "schar" => new CType(TypeKind.Integer, 8, IsSigned: true),
            "word" or "uword" or "ushort" => new CType(TypeKind.Integer, 16),
            "uint" => new CType(TypeKind.Integer, 32),
            "ulong" or "size_t" or "uintptr_t" => Size,
            _ => null,
        };
    }

    private static readonly Regex Width = new(
        "^([a-z]*_+)?(v?(?<u>u)|s|(?<u>u)?int(_least|(?<fast>_fast))?)(?<bits>8|16|32|64)(_t|(?<u>u))?$",
        RegexOptions.IgnoreCase);
}
