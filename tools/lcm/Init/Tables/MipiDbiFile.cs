using System.Text.RegularExpressions;

namespace NfLcm.Cli.Init;

/// <summary>Reads the two forms of a file for Linux's panel-mipi-dbi driver.</summary>
internal static class MipiDbiFile
{
    private const int FirmwareHead = 16;

    public static bool IsFirmware(byte[] file) => file.AsSpan().StartsWith("MIPI DBI\0\0\0\0\0\0\0"u8);
    public static bool IsText(string text) => CommandLine.IsMatch(text) && !CodeLine.IsMatch(text);

    /// <summary>Reads the binary file that mipi-dbi-cmd makes.</summary>
    public static Run ReadFirmware(byte[] file)
    {
        if (file.Length <= FirmwareHead || file[FirmwareHead - 1] != 1)
        {
            throw new InputException("this panel-mipi-dbi file is cut short, or of a version other than 1; "
                + "give its text form.");
        }

        Value[] bytes = [.. Enumerable.Range(0, 256).Select(number => new Value($"0x{number:X2}") { Number = number })];
        Value[] table = [.. file.Skip(FirmwareHead).Select(number => bytes[number])];
        return DataFiles.ReadTable("the firmware file", 0, 0, table, Layout.Named("mipi-dbi"));
    }

    public static Run ReadText(string text)
    {
        string[] lines = Lexer.Repair(text).Split('\n');
        var run = new Run(Name.None, 1, lines.Length);
        run.Acts.AddRange(lines.Select((line, index) => ReadLine(line, index + 1)).OfType<Act>());
        return run;
    }

    private static Act? ReadLine(string text, int line)
    {
        string[] words = text.Split('#')[0].Split([' ', ','], StringSplitOptions.RemoveEmptyEntries);
        if (words.Length == 0) return null;
        Value[] values = [.. words.Skip(1).Select(word => DataFiles.Number(word, Literals.Integer(word), line))];
        string verb = words[0].ToLowerInvariant();
        if (verb == "command" && values.Length > 0) return Act.Send(Role.Command, line, values);
        if (verb == "delay" && values.Length == 1) return Act.Send(Role.Delay, line, values);

        bool isProse = verb is not ("command" or "delay") && values.All(value => value.Number is null);
        if (isProse) return Act.Note(line, $"left out \"{DataFiles.Shorten(text).Trim()}\", as not a command");
        return Act.Error(line, $"cannot read the line that begins \"{DataFiles.Shorten(words[0])}\"; "
            + "a line is \"command\" and its bytes, \"delay\" and milliseconds, or a comment after #");
    }

    private static readonly Regex CommandLine = new(
        @"^[ \t]{0,40}command[ \t]{1,40}(0x[0-9a-f]|[0-9])", RegexOptions.Multiline | RegexOptions.IgnoreCase);

    private static readonly Regex CodeLine = new(@"^[^#\n]{0,200}\((0x|[0-9])", RegexOptions.Multiline);
}
