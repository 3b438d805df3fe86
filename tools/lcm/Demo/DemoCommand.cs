using System.CommandLine;
using System.Text;
using NfLcm.Samples;
using NfLcm.Simulation;
using NfLcm.Testing;

namespace NfLcm.Cli;

/// <summary><c>lcm demo</c>: runs the library against the simulator, and keeps the picture and the traffic.</summary>
internal sealed class DemoCommand : Command
{
    private static readonly string[] Scenes =
        ["showcase", "controls", "watch", "thermostat", "test-pattern", .. BenchmarkScenes.Names];
    private static readonly string[] Rotations = ["0", "90", "180", "270"];

    private readonly Option<string> _module = Flags.Module("the board's own display, or else all of them");
    private readonly Option<string> _board = Flags.Board("the first that fits");
    private readonly Option<string> _bus = Flags.Bus();
    private readonly Option<string> _rotation = new("--rotation") { HelpName = string.Join('|', Rotations), Description = "Degrees clockwise. The default is 0." };
    private readonly Option<string> _scene = Flags.OneOf("--scene", "S", Scenes, Scenes[0]);
    private readonly Option<string> _out = Flags.Out("DIR", "The folder for M.png and M.trace. The default is out.");
    private readonly Option<bool> _vcd = new("--vcd") { Description = "Also writes M.vcd, the SPI pins as a logic analyser would record them. It takes 100 MB or more." };

    public DemoCommand()
        : base("demo", "Runs the library against simulated panels, and writes a picture and a trace for each.")
    {
        foreach (Option option in new Option[] { _module, _board, _bus, _rotation, _scene, _out, _vcd }) Options.Add(option);
        SetAction(Run);
    }

    private static void Draw(Display display, string scene)
    {
        if (scene == "showcase") Showcase.Draw(display);
        else if (scene == "controls") new Controls(display).Screen.Update();
        else if (scene == "watch") WatchScene.Draw(display);
        else if (scene == "thermostat") ThermostatScene.Create(display).Screen.Update();
        else if (scene == "test-pattern") TestPattern.Draw(display);
        else BenchmarkScenes.Draw(display, scene);
    }

    // Writes path.png, path.trace and perhaps path.vcd.
    private static IReadOnlyList<Violation> Simulate(Wiring wiring, Rotation rotation, string scene, string title, string path, bool vcd)
    {
        using var files = new OutputFiles();
        using var text = new StringWriter();
        using var simulated = new SimulatedDisplay(wiring);
        TraceWriter trace = simulated.Panel.Trace = new TraceWriter(text);
        trace.Comment(title);
        VcdRecorder? recorder = vcd ? new VcdRecorder(simulated.Mcu, simulated.Connection.Pins, title, files.Create(path + ".vcd")) : null;

        Display display = simulated.Display;
        if (rotation != Rotation.Deg0) display.Rotation = rotation;
        trace.Comment($"begin {scene}", simulated.Mcu.Clock.Now);
        Draw(display, scene);

        // The trace ends before the display is disposed, so that a replay shows the same picture.
        trace.Flush();
        recorder?.Finish();
        files.Create(path + ".png").Write(simulated.Capture().ToPng());
        files.Create(path + ".trace").Write(Encoding.UTF8.GetBytes(text.ToString()));
        files.Commit();
        return simulated.Violations;
    }

    private int Run(ParseResult parsed)
    {
        TextWriter output = parsed.InvocationConfiguration.Output;
        string scene = Catalog.Find(Scenes, name => name, parsed.GetValue(_scene) ?? Scenes[0], "scene"), degrees = parsed.GetValue(_rotation) ?? Rotations[0];
        int turns = Array.IndexOf(Rotations, degrees);
        if (turns < 0) throw new InputException($"There is no rotation \"{degrees}\". Choose from {string.Join(", ", Rotations)}.");
        string folder = parsed.GetValue(_out) ?? "out";
        if (string.IsNullOrWhiteSpace(folder) || File.Exists(folder)) throw new InputException($"--out \"{folder}\" is not a folder.");

        bool broken = false;
        foreach (var (board, wiring) in Choose(parsed, output))
        {
            string title = $"{wiring.Module.Name} on {board.Name}, {Catalog.NameOf(wiring.Bus)}", path = Path.Combine(folder, wiring.Module.Name);
            bool vcd = parsed.GetValue(_vcd) && wiring.IsSpi;
            IReadOnlyList<Violation> violations = Simulate(wiring, (Rotation)turns, scene, $"{title}, rotation {degrees}", path, vcd);
            output.WriteLine($"{title}: {path}.png, {path}.trace{(vcd ? $", {path}.vcd" : "")}");
            if (!vcd && parsed.GetValue(_vcd)) output.WriteLine("  No VCD was written, as it records only SPI.");
            foreach (Violation violation in violations) output.WriteLine($"  {violation}");
            broken |= violations.Count > 0;
        }

        if (!broken) output.WriteLine("No rule was broken.");
        return broken ? ExitCode.RuleBroken : ExitCode.Fine;
    }

    // A module that was asked for must fit; of all the modules, those that do not are named and left out.
    private List<(Board, Wiring)> Choose(ParseResult parsed, TextWriter output)
    {
        Board? board = parsed.GetValue(_board) is string boardName ? Catalog.FindBoard(boardName) : null;
        LcdModule? only = parsed.GetValue(_module) is string name ? Catalog.FindModule(name) : board?.OwnModule;
        IReadOnlyList<LcdModule> modules = only is null ? Catalog.LooseModules : [only];
        BusKind? bus = parsed.GetValue(_bus) is string busName ? Catalog.FindBus(busName) : null;

        List<(Board, Wiring)> chosen = [];
        List<string> refusals = [];
        foreach (LcdModule module in modules)
        {
            try
            {
                chosen.Add(Catalog.Wire(module, bus ?? Hardware.FirstBus(module), board));
            }
            catch (InputException e)
            {
                refusals.Add(e.Message);
            }
        }

        if (chosen.Count == 0) throw new InputException(string.Join(Environment.NewLine, refusals));
        foreach (string refusal in refusals) output.WriteLine($"Skipped: {refusal}");
        return chosen;
    }
}
