using System.CommandLine;
using System.Text;

namespace NfLcm.Cli.Init;

/// <summary>lcm init: turns a vendor's listing into a trace or a module definition.</summary>
internal sealed class InitCommand : Command
{
    private const int LimitMegabytes = 2;
    private static readonly string[] Formats = ["trace", "csharp"];

    private readonly Argument<string> _file =
        new("FILE") { Description = "A datasheet's text, source, a device tree or a panel-mipi-dbi file; up to 2 MB." };

    private readonly Option<string> _format =
        Flag("--format", string.Join('|', Formats), "A trace, the default, or a module definition to compile.");

    private readonly Option<string> _out =
        Flags.Out("FILE", "The file to write; a .cs file for csharp. The default is standard output.");

    private readonly Option<string> _listing =
        Flag("--listing", "NAME|LINE", "The start-up function or table. Several, with commas between, run in turn.");

    private readonly Option<string> _layout = Flag("--layout", "NAME", "A flat table's layout, if several fit.");

    private readonly Option<string[]> _define =
        Repeated("--define", "A value for a name in the listing; 0 also counts as not defined.", "NAME=VALUE");

    private readonly Option<string> _name = Flag("--name", "PART", "For csharp: the module's part number.");
    private readonly Option<string> _controller = Flag("--controller", "CHIP", "For csharp: the chip, such as ST7789.");
    private readonly Option<string> _size = Flag("--size", "WxH", "For csharp: the glass's size, unrotated.");
    private readonly Option<string> _memory = Flag("--memory", "WxH", "For csharp: the controller's frame memory.");

    private readonly Option<string> _bus =
        Flags.Bus("For csharp: the module's bus. The default is spi4, or dsi if the text names only that.");

    private readonly (Role Role, Option<string[]> Option)[] _roles =
    [
        (Role.Command, Repeated("--command", "A function that sends a command, and any parameters given with it.")),
        (Role.Data, Repeated("--data", "A function that sends parameters.")),
        (Role.Delay, Repeated("--delay", "A function that waits.")),
        (Role.Reset, Repeated("--reset", "The reset pin, or the function that sets it.")),
        (Role.Count, Repeated("--count", "A function that announces the next command's length.")),
        (Role.Ignore, Repeated("--ignore", "A function to leave out.")),
    ];

    public InitCommand()
        : base("init", "Turns a vendor's init listing into a trace or a module definition.")
    {
        _format.CompletionSources.Add(Formats);
        Add(_file);
        Option[] forListing = [_format, _out, _listing, _layout, _define, .. _roles.Select(role => role.Option)];
        foreach (Option option in forListing.Concat(ForDefinition)) Add(option);
        SetAction(Run);
    }

    private Option<string>[] ForDefinition => [_name, _controller, _bus, _size, _memory];

    private static Option<string> Flag(string name, string value, string description) =>
        new(name) { HelpName = value, Description = description };

    private static Option<string[]> Repeated(string name, string description, string value = "NAME") =>
        new(name) { HelpName = value, Description = description };

    private static void CheckOutput(string path, string input, bool csharp)
    {
        if (string.IsNullOrWhiteSpace(path)) throw new InputException("--out is empty.");
        OutputFiles.Protect(input, path);
        if (csharp != path.EndsWith(".cs", StringComparison.OrdinalIgnoreCase))
        {
            throw new InputException(csharp
                ? $"--out {path} must end in .cs."
                : $"--out {path} would hold a trace; add --format csharp.");
        }

        // Users complete a definition by hand.
        if (csharp && File.Exists(path))
            throw new InputException($"{path} exists and may hold your edits; delete it, or give --out another name.");
    }

    private int Run(ParseResult parsed)
    {
        string path = parsed.GetRequiredValue(_file);
        bool csharp = Catalog.Find(Formats, name => name, parsed.GetValue(_format) ?? Formats[0], "format") == "csharp";
        string? output = parsed.GetValue(_out);
        if (output is not null) CheckOutput(output, path, csharp);
        foreach (Option<string> option in ForDefinition)
        {
            if (parsed.GetValue(option) is not string value) continue;
            if (!csharp) throw new InputException($"{option.Name} has no effect on a trace; add --format csharp.");
            if (string.IsNullOrWhiteSpace(value)) throw new InputException($"{option.Name} is empty.");
        }

        string? Of(Option<string> option) => parsed.GetValue(option);
        var given = new Given(Of(_name), Of(_controller), Of(_bus), Of(_size), Of(_memory));
        Hints hints = ReadHints(parsed) with { IsForDefinition = csharp };
        byte[] bytes = TextFile.ReadBytes(path, LimitMegabytes);
        bool isFirmware = MipiDbiFile.IsFirmware(bytes);
        string text = isFirmware ? "" : TextFile.Decode(bytes, path).Text;
        var report = new Report();
        var reader = new ListingReader(hints, report);
        Listing? listing = isFirmware ? reader.Read([MipiDbiFile.ReadFirmware(bytes)]) : reader.Read(path, text);
        string result = listing is null ? ""
            : csharp ? CSharpFormat.Write(listing.Steps, new ModuleFacts(path, text, listing, given), report)
            : TraceFormat.Write(listing.Steps);

        report.WriteTo(parsed.InvocationConfiguration.Error, path);
        if (report.HasErrors) return ExitCode.BadInput;
        if (output is not null) OutputFiles.Write([(output, Encoding.UTF8.GetBytes(result))]);
        TextWriter console = parsed.InvocationConfiguration.Output;
        if (output is null) console.Write(result);
        else console.WriteLine($"{output}: {(csharp ? "a module definition" : "a trace")}");
        return ExitCode.Fine;
    }

    private Hints ReadHints(ParseResult parsed)
    {
        var values = new Dictionary<string, long>();
        foreach (string definition in parsed.GetValue(_define) ?? [])
        {
            string[] parts = definition.Split('=', 2, StringSplitOptions.TrimEntries);
            long? value = parts.Length == 1 ? 1 : Literals.Integer(parts[1]);
            if (value is null || parts[0] is "" or [<= '9', ..])
            {
                throw new InputException($"--define {definition} is not a name and a number; "
                    + "write it as in USE_HORIZONTAL=0.");
            }

            values[parts[0]] = value.Value;
        }

        (Name Name, Role Role)[] roles =
            [.. _roles.SelectMany(role =>
                (parsed.GetValue(role.Option) ?? []).Select(name => (new Name(name), role.Role)))];
        foreach (var group in roles.GroupBy(role => role.Name.Key))
        {
            if (group.Key.Length == 0) throw new InputException($"\"{group.First().Name}\" is not a function's name.");
            if (group.Select(role => role.Role).Distinct().Order().ToArray() is not ([_] or [Role.Command, Role.Count]))
                throw new InputException($"{group.First().Name} is given more than one role; keep one.");
        }

        Layout? layout = parsed.GetValue(_layout) is string chosen
            ? Catalog.Find([.. Layout.Names], entry => entry.Name, chosen, "layout").Layout
            : null;
        return new Hints(roles, values, parsed.GetValue(_listing), layout);
    }
}
