using System.Text.RegularExpressions;

namespace NfLcm.Cli.Init;

/// <summary>Writes a listing as a source file that defines an LcdModule.</summary>
internal static class CSharpFormat
{
    private const int EighteenBits = 0x66;

    /// <summary>The source; not to be used if it added errors to the report.</summary>
    public static string Write(List<Step> steps, ModuleFacts facts, Report report)
    {
        foreach (var (line, text) in facts.Assumptions) report.Warn(line, text);
        string package = facts.NeedsPanels ? " It needs NfLcm.Panels." : "";
        string[] lines =
        [
            facts.Video is null
                ? $"// Made by lcm init.{package} Check Buses and MaxClockFrequency against the datasheet."
                : "// Made by lcm init. It needs NfLcm.Dsi. Check the timing and Lanes against the datasheet.",
            .. facts.Assumptions.Select(assumption => $"// It {Escape(assumption.Text)}."),
            "using NfLcm;",
            "",
            "public static partial class MyModules",
            "{",
            .. Head(facts).Select(line => $"    {line}"),
            "    {",
            .. Table(steps, facts, report).Select(entry => $"        {entry}"),
            "    })",
            "    {",
            .. Settings(facts).Select(setting => $"        {setting},"),
            "    };",
            "}",
            "",
        ];
        return string.Join('\n', lines);
    }

    // The declaration, up to the table.
    private static string[] Head(ModuleFacts facts)
    {
        string type = facts.Video is null ? nameof(LcdModule) : nameof(DsiModule);
        string size = $"{facts.Size.Width}, {facts.Size.Height}";
        string start = $"public static {type} {Identifier(facts.Name)} => new {type}({Quote(facts.Name)}";
        if (facts.Video is VideoFacts video)
        {
            return [$"{start}, {Quote(facts.Controller)}, {size}, new VideoTiming", "{",
                .. video.Timing.Select(part => $"    {part.Property} = {part.Value},"), "}, new byte[]"];
        }

        return [$"{start}, {ControllerOf(facts)}, {size}, new byte[]"];
    }

    private static string ControllerOf(ModuleFacts facts)
    {
        if (facts.BuiltInController is string builtIn) return builtIn;
        string made = $"new Controller({Quote(facts.Controller)}, {facts.Memory.Width}, {facts.Memory.Height})";
        return facts.Sends18Bits ? $"{made} {{ SpiPixelConverter = Controllers.Ili9488.SpiPixelConverter }}" : made;
    }

    private static IEnumerable<string> Settings(ModuleFacts facts)
    {
        if (facts.Video is VideoFacts video)
        {
            yield return $"Lanes = {video.Lanes}";
            yield break;
        }

        yield return $"Buses = BusKind.{facts.Bus}";
        yield return "MaxClockFrequency = 10_000_000";
        if (facts.Offsets.X != 0) yield return $"OffsetX = {facts.Offsets.X}";
        if (facts.Offsets.Y != 0) yield return $"OffsetY = {facts.Offsets.Y}";
        if (facts.IsRound) yield return "IsRound = true";
    }

    private static IEnumerable<string> Table(List<Step> steps, ModuleFacts facts, Report report)
    {
        if (steps[0].Kind != StepKind.Command)
        {
            yield return "// Open resets the panel and waits, "
                + "in place of what the listing does before its first command.";
        }

        foreach (CommandGroup group in CommandGroup.Split(steps))
        {
            Check(group, facts, report);
            int command = group.Command.Value;
            bool setsFormat = command == Dcs.PixelFormat && group.Parameters.Length == 1;
            int[] parameters = setsFormat && facts.Sends18Bits ? [EighteenBits] : group.Parameters;
            string bytes = string.Concat(parameters.Select(parameter => $" 0x{parameter:X2},"));
            string comment = StandardNames.NameOf(command) is string name ? $" // {name}" : "";
            yield return command == Dcs.Nop && parameters.Length > 0
                ? $"0x00, {parameters.Length + 1}, 0x00,{bytes} // register 0"
                : $"0x{command:X2}, {parameters.Length},{bytes}{comment}";

            foreach (Step wait in group.Rest.Where(step => step.Kind == StepKind.Wait))
            {
                for (int left = wait.Value; left > 0; left -= byte.MaxValue)
                {
                    yield return $"InitTable.Wait, 1, {Math.Min(left, byte.MaxValue)},";
                }
            }
        }
    }

    // What a trace can say and a table cannot.
    private static void Check(CommandGroup group, ModuleFacts facts, Report report)
    {
        var (command, _, rest) = group;
        int parameters = group.Parameters.Length;
        if (parameters > byte.MaxValue - (command.Value == Dcs.Nop ? 1 : 0))
        {
            report.Error(command.Line, $"command 0x{command.Value:X2} has {parameters} parameters, "
                + "and a table holds 255; if they are pixels, delete them");
        }

        if (command.Value == Dcs.Nop && parameters > 0 && facts.Video is null)
        {
            report.Error(command.Line, "command 0x00 has parameters, but is NOP on the controllers that the library "
                + "drives over SPI or an 8080 bus; for a DSI panel, give --bus dsi");
        }
        else if (command.Value == Dcs.Nop && facts.Known?.RefusesNop == true)
        {
            report.Error(command.Line, $"command 0x00 (NOP) upsets a {facts.Controller}; delete it");
        }

        int lastParameter = rest.FindLastIndex(step => step.Kind == StepKind.Data);
        for (int i = 0; i < rest.Count; i++)
        {
            if (rest[i].Kind == StepKind.Reset)
            {
                report.Warn(rest[i].Line, "left out this move of the reset line: a table cannot hold one, "
                    + "and Open resets only before the first command");
            }

            if (rest[i].Kind == StepKind.Wait && i < lastParameter)
                report.Warn(rest[i].Line, $"moved this wait to after the parameters of command 0x{command.Value:X2}");
        }
    }

    // C#'s keywords are all in lower case, so a capital first letter avoids them.
    private static string Identifier(string name)
    {
        string plain = NotInIdentifier.Replace(name, "_").Trim('_');
        if (plain.Length > 0) plain = char.ToUpperInvariant(plain[0]) + plain[1..];
        return plain is [>= 'A', ..] and not ("MyModules" or "Controller" or "Controllers" or "InitTable" or "BusKind")
            ? plain
            : $"Module{plain}";
    }

    private static string Quote(string text) => $"\"{Escape(text)}\"";
    private static string Escape(string text) => NotPlain.Replace(text, match => $"\\u{(int)match.Value[0]:X4}");

    private static readonly Regex NotInIdentifier = new("[^A-Za-z0-9]+");
    private static readonly Regex NotPlain = new(@"[^ -~]|[""\\]");
}
