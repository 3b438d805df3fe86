namespace NfLcm.Cli.Init;

/// <summary>The last window that a listing sets, under an address mode. A side that it leaves alone is 0.</summary>
internal sealed record Window(int X, int Y, (int Width, int Height) Size, int Mode, int Line);

/// <summary>What a listing's own commands say about the module.</summary>
internal sealed class TableFacts
{
    private const int FlipRows = 0x80, FlipColumns = 0x40, SwapAxes = 0x20;

    public TableFacts(List<Step> steps)
    {
        (int First, int Count, int Line)? columns = null, rows = null;
        int? windowMode = null;
        foreach (CommandGroup group in CommandGroup.Split(steps))
        {
            Step command = group.Command;
            switch (command.Value, group.Parameters)
            {
                case (Dcs.AddressMode, [int mode]):
                    AddressMode = mode;
                    break;
                case (Dcs.PixelFormat, [int format]):
                    PixelFormat = (format, command.Line);
                    break;
                case (Dcs.ColumnAddress or Dcs.RowAddress, [int a, int b, int c, int d]):
                    int first = (a << 8) | b, last = (c << 8) | d;
                    if (command.Value == Dcs.ColumnAddress) columns = (first, last - first + 1, command.Line);
                    else rows = (first, last - first + 1, command.Line);
                    windowMode = AddressMode;
                    break;
            }
        }

        if ((columns ?? rows) is not { Line: int line } || columns?.Count <= 0 || rows?.Count <= 0) return;
        var (x, y) = (columns.GetValueOrDefault(), rows.GetValueOrDefault());
        int under = windowMode ?? AddressMode ?? 0;
        if ((under & SwapAxes) != 0) (x, y) = (y, x);
        Window = new Window(x.First, y.First, (x.Count, y.Count), under, Math.Min(line, rows?.Line ?? line));
    }

    public int? AddressMode { get; } // The last MADCTL, if there is one.
    public (int Value, int Line)? PixelFormat { get; }
    public Window? Window { get; }
    public bool IsLandscape => (AddressMode & SwapAxes) > 0;

    /// <summary>Where the glass starts at rotation 0; null if the window is not the glass.</summary>
    public (int X, int Y)? Offsets((int Width, int Height) glass, (int Width, int Height) memory)
    {
        // Many listings give the column after the last for the window's end.
        static bool Spans(int window, int side, int whole) => window == 0 ? side == whole : window - side is 0 or 1;
        if (Window is null) return null;
        if (!Spans(Window.Size.Width, glass.Width, memory.Width)) return null;
        if (!Spans(Window.Size.Height, glass.Height, memory.Height)) return null;

        int right = memory.Width - glass.Width - Window.X, bottom = memory.Height - glass.Height - Window.Y;
        if (right < 0 || bottom < 0) return null;

        // LcdModule turns a table for landscape back by a quarter.
        int upright = IsLandscape ? AddressMode!.Value ^ (SwapAxes | FlipColumns) : AddressMode ?? 0;
        int flips = upright ^ Window.Mode;
        return ((flips & FlipColumns) == 0 ? Window.X : right, (flips & FlipRows) == 0 ? Window.Y : bottom);
    }
}
