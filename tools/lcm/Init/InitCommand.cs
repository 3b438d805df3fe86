using System.CommandLine;
using System.Text;

namespace NfLcm.Cli.Init;

/// <summary>lcm init: turns a vendor's listing into a trace or a module definition.</summary>
internal sealed class InitCommand : Command
{
    private static readonly string[] Formats = ["trace", "csharp"];

    private readonly Argument<string> _file = new("FILE") { Description = "A datasheet's text, or a source file, that holds the listing." };
    private readonly Option<string> _format = Flag<string>("--format", string.Join('|', Formats), "A trace, which is the default, or a module definition to compile.");
    private readonly Option<string> _out = Flags.Out("FILE", "The file to write; a .cs file for csharp. The default is standard output.");
    private readonly Option<string> _listing = Flag<string>("--listing", "NAME|LINE", "The start-up function, if the file has several.");
    private readonly Option<string[]> _define = Flag<string[]>("--define", "NAME=VALUE", "A value for a name in the listing; 0 also counts as not defined.");
    private readonly Option<string> _name = Flag<string>("--name", "PART", "For csharp: the module's part number.");
    private readonly Option<string> _controller = Flag<string>("--controller", "CHIP", "For csharp: the controller, such as ST7789.");
    private readonly Option<string> _bus = Flags.Bus("For csharp: the module's bus. The default is spi4, or dsi if the text names only that.");
    private readonly Option<string> _size = Flag<string>("--size", "WxH", "For csharp: the glass's columns and rows, unrotated.");
    private readonly Option<string> _memory = Flag<string>("--memory", "WxH", "For csharp: the controller's frame memory.");
    private readonly (Role Role, Option<string[]> Option)[] _roles =
    [
        (Role.Command, Flag<string[]>("--command", "NAME", "A function that sends a command, and any parameters given with it.")),
        (Role.Data, Flag<string[]>("--data", "NAME", "A function that sends parameters.")),
        (Role.Delay, Flag<string[]>("--delay", "NAME", "A function that waits.")),
        (Role.Reset, Flag<string[]>("--reset", "NAME", "The reset pin, or the function that sets it.")),
        (Role.Count, Flag<string[]>("--count", "NAME", "A function that announces the next command's length.")),
        (Role.Ignore, Flag<string[]>("--ignore", "NAME", "A function to leave out.")),
    ];

    public InitCommand()
        : base("init", "Turns a vendor's init listing into a trace or a module definition.")
    {
        _format.CompletionSources.Add(Formats);
        Add(_file);
        foreach (Option option in (Option[])[_format, _out, _listing, _define, .. _roles.Select(role => role.Option), _name, _controller, _bus, _size, _memory]) Add(option);
        SetAction(Run);
    }

    private static Option<T> Flag<T>(string name, string value, string description) => new(name) { HelpName = value, Description = description };

    private static void CheckOutput(string path, string input, bool csharp)
    {
        if (string.IsNullOrWhiteSpace(path)) throw new InputException("--out is empty.");
        OutputFiles.Protect(input, path);
        if (csharp != path.EndsWith(".cs", StringComparison.OrdinalIgnoreCase))
        {
            throw new InputException(csharp ? $"--out {path} must end in .cs." : $"--out {path} would hold a trace; add --format csharp.");
        }

        // Users complete a definition by hand.
        if (csharp && File.Exists(path)) throw new InputException($"{path} exists and may hold your edits; delete it, or give --out another name.");
    }

    private int Run(ParseResult parsed)
    {
        string path = parsed.GetRequiredValue(_file);
        bool csharp = Catalog.Find(Formats, name => name, parsed.GetValue(_format) ?? Formats[0], "format") == "csharp";
        string? output = parsed.GetValue(_out);
        if (output is not null) CheckOutput(output, path, csharp);
        foreach (Option<string> option in new[] { _name, _controller, _bus, _size, _memory })
        {
            if (parsed.GetValue(option) is not string value) continue;
            if (!csharp) throw new InputException($"{option.Name} has no effect on a trace; add --format csharp.");
            if (string.IsNullOrWhiteSpace(value)) throw new InputException($"{option.Name} is empty.");
        }

        var given = new Given(parsed.GetValue(_name), parsed.GetValue(_controller), parsed.GetValue(_bus), parsed.GetValue(_size), parsed.GetValue(_memory));
        Hints hints = ReadHints(parsed);
        string text = TextFile.Read(path).Text;
        var report = new Report(path);
        string? result = null;
        if (Listing.Read(text, hints, report) is Listing listing)
        {
            result = csharp
                ? CSharpFormat.Write(listing.Steps, ModuleFacts.Find(path, text, listing, given), report)
                : TraceFormat.Write(listing.Steps);
        }

        report.WriteTo(parsed.InvocationConfiguration.Error);
        if (report.HasErrors) return ExitCode.BadInput;
        if (output is not null) OutputFiles.Write([(output, Encoding.UTF8.GetBytes(result ?? ""))]);
        parsed.InvocationConfiguration.Output.Write(output is null ? result : $"{output}: {(csharp ? "a module definition" : "a trace")}{Environment.NewLine}");
        return ExitCode.Fine;
    }

    private Hints ReadHints(ParseResult parsed)
    {
        var values = new Dictionary<string, long>();
        foreach (string definition in parsed.GetValue(_define) ?? [])
        {
            string[] parts = definition.Split('=', 2, StringSplitOptions.TrimEntries);
            long? value = parts.Length == 1 ? 1 : Constants.ParseNumber(parts[1]);
            if (value is null || parts[0] is "" or [<= '9', ..]) throw new InputException($"--define {definition} is not a name and a number; write it as in USE_HORIZONTAL=0.");
            values[parts[0]] = value.Value;
        }

        (Name Name, Role Role)[] roles = [.. _roles.SelectMany(role => (parsed.GetValue(role.Option) ?? []).Select(name => (new Name(name), role.Role)))];
        foreach (var group in roles.GroupBy(role => role.Name.Key))
        {
            if (group.Key.Length == 0) throw new InputException($"\"{group.First().Name}\" is not a function's name.");
            if (group.Select(role => role.Role).Distinct().Order().ToArray() is not ([_] or [Role.Command, Role.Count]))
            {
                throw new InputException($"{group.First().Name} is given more than one role; keep one.");
            }
        }

        return new Hints(roles, values, parsed.GetValue(_listing));
    }
}
