using System.Globalization;

namespace NfLcm.Cli.Init;

/// <summary>Gives the meaning of one statement in the file's dialect.</summary>
internal sealed class Interpreter(Dialect dialect)
{
    private readonly Dictionary<(StatementKind, Name, Argument[]), Meaning> _known = [];

    public Meaning Read(Statement statement)
    {
        if (statement.Kind is not (StatementKind.Call or StatementKind.Pin or StatementKind.Row)) return Meaning.Unknown;
        var spelling = (statement.Kind, statement.Name, statement.Arguments);
        if (_known.TryGetValue(spelling, out Meaning? meaning)) return meaning;
        return _known[spelling] = dialect.Given(statement.Name.Key) == Role.Ignore ? Meaning.Ignore : statement.Kind switch
        {
            StatementKind.Call => ReadCall(statement),
            StatementKind.Row => TableRows.Read(statement.Arguments),
            _ => ReadPin(statement) ?? Meaning.Unknown,
        };
    }

    private Meaning? ReadPin(Statement statement) => PinMoves.Read(statement, text => dialect.Given(new Name(text).Key) == Role.Reset);

    private Meaning ReadCall(Statement call)
    {
        if (dialect.Find(call) is not Calls function) return ReadPin(call) ?? Meaning.Unknown;
        Meaning meaning = ReadCall(call, function);
        return function.Name.Key == call.Name.Key ? meaning : meaning with { Assumption = $"read \"{call.Name}\" as {function.Name}, and skipped the words before it" };
    }

    private Meaning ReadCall(Statement call, Calls function)
    {
        Form form = dialect.FormOf(function);
        Argument[] values = function.Name.Key == call.Name.Key ? function.ValuesOf(call) : call.Arguments;
        if (form.DropsHighByte && values is [{ Value: 0 }, _]) values = values[1..];
        if (form.Role == Role.Delay) return ReadDelay(function.Name, values);
        if (form.Role == Role.Ignore) return Meaning.Ignore;
        if (ReadSelected(values) is Meaning selected && !Vocabulary.IsForeign(function.Name)) return selected with { Writer = function.Name };

        // LCD_RST_Ctrl(1) only sounds like a command.
        if (!function.HasHex && dialect.Given(function.Name.Key) == Role.Unknown && ReadPin(call) is Meaning pin) return pin;

        switch (form.Role)
        {
            case Role.Command or Role.Data when values.Length == 0:
                return function.HasValues ? new Meaning(form.Role, new Argument("", null)) : Meaning.Unknown;
            case Role.Command when form.OneValueIsData && values is [{ Items: null }]:
                return new Meaning(Role.Data, values) { Assumption = $"took {function.Name} to send a parameter when it has one value, and a command first when it has more" };
            case Role.Command when form.CommandFlag is long flag && values is [{ Value: not null }, _]:
                return new Meaning(values[0].Value == flag ? Role.Command : Role.Data, values[1]) { Assumption = form.Assumption };
            case Role.Command when form.Count is (int index, int extra) && values.Length >= 2:
                return new Meaning(Role.Command, [.. values[..index], .. values[(index + 1)..]]) { Announced = values[index].Value - extra, Assumption = form.Assumption, Writer = function.Name };
            case Role.Data when Vocabulary.SaysSixteenBits(function.Name) && values is [{ Value: >= 0 and <= 0xFFFF } word]:
                return new Meaning(Role.Data, word with { Value = word.Value >> 8 }, word with { Value = word.Value & 0xFF })
                {
                    Assumption = $"took {function.Name} to send two bytes, high first",
                };
            case Role.Command or Role.Data:
                string? packed = form.Role == Role.Command && values[0].Items is not null ? $"took the array given to {function.Name} for one command and its parameters" : null;
                return Spread(form.Role, values) with { Assumption = form.Assumption ?? packed, Writer = function.Name };
            case Role.Count when values is [{ Value: not null }]:
                return new Meaning(Role.Count, values) { OpensPacket = form.OpensPacket, Assumption = form.Assumption };
            default:
                return ReadPin(call) ?? Meaning.Unknown;
        }
    }

    // Write(Command, 0x11), or Write(0x11, LCD_CMD).
    private Meaning? ReadSelected(Argument[] arguments)
    {
        if (arguments.Length != 2 || arguments.Any(a => a.Items is not null)) return null;
        for (int i = 0; i < 2; i++)
        {
            // In Write(LCD_REG, x) with LCD_REG defined as 0xB2, the name is a command and not a selector.
            if (arguments[i] is not { Value: null or 0 or 1, Text: [> '9', ..] }) continue;
            var name = new Name(arguments[i].Text);
            Role role = dialect.Given(name.Key) is not Role.Unknown and var given ? given : Vocabulary.RoleOfSelector(name);
            if (role is Role.Command or Role.Data) return new Meaning(role, arguments[1 - i]);
        }

        return null;
    }

    // An array stands for its elements, and a number after it is its length.
    private static Meaning Spread(Role role, Argument[] values)
    {
        if (values is not [.. var before, { Items: { } items }, { Items: null } length]) return new Meaning(role, [.. values.SelectMany(value => value.Items ?? [value])]);
        bool holdsCommand = role == Role.Command && before.Length == 0;
        return length.Value is null
            ? new Meaning(role, length)
            : new Meaning(role, [.. before, .. items]) { Announced = length.Value - (holdsCommand ? 1 : 0) };
    }

    private static Meaning ReadDelay(Name name, Argument[] values)
    {
        if (values.Length == 0 && Vocabulary.MultiplierOfDelay(name) is not null) values = [new Argument("1", 1)];
        if (values.Length != (name.Key.EndsWith("range", StringComparison.Ordinal) ? 2 : 1)) return Meaning.Unknown;

        decimal unit = Vocabulary.UnitOfDelay(name);
        decimal? amount = values[0].Value;
        if (values[0].Text.Contains('.', StringComparison.Ordinal) && decimal.TryParse(values[0].Text, NumberStyles.AllowDecimalPoint, CultureInfo.InvariantCulture, out decimal fraction))
        {
            // Python's sleep(0.12) counts seconds.
            amount = Math.Min(fraction, int.MaxValue);
            if (name.Key == "sleep") unit = 1_000_000;
        }

        decimal? milliseconds = amount is null ? null : Math.Ceiling(Math.Min(amount.Value, int.MaxValue) * unit / 1000);
        return new Meaning(Role.Delay, values[0] with { Value = (long?)milliseconds });
    }
}
