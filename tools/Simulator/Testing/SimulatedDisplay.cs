using System.Runtime.CompilerServices;
using NfLcm.Simulation;

namespace NfLcm.Testing;

/// <summary>A module wired to a simulated MCU, for running screen code on the desktop.</summary>
/// <remarks>The MCU belongs to the thread or async flow that made it, so tests may run in parallel.</remarks>
public sealed class SimulatedDisplay : IDisposable
{
    private readonly Wiring _wiring;
    private Display? _display;

    /// <summary>Wires a module to an MCU of no particular kind, by the first bus that it has. DSI gets an ESP32-P4.</summary>
    public SimulatedDisplay(LcdModule module)
        : this(Hardware.PlainWiring(module ?? throw new ArgumentNullException(nameof(module))))
    {
    }

    /// <summary>Wires a module as described, to a model of the wiring's MCU and its firmware.</summary>
    /// <remarks>A wiring that shares pins with another display goes on the MCU that was last in use.</remarks>
    public SimulatedDisplay(Wiring wiring)
        : this(wiring, mcu: null)
    {
    }

    /// <summary>Takes any MCU, panel or board in place of those that the wiring implies.</summary>
    internal SimulatedDisplay(Wiring wiring, Firmware? mcu = null, PanelSpec? spec = null, BoardSpec? board = null)
    {
        _wiring = wiring ?? throw new ArgumentNullException(nameof(wiring));
        Mcu = mcu ?? (wiring.SharesPinsWith is null ? Hardware.McuFor(wiring) : Firmware.Current);
        Mcu.MakeCurrent();
        Panel = new Panel(spec ?? Hardware.PanelFor(wiring.Module), Mcu.Log);
        TableRules.Check(wiring.Module, Mcu.Log);
        board ??= Hardware.BoardFor(wiring);
        Connection = board is null
            ? Hardware.Connect(Mcu, Panel, wiring)
            : PanelConnection.Connect(Mcu, Panel, board.Pins);
        Parts = board?.AddParts?.Invoke(Mcu, Panel) ?? new BoardParts();
        Finger = new Finger(this, wiring.ChipSelectPin);
        if (Parts.Touch is not null) Finger.Connect(Parts.Touch);
        if (wiring.Bus != BusKind.Dsi) return;

        DsiHost = new EspLcd(Mcu, Panel);
        DsiHalf.Install(Mcu, DsiHost);
        Open = DsiExtensions.OpenDsi;
    }

    /// <summary>Gets the display, which is opened on first use. Code that opens its own display simply leaves this alone.</summary>
    public Display Display
    {
        get
        {
            Mcu.MakeCurrent();
            return _display ??= Open(_wiring);
        }
    }

    /// <summary>Gets a finger that presses the glass, for code that reads a touch panel.</summary>
    public Finger Finger { get; }

    /// <summary>Gets or sets whether pictures and snapshots are turned so that a rotated drawing is upright.</summary>
    public bool CapturesUpright { get; set; }

    /// <summary>Gets the rules of the controller and the firmware that have been broken so far.</summary>
    public IReadOnlyList<Violation> Violations
    {
        get
        {
            Panel.Settle();
            return [.. Mcu.Log.Violations];
        }
    }

    internal Func<Wiring, Display> Open { get; set; } = wiring => wiring.Open();

    internal Firmware Mcu { get; }

    internal Panel Panel { get; }

    internal PanelConnection Connection { get; }

    /// <summary>The other chips of a board with a display of its own.</summary>
    internal BoardParts Parts { get; }

    internal EspLcd? DsiHost { get; }

    /// <summary>How the drawing lies on the glass. A video panel is not told, as its picture is turned in the MCU.</summary>
    internal GlassView View => Panel.Spec.IsVideo
        ? GlassView.Turned(Panel.Spec, (int)(_display?.Rotation ?? Rotation.Deg0), _display?.Mirrored ?? false)
        : GlassView.Addressed(Panel.Spec, Panel.Registers);

    /// <summary>Gets what the glass shows now: in its native orientation, unless <see cref="CapturesUpright"/>.</summary>
    public Picture Capture() => CapturesUpright ? View.Upright(Panel.Render()) : Panel.Render();

    /// <summary>Compares the glass with a PNG. If they differ, NAME.actual.png and NAME.diff.png are written beside it.</summary>
    /// <remarks>With the environment variable LCM_UPDATE_SNAPSHOTS set to 1, the PNG is written instead.</remarks>
    /// <param name="path">The PNG. A relative path starts at the folder of the calling source file.</param>
    /// <param name="sourceFile">Filled in by the compiler.</param>
    /// <exception cref="SnapshotException">The pictures differ, the PNG is missing or unreadable, or no display was opened on this panel.</exception>
    public void MatchSnapshot(string path, [CallerFilePath] string sourceFile = "")
    {
        ArgumentException.ThrowIfNullOrEmpty(path);

        // Such a picture is black whatever the code draws, so a snapshot of it would pass for ever.
        if (Panel.Commands == 0) throw new SnapshotException("Nothing has reached the panel. Draw on Display, or give SimulatedDisplay the wiring that your code opens.");
        string? note = Panel.IsShowing ? null : "The glass is dark: the display is disposed, asleep, off or unlit.";
        Snapshots.Match(Capture(), Snapshots.Locate(path, sourceFile), update: Environment.GetEnvironmentVariable(Snapshots.UpdateVariable) == "1", note);
    }

    /// <summary>Makes the panel lose its settings and its picture, as a dip in the supply does.</summary>
    public void BrownOut() => Panel.BrownOut();

    /// <summary>Disposes the display, if <see cref="Display"/> opened one.</summary>
    public void Dispose()
    {
        Mcu.MakeCurrent();
        _display?.Dispose();
    }
}
