using System.CommandLine;
using NfLcm.Simulation;
using NfLcm.Testing;

namespace NfLcm.Cli;

/// <summary><c>lcm replay</c>: shows what recorded traffic puts on the glass, and what is wrong with it.</summary>
internal sealed class ReplayCommand : Command
{
    private readonly Argument<string> _file = new("FILE") { Description = "A trace, which may be gzipped." };
    private readonly Option<string> _module = new("--module") { HelpName = "M", Description = "The module's part number.", Required = true };
    private readonly Option<string> _out = new("--out") { HelpName = "FILE.png", Description = "The picture to write.", Required = true };

    public ReplayCommand()
        : base("replay", "Shows what recorded traffic puts on the glass, and the rules that it breaks.")
    {
        Arguments.Add(_file);
        Options.Add(_module);
        Options.Add(_out);
        SetAction(Run);
    }

    // Things that explain the picture but break no rule.
    private static IEnumerable<string> Notes(Trace trace, Panel panel)
    {
        if (!trace.HasTiming) yield return "The trace has no waits, so timing was not judged.";
        if (!panel.IsShowing) yield return $"The glass is dark: the controller ends {(panel.InReset ? "in reset" : panel.Registers.IsAwake ? "with the display off" : "asleep")}.";
        if (panel.CountGarbage() is > 0 and int pixels) yield return $"{pixels} pixels were never written, and show power-on noise.";
    }

    private int Run(ParseResult parsed)
    {
        string file = parsed.GetRequiredValue(_file), picture = parsed.GetRequiredValue(_out);
        LcdModule module = Catalog.FindModule(parsed.GetRequiredValue(_module));
        if (!picture.EndsWith(".png", StringComparison.OrdinalIgnoreCase)) throw new InputException($"--out {picture} must end in .png.");
        if (OutputFiles.SameFile(picture, file)) throw new InputException($"{file} would be overwritten; give the output another name.");

        Trace trace = TraceReader.Parse(TrafficFile.Read(file), file);
        var panel = new Panel(Hardware.PanelFor(module));
        trace.Play(panel);
        OutputFiles.Write([(picture, panel.Render().ToPng())]);

        TextWriter output = parsed.InvocationConfiguration.Output;
        output.WriteLine($"{picture}: {module.Name} after {panel.Commands} commands and {panel.Bytes - panel.Commands} bytes of data");
        foreach (string note in Notes(trace, panel)) output.WriteLine($"Note: {note}");
        foreach (Violation violation in panel.Log.Violations) output.WriteLine(violation);
        if (panel.Log.Violations.Count > 0) return ExitCode.RuleBroken;
        output.WriteLine("No rule was broken.");
        return ExitCode.Fine;
    }
}
