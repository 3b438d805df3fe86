using System.CommandLine;

namespace NfLcm.Cli;

/// <summary><c>lcm replay</c>: shows what recorded traffic puts on the glass, and what is wrong with it.</summary>
internal sealed class ReplayCommand : Command
{
    private const int LongestSide = 2048;

    private readonly Argument<string> _file = new("FILE")
    {
        Description =
            "A trace, or a logic analyser's capture of SPI: PulseView's .sr, or VCD or CSV, which may be gzipped. "
            + "A capture may hold 4 GB unpacked, and a trace 256 MB.",
    };
    private readonly Option<string> _module =
        Flags.Module("the bare module whose init the file holds, or else a plain panel, so name a breakout or a board");
    private readonly Option<string> _out = Flags.Out("FILE.png", "The picture to write.");
    private readonly Option<string> _memory = new("--memory") { HelpName = "WxH", Description = "Replays to a plain panel with this much frame memory, in place of a module. A plain panel is 240x320 by default." };
    private readonly Option<string> _start = new("--start") { HelpName = "cold|running", Description = "The panel's state when the recording begins. The default is told from the traffic." };
    private readonly CaptureOptions _capture = new();

    public ReplayCommand()
        : base("replay", "Shows what recorded traffic puts on the glass, and explains why it is blank or wrong.")
    {
        _out.Required = true;
        Arguments.Add(_file);
        foreach (Option option in new[] { _module, _out, _memory, _start }.Concat(_capture.All)) Options.Add(option);
        SetAction(Run);
    }

    private int Run(ParseResult parsed)
    {
        string path = parsed.GetRequiredValue(_file), picture = parsed.GetRequiredValue(_out);
        LcdModule? module = parsed.GetValue(_module) is string name ? Catalog.FindModule(name) : null;
        string? memoryText = parsed.GetValue(_memory);
        var memory = Flags.ParseSize(_memory.Name, memoryText ?? "240x320", LongestSide);
        bool? running = parsed.GetValue(_start) is string state ? Catalog.Find(["cold", "running"], choice => choice, state, "start") == "running" : null;
        if (module is not null && memoryText is not null) throw new InputException("A module has its own frame memory; give --module or --memory, not both.");
        if (!picture.EndsWith(".png", StringComparison.OrdinalIgnoreCase)) throw new InputException($"--out {picture} must end in .png.");
        OutputFiles.Protect(path, picture);

        using var file = TrafficFile.Open(path, parsed.InvocationConfiguration.Error);
        IRecording recording = Load(file, parsed, module);
        var replay = new Replay(recording, module, memory, running);
        LcdModule? recognised = module is null && memoryText is null ? replay.Recognise() : null;
        if (recognised is not null) replay = new Replay(recording, recognised, memory, running);
        OutputFiles.Write([(picture, replay.Picture.ToPng())]);

        TextWriter output = parsed.InvocationConfiguration.Output;
        output.WriteLine($"{picture}: {replay.Summary}");
        if (recognised is not null) output.WriteLine("Note: The module was recognised by its init. If you have another, give --module or --memory.");
        foreach (string line in replay.Report()) output.WriteLine(line);
        return replay.FoundFault ? ExitCode.RuleBroken : ExitCode.Fine;
    }

    private IRecording Load(TrafficFile file, ParseResult parsed, LcdModule? module)
    {
        if (file.Format != TrafficFormat.Trace) return new Capture(file, _capture, parsed, module);
        var trace = new TraceRecording(file);
        return _capture.All.FirstOrDefault(option => parsed.GetValue(option) is not null) is Option unused
            ? throw new InputException($"{unused.Name} is for VCD and CSV captures and .sr files, "
                + $"but {file.Name} is a trace.")
            : trace;
    }
}
