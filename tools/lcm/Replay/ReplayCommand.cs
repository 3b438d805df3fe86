using System.CommandLine;
using System.Globalization;

namespace NfLcm.Cli;

/// <summary><c>lcm replay</c>: shows what recorded traffic puts on the glass, and what is wrong with it.</summary>
internal sealed class ReplayCommand : Command
{
    private const int LongestSide = 2048;

    private readonly Argument<string> _file = new("FILE") { Description = "A trace, or a logic analyser's capture of SPI as VCD or CSV. It may be gzipped." };
    private readonly Option<string> _module = Flags.Module("the one whose init the file holds, or else a plain panel");
    private readonly Option<string> _out = Flags.Out("FILE.png", "The picture to write.");
    private readonly Option<string> _size = new("--size") { HelpName = "WxH", Description = "Replays to a plain panel with this much frame memory, in place of a module. A plain panel is 240x320 by default." };
    private readonly Option<string> _start = new("--start") { HelpName = "cold|running", Description = "The panel's state when the recording begins. The default is told from the traffic." };
    private readonly CaptureOptions _capture = new();

    public ReplayCommand()
        : base("replay", "Shows what recorded traffic puts on the glass, and explains why it is blank or wrong.")
    {
        _out.Required = true;
        Arguments.Add(_file);
        foreach (Option option in new[] { _module, _out, _size, _start }.Concat(_capture.All)) Options.Add(option);
        SetAction(Run);
    }

    private static (int Width, int Height) ParseSize(string text)
    {
        return text.Split('x', 'X', '×') is [string width, string height] && (Side(width), Side(height)) is ( > 0, > 0) size
            ? size
            : throw new InputException($"--size \"{text}\" is not a size such as 320x480, of at most {LongestSide} a side.");

        static int Side(string digits) => int.TryParse(digits, CultureInfo.InvariantCulture, out int side) && side <= LongestSide ? side : 0;
    }

    private int Run(ParseResult parsed)
    {
        string path = parsed.GetRequiredValue(_file), picture = parsed.GetRequiredValue(_out);
        LcdModule? module = parsed.GetValue(_module) is string name ? Catalog.FindModule(name) : null;
        string? sizeText = parsed.GetValue(_size);
        var size = ParseSize(sizeText ?? "240x320");
        bool? running = parsed.GetValue(_start) is string state ? Catalog.Find(["cold", "running"], choice => choice, state, "start") == "running" : null;
        if (module is not null && sizeText is not null) throw new InputException("A module has its own size; give --module or --size, not both.");
        if (!picture.EndsWith(".png", StringComparison.OrdinalIgnoreCase)) throw new InputException($"--out {picture} must end in .png.");
        if (OutputFiles.SameFile(picture, path)) throw new InputException($"{path} would be overwritten; give the output another name.");

        using var file = TrafficFile.Open(path);
        IRecording recording = Load(file, parsed, module);
        var replay = new Replay(recording, module, size, running);
        LcdModule? recognised = module is null && sizeText is null ? replay.Recognise() : null;
        if (recognised is not null) replay = new Replay(recording, recognised, size, running);
        OutputFiles.Write([(picture, replay.Picture.ToPng())]);

        TextWriter output = parsed.InvocationConfiguration.Output;
        output.WriteLine($"{picture}: {replay.Summary}");
        if (recognised is not null) output.WriteLine("Note: The module was recognised by its init. If you have another, give --module or --size.");
        foreach (string line in replay.Report()) output.WriteLine(line);
        return replay.BrokeRule ? ExitCode.RuleBroken : ExitCode.Fine;
    }

    private IRecording Load(TrafficFile file, ParseResult parsed, LcdModule? module)
    {
        if (file.Format != TrafficFormat.Trace) return new Capture(file, _capture, parsed, module);
        var trace = new TraceRecording(file);
        return _capture.All.FirstOrDefault(option => parsed.GetValue(option) is not null) is Option unused
            ? throw new InputException($"{unused.Name} is for VCD and CSV captures, but {file.Name} is a trace.")
            : trace;
    }
}
