namespace NfLcm.Cli.Init;

/// <summary>What the user said about the module, as typed; null for what is to be found in the text.</summary>
internal sealed record Given(string? Name, string? Controller, string? Bus, string? Size, string? Memory);

/// <summary>What a definition needs beside its table: from the user, or else from the listing's text.</summary>
internal sealed class ModuleFacts
{
    private readonly TableFacts _table;

    /// <exception cref="InputException">What the user gave is malformed, or does not go together.</exception>
    public ModuleFacts(string path, string text, Listing listing, Given given)
    {
        var plain = new PlainText(text);
        var found = new TextFacts(plain, listing, Assumptions);
        _table = new TableFacts(listing.Steps);
        Name = given.Name ?? Path.GetFileNameWithoutExtension(path);
        if (given.Name is null) Assumptions.Add((0, $"took the name {Name} from the file's; --name sets it"));
        Controller = (given.Controller ?? found.Controller(path)).ToUpperInvariant();
        Bus = given.Bus is null ? found.Bus() : Catalog.FindBus(given.Bus);
        if (Bus == BusKind.Dsi && given.Memory is not null)
        {
            throw new InputException("--memory has no effect on a DSI module, whose picture is in the MCU; "
                + "remove it, or give another --bus.");
        }

        Known = Bus == BusKind.Dsi ? null : KnownController.Find(Controller);
        var memory = given.Memory is null
            ? Known?.Memory
            : Flags.ParseSize("--memory", given.Memory, TextFacts.LongestSide);
        Size = given.Size is null
            ? found.Size(_table, memory)
            : Upright(Flags.ParseSize("--size", given.Size, TextFacts.LongestSide));
        if (Bus == BusKind.Dsi)
        {
            Video = VideoFacts.Find(plain, Assumptions);
            return;
        }

        Memory = memory ?? GuessMemory();
        Place();
        NoteColours();
        IsRound = Controller.StartsWith("GC9A01", StringComparison.Ordinal) && Size == (240, 240);
        if (IsRound)
            Assumptions.Add((0, "assumed round glass, as on most GC9A01 modules; if it is square, remove IsRound"));
    }

    public List<(int Line, string Text)> Assumptions { get; } = []; // Each fact that the user did not give.
    public string Name { get; }
    public string Controller { get; }
    public KnownController? Known { get; }
    public BusKind Bus { get; }
    public (int Width, int Height) Size { get; }
    public (int Width, int Height) Memory { get; }
    public (int X, int Y) Offsets { get; private set; }
    public bool IsRound { get; }
    public VideoFacts? Video { get; } // Set for a DSI module.

    /// <summary>The library's own description of the controller, if it has one that fits.</summary>
    public string? BuiltInController => Known?.Memory == Memory ? Known?.Expression : null;

    public bool Sends18Bits => Known?.Needs18BitsOnSpi == true && Bus is BusKind.Spi4 or BusKind.Spi3;

    /// <summary>Whether the definition uses something of the package NfLcm.Panels.</summary>
    public bool NeedsPanels => Sends18Bits || (BuiltInController is not null && Known!.IsInPanelsPackage);

    // A definition gives the glass unrotated, and a table for landscape shows which way that is.
    private (int, int) Upright((int Width, int Height) size)
    {
        var turned = (size.Height, size.Width);
        if (!_table.IsLandscape || size == turned || _table.Window?.Size != turned) return size;
        string note = $"took the glass to be {size.Height}x{size.Width} unrotated, as the listing's window shows";
        Assumptions.Add((_table.Window!.Line, note));
        return turned;
    }

    private (int, int) GuessMemory()
    {
        Window? window = _table.Window?.Size == Size ? _table.Window : null;
        (int Width, int Height) centred = (Size.Width + (2 * window?.X ?? 0), Size.Height + (2 * window?.Y ?? 0));
        if (Math.Max(centred.Width, centred.Height) > TextFacts.LongestSide) centred = Size;
        Assumptions.Add((0, centred == Size
            ? "assumed that the controller's memory is the size of the glass; --memory sets it"
            : $"assumed a memory of {centred.Width}x{centred.Height}, with the glass in its middle; --memory sets it"));
        return centred;
    }

    private void Place()
    {
        if (Size.Width > Memory.Width || Size.Height > Memory.Height)
        {
            throw new InputException($"a glass of {Size.Width}x{Size.Height} does not fit the {Controller}'s memory of "
                + $"{Memory.Width}x{Memory.Height}; check --size, --controller and --memory. "
                + "Give the size unrotated, even if the module is used in landscape.");
        }

        if (Size == Memory) return;
        if (_table.Offsets(Size, Memory) is (int x, int y) offsets)
        {
            Offsets = offsets;
            Assumptions.Add((_table.Window!.Line, $"took OffsetX = {x} and OffsetY = {y} from the listing's window"));
            return;
        }

        string reason = _table.Window is { Size: ( > 0, > 0) } window
            ? $", as the window of {window.Size.Width}x{window.Size.Height} is not the glass"
            : "";
        Assumptions.Add((_table.Window?.Line ?? 0, "assumed that the glass starts at the corner of the "
            + $"{Memory.Width}x{Memory.Height} memory{reason}; if the picture is shifted, set OffsetX and OffsetY"));
    }

    private void NoteColours()
    {
        const int FormatBits = 0x07, EighteenBits = 6;
        int line = _table.PixelFormat?.Line ?? 0;
        if (Sends18Bits)
        {
            Assumptions.Add((line, $"chose 18-bit pixels, as the {Controller} takes no RGB565 over SPI; "
                + "that makes images slower"));
        }
        else if ((_table.PixelFormat?.Value & FormatBits) >= EighteenBits && Known is null
            && Bus is BusKind.Spi4 or BusKind.Spi3)
        {
            Assumptions.Add((line, "assumed that the controller takes RGB565, although the listing sets more bits a "
                + "pixel; if it does not, give it the SpiPixelConverter of Controllers.Ili9488"));
        }

        if (_table.AddressMode is not null) return;
        Assumptions.Add((0, "found no address mode (0x36) in the table, which leaves the colour order unset; "
            + "if red and blue are swapped, set ColorOrder = ColorOrder.Bgr"));
    }
}
