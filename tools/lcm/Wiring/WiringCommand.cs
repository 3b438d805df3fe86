using System.CommandLine;
using System.Text;
using NfLcm.Testing;

namespace NfLcm.Cli;

/// <summary><c>lcm wiring</c>: what to connect to what.</summary>
internal sealed class WiringCommand : Command
{
    private readonly Option<string> _module = Flags.Module(fallback: null);
    private readonly Option<string> _board = Flags.Board(fallback: null);
    private readonly Option<string> _bus = Flags.Bus();
    private readonly Option<string> _out = Flags.Out("FILE.svg", "Also draws the wiring.");

    public WiringCommand()
        : base("wiring", "Shows what to connect each pin of a module to.")
    {
        foreach (Option option in new Option[] { _module, _board, _bus, _out }) Options.Add(option);
        SetAction(Run);
    }

    private int Run(ParseResult parsed)
    {
        LcdModule module = Catalog.FindModule(parsed.GetRequiredValue(_module));
        BusKind bus = parsed.GetValue(_bus) is string name ? Catalog.FindBus(name) : Hardware.FirstBus(module);
        var (board, wiring) = Catalog.Wire(module, bus, Catalog.FindBoard(parsed.GetRequiredValue(_board)));
        string? path = parsed.GetValue(_out);
        if (path?.EndsWith(".svg", StringComparison.OrdinalIgnoreCase) == false) throw new InputException($"--out {path} must end in .svg.");

        var plan = new WiringPlan(board.Name, wiring);
        if (path is not null) OutputFiles.Write([(path, Encoding.UTF8.GetBytes(WiringSvg.Draw(plan)))]);

        TextWriter output = parsed.InvocationConfiguration.Output;
        WiringText.Write(plan, output);
        if (path is not null) output.WriteLine($"{output.NewLine}Drawn in {path}");
        return ExitCode.Fine;
    }
}
