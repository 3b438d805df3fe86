namespace NfLcm.Cli.Init;

/// <summary>The operators of C and Python. An unknown operand gives a result with the same reason.</summary>
internal static class Operators
{
    /// <summary>A dictionary's entry is a list of its key and its value, under this label.</summary>
    public const string Entry = ":";

    private const int LongestRepeat = 4096;

    public static long? Apply(string sign, long? left, long? right) =>
        left is long a && right is long b && Exact(sign, a, b) is Int128 all && all == (long)all ? (long)all : null;

    /// <summary>What a variable of this type keeps of a value.</summary>
    public static Value Convert(Value value, CType type)
    {
        if (value.IsList && type.Kind != TypeKind.Bool) return value;
        if (!type.IsNumber) return value with { Type = value.Number is null or 0 ? type : null };
        if (type.Kind == TypeKind.Bool && Truth(value, false) is bool holds) return Whole(value, Bit(holds), type);
        if (!value.IsKnown) return value with { Type = type };
        double exact = value.Fraction ?? value.Number!.Value;
        bool losesDigits = type is { Kind: TypeKind.Float, Bits: 32 } && (long)(float)exact != (long)exact;
        if (losesDigits) return Value.Refused(value.Text, value.Line);
        if (type.Kind == TypeKind.Float) return value with { Fraction = exact, Number = null, Type = type };
        if (value.Number is long number) return Whole(value, number, type);

        // So near a whole number, the result depends on the precision.
        double error = Math.Abs(exact - Math.Round(exact));
        bool isSure = (error == 0 || error > 1e-4) && type.Wrap((long)exact) == (long)exact;
        return isSure ? Whole(value, (long)exact, type) : Value.Refused(value.Text, value.Line);
    }

    public static bool? Truth(Value value, bool python) => value switch
    {
        { Number: long number } => number != 0,
        { Fraction: double fraction } => fraction != 0,
        { IsNull: true } => false,
        { List: not null } => !python || value.Items.Count > 0,
        _ => null,
    };

    public static Value Apply(string sign, Value left, Value right, bool python)
    {
        Value cause = left.IsKnown ? right : left;
        var result = new Value("") { IsHex = left.IsHex || right.IsHex, Line = left.Line };
        result = result.Doubted(left.Doubt).Doubted(right.Doubt);
        if (!cause.IsKnown) return cause with { Doubt = result.Doubt, IsHex = result.IsHex, Call = null, Type = null };
        if (left.IsList || right.IsList) return ApplyToLists(sign, left, right, python, result);
        bool whole = left.Number is not null && right.Number is not null && !(python && sign == "/");
        if (whole && python && sign == "%")
        {
            // In Python, a remainder has the sign of the divisor.
            long? quotient = Apply("//", left.Number, right.Number);
            return result with { Number = left.Number - (quotient * right.Number) };
        }

        if (whole && !python) return ApplyInC(sign, left, right, result);
        if (whole) return result with { Number = Apply(sign, left.Number, right.Number) };

        double a = left.Fraction ?? left.Number!.Value, b = right.Fraction ?? right.Number!.Value;
        double? fraction = sign switch
        {
            "+" => a + b,
            "-" => a - b,
            "*" => a * b,
            "/" when b != 0 => a / b,
            _ => null,
        };
        if (fraction is not (> -1e15 and < 1e15)) fraction = null;
        bool needsPrecision = !python && (float)a == (float)b && ((float)a != a || a != b);
        return result with { Fraction = fraction, Number = needsPrecision ? null : Compare(sign, a.CompareTo(b)) };
    }

    /// <summary>Whether two values, or two flat lists, are the same; null if that is not known.</summary>
    public static bool? AreEqual(Value left, Value right)
    {
        if (!left.IsKnown || !right.IsKnown) return null;
        if (left.List is null || right.List is null) return left.IsNull == right.IsNull && left.Number == right.Number;
        if (left.Items.Count != right.Items.Count) return false;
        if (left.Items.Concat(right.Items).Any(item => item.Number is null)) return null;
        return left.Items.Select(item => item.Number).SequenceEqual(right.Items.Select(item => item.Number));
    }

    private static Int128? Exact(string sign, Int128 a, Int128 b) => sign switch
    {
        "|" => a | b,
        "^" => a ^ b,
        "&" => a & b,
        "+" => a + b,
        "-" => a - b,
        "*" => a * b,
        "/" or "//" or "%" when b == 0 => null,
        "/" => a / b,
        "//" => (long)Math.Floor((double)a / (double)b),
        "%" => a % b,
        "<<" or ">>" when b < 0 || b > 63 => null,
        "<<" => a << (int)b,
        ">>" => a >> (int)b,
        _ => Compare(sign, a.CompareTo(b)),
    };

    // C first brings both sides to one type, which is at least an int.
    private static Value ApplyInC(string sign, Value left, Value right, Value result)
    {
        bool isShift = sign is "<<" or ">>", compares = Compare(sign, 0) is not null;
        CType type = new[] { Promoted(left), Promoted(isShift ? left : right) }
            .MaxBy(side => (side.Bits, !side.IsSigned, side.Varies))!;
        Value a = Convert(left, type), b = isShift ? right : Convert(right, type);
        if (a.Number is not long x || b.Number is not long y || Exact(sign, x, y) is not Int128 exact) return result;

        // The low bits of these results depend only on the low bits of the operands.
        int sure = Math.Min(a.SureBits, b.SureBits);
        bool keepsLowBits = sign is "+" or "-" or "*" or "&" or "|" or "^" or "<<";
        if ((sure < Value.AllBits && !keepsLowBits) || (isShift && y >= type.Bits)) return result;
        bool IsMask(Value side) => sign == "&" && side.SureBits == Value.AllBits && side.Number >> sure == 0;
        if (IsMask(a) || IsMask(b)) sure = Value.AllBits;
        return Whole(result with { SureBits = sure }, exact, compares ? CType.Int : type);
    }

    public static CType Promoted(Value value) => value switch
    {
        { Type: { Kind: TypeKind.Integer, Bits: >= 32 } type } => type,
        { Fraction: not null } => new CType(TypeKind.Float, 64),
        { Number: >= int.MinValue and <= int.MaxValue } => CType.Int,
        { Number: > 0 and <= uint.MaxValue } => new CType(TypeKind.Integer, 32),
        _ => new CType(TypeKind.Integer, 64, IsSigned: true),
    };

    // Where compilers differ on a type, they agree on its low bits.
    private static Value Whole(Value value, Int128 number, CType type)
    {
        if (type.Bits == 0) return Value.Refused(value.Text, value.Line);
        Int128 kept = type.Wrap(number);
        bool differs = type.Varies && (type == CType.Char ? kept > sbyte.MaxValue : kept != number);
        int sure = differs ? Math.Min(type.Bits, value.SureBits) : value.SureBits;
        if (type.Bits <= sure && !type.Varies) sure = Value.AllBits;
        return kept != (long)kept
            ? Value.Refused(value.Text, value.Line)
            : value with { Number = (long)kept, Fraction = null, List = null, Type = type, SureBits = sure };
    }

    private static Value ApplyToLists(string sign, Value left, Value right, bool python, Value result)
    {
        if (sign is "in" or "not in")
        {
            bool?[] matches =
                [.. right.Items.Select(item => AreEqual(left, item.Label == Entry ? item.Items[0] : item))];
            bool? found = matches.Contains(true) ? true : matches.Contains(null) ? null : false;
            return result with { Number = found is null ? null : Bit(found == (sign == "in")) };
        }

        if (!python && left.List is not null && left.List == right.List)
            return result with { Number = Apply(sign, left.Offset, right.Offset) };
        bool? equal = python || left.IsText ? AreEqual(left, right) : left.List == right.List;
        if (!python && sign == "+" && left.List is null) (left, right) = (right, left);
        return sign switch
        {
            "==" or "!=" when equal is not null => result with { Number = Bit(equal == (sign == "==")) },
            "+" when left.List is not null && right.List is not null =>
                result with { List = new Sequence([.. left.Items, .. right.Items]) { Name = left.List.Name } },
            "*" when right.Number is >= 0 and <= LongestRepeat && left.Items.Count * right.Number <= LongestRepeat =>
                result with { List = new(Enumerable.Repeat(left, (int)right.Number).SelectMany(list => list.Items)) },
            "+" or "-" when !python && left.List is not null && Apply(sign, left.Offset, right.Number) is long offset =>
                result with { List = left.List, Offset = (int)offset, Type = left.Type?.Element?.Pointer() },
            _ => result,
        };
    }

    private static long? Compare(string sign, int order) => sign switch
    {
        "==" => Bit(order == 0),
        "!=" => Bit(order != 0),
        "<" => Bit(order < 0),
        ">" => Bit(order > 0),
        "<=" => Bit(order <= 0),
        ">=" => Bit(order >= 0),
        _ => null,
    };

    private static long Bit(bool holds) => holds ? 1 : 0;
}
