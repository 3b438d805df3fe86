using System.Text.RegularExpressions;

namespace NfLcm.Cli.Init;

/// <summary>Reads the rows of the tables for MediaTek's, Espressif's and Python's drivers.</summary>
internal static class TableRows
{
    private const int WaitFlag = 0x80, UsualFlaggedWait = 120, EndMark = 0xFF;

    public static bool IsEnd(Value row) => row.Items switch
    {
        [{ Number: 0 }, { IsList: true }, { Number: EndMark }] => true,
        [{ Text: [> '9', ..] } first, ..] => EndName.IsMatch(first.Text),
        _ => row.List is { Count: 0 },
    };

    /// <summary>What a row does; null if it is in no known form. Its last number is a wait or a count.</summary>
    public static Act[]? Read(Value row, bool endsInWait, long? flaggedWait = null)
    {
        if (row.List is null) return null;
        if (IsEnd(row)) return [];
        int line = row.Line;
        Value[] cells = [.. row.Items];
        if (cells[0].Label is not null) return ReadLabelled(cells, line);
        bool mayBeMarked = cells is [{ Text: [> '9', ..], List: null }, { IsList: false }, ..];
        if (mayBeMarked && ReadMarked(cells[0], cells[1], line) is Act marked) return [marked];

        // Python writes a command as a string of one byte.
        if (cells is [{ Items: [var code] }, { IsList: true }, ..]) cells[0] = code;
        return cells switch
        {
            [{ IsList: false } command] => Command(line, command, Value.Of([])),
            [{ Items: [{ IsList: false } command, .. var data] }] => Command(line, command, Value.Of(data)),
            [{ IsList: true }, ..] => null,
            [{ IsHex: false } count, { Items: [var command, .. var data] }] when count.Number == data.Count + 1 =>
                Command(line, command, Value.Of(data)),
            [var command, { IsList: true } data] => Command(line, command, data),
            [var command, { IsList: true } data, { IsList: false } wait] when endsInWait =>
                [Act.Note(line, "took the number after a row's data for a wait in ms"),
                    .. Command(line, command, data, null, wait)],
            [var command, { IsList: true } data, { Number: >= WaitFlag and var count }]
                when data.Items.Count < WaitFlag =>
                Flagged(line, command, data, count - WaitFlag, flaggedWait ?? UsualFlaggedWait),
            [var command, { IsList: true } data, { Number: long count }] => Command(line, command, data, count),
            [var command, { Number: long count }, { IsList: true } data] => Command(line, command, data, count),
            [var command, { IsList: true } data, { Number: long count }, var wait] =>
                Command(line, command, data, count, wait),
            [var command, { Number: long count }, { IsList: true } data, var wait] =>
                Command(line, command, data, count, wait),
            [{ IsHex: true } command, { IsHex: false, Number: long count }, .. var data] when count == data.Length =>
                Command(line, command, Value.Of(data)),
            [{ IsHex: true } command, { IsHex: true } parameter] =>
                [Act.Note(line, "took each row for a command and one parameter"),
                    .. Command(line, command, Value.Of([parameter]))],
            _ => null,
        };
    }

    // {REGFLAG_DELAY, 120, {}}, or {LCD_CMD, 0x11}.
    private static Act? ReadMarked(Value kind, Value value, int line)
    {
        if (kind.Text.Contains("DELAY", StringComparison.OrdinalIgnoreCase))
        {
            bool isMicro = kind.Text.Contains("UDELAY", StringComparison.OrdinalIgnoreCase);
            return Act.Send(Role.Delay, line, isMicro ? value with { Number = (value.Number + 999) / 1000 } : value);
        }

        Role role = kind.Number is null or <= 3 ? Vocabulary.RoleOfSelector(new Name(kind.Text)) : Role.Unknown;
        return role == Role.Unknown ? null : Act.Send(role, line, value);
    }

    private static Act[]? ReadLabelled(Value[] cells, int line)
    {
        Value? command = null, data = null, count = null, wait = null;
        foreach (Value cell in cells)
        {
            IEnumerable<Group> kinds = FieldName.Match(cell.Label ?? "").Groups.Values.Skip(1);
            switch (kinds.FirstOrDefault(kind => kind.Success)?.Name)
            {
                case "wait": wait = cell; break;
                case "count": count = cell; break;
                case "command": command = cell; break;
                case "data": data = cell.IsList ? cell : Value.Of([cell]); break;
                default: return null;
            }
        }

        if (command is { IsList: false }) return Command(line, command, data ?? Value.Of([]), count?.Number, wait);
        if (command is null && data is null) return wait is null ? null : [Act.Send(Role.Delay, line, wait)];
        return (command ?? data)!.Items is [var first, .. var rest]
            ? Command(line, first, Value.Of(rest), count?.Number - 1, wait)
            : null;
    }

    private static Act[] Flagged(int line, Value command, Value data, long count, long wait) =>
    [
        Act.Note(line, $"took 0x80 in a row's count to mean a wait of {wait} ms"),
        .. Command(line, command, data, count, Value.Of(wait)),
    ];

    // C has no empty array, so a command without parameters is written with {0}.
    private static Act[] Command(int line, Value command, Value data, long? count = null, Value? wait = null)
    {
        Value[] bytes = count == 0 && data.Items is [{ Number: 0 }] ? [command] : CallReader.Bytes([command, data]);
        Act sent = Act.Send(Role.Command, line, bytes) with { Announced = count };
        return wait is null or { Number: 0 } or { IsNull: true } ? [sent] : [sent, Act.Send(Role.Delay, line, wait)];
    }

    private static readonly Regex EndName = new("(^|_)END(_|$)", RegexOptions.IgnoreCase);
    private static readonly Regex FieldName = new(
        "^(?:.*(?<wait>delay|wait|sleep)|.*(?<count>len|size|count|bytes|num)"
        + "|(?<command>cmd|comm|reg|addr)|(?<data>dat|par|val|arg|buf))",
        RegexOptions.IgnoreCase);
}
