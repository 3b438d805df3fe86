using NfLcm.Simulation;

namespace NfLcm.Testing;

/// <summary>
/// Presses the glass of a <see cref="SimulatedDisplay"/>. The real touch driver reads it off the pins.
/// </summary>
/// <remarks>
/// Points are those that you draw at, in the display's current rotation.
/// An XPT2046 on an SPI bus is there as soon as your code opens it, and needs no calibration.
/// </remarks>
public sealed class Finger
{
    private const int PollMilliseconds = 10, PollsToSettle = 8, DragPixelsPerPoll = 4;

    private readonly SimulatedDisplay _simulated;
    private readonly Xpt2046Socket _socket;
    private readonly ResistiveSheet _perfectSheet;
    private readonly TouchQueue _queue = new();
    private readonly PriorityQueue<Action, (long Time, long Order)> _planned = new();
    private long _plans;
    private ITouchSensor _sensor;
    private long _progressAtLastLook;

    internal Finger(SimulatedDisplay simulated, int displayChipSelect)
    {
        _simulated = simulated;

        // Uncalibrated readings land on the very pixel if the plates dwarf the chip's switches,
        // and end a quarter of a pixel inside the glass.
        _perfectSheet = new ResistiveSheet(Glass.Width, Glass.Height)
        {
            Border = -0.25 / Math.Max(Glass.Width, Glass.Height),
            XPlateOhms = 1_000_000,
            YPlateOhms = 25_000,
            FingerOhms = 25_000,
        };
        _sensor = _perfectSheet;
        _sensor.Measuring = FollowQueue;
        _socket = new Xpt2046Socket(simulated.Mcu, _perfectSheet, displayChipSelect);
        simulated.Mcu.Attach(_socket);
    }

    /// <summary>
    /// Gets or sets whether the finger taps the crosses of <c>Calibrate</c> by itself. It does by default.
    /// </summary>
    public bool TapsCalibrationCrosses { get; set; } = true;

    private PanelSpec Glass => _simulated.Panel.Spec;

    /// <summary>Wires an XPT2046 to just these pins, so that code which opens other pins finds none.</summary>
    /// <remarks>One on plain pins, or with its PENIRQ pin, needs this.</remarks>
    public void ConnectXpt2046(int clockPin, int mosiPin, int misoPin, int chipSelectPin, int interruptPin = -1)
    {
        var pins = new SpiPins(clockPin, misoPin, mosiPin);
        _ = new Xpt2046Chip(_simulated.Mcu, _perfectSheet, pins, chipSelectPin) { InterruptPin = interruptPin };
        Connect(_perfectSheet);
    }

    /// <summary>Wires a bare four-wire panel to these pins. Like a real one, it needs <c>Calibrate</c>.</summary>
    public void ConnectFourWire(int xPlusPin, int xMinusPin, int yPlusPin, int yMinusPin)
    {
        // The resistors are those that the manual asks for, where the ADC does not reach the supply.
        double seriesOhms = _simulated.Mcu is Esp32Firmware ? 220 : 0;
        var sheet = new ResistiveSheet(Glass.Width, Glass.Height);
        _ = new SheetWires(_simulated.Mcu, sheet, xPlusPin, xMinusPin, yPlusPin, yMinusPin, seriesOhms);
        Connect(sheet);
    }

    /// <summary>Puts the finger down at a point, or slides it there. It stays until <see cref="Lift"/>.</summary>
    /// <exception cref="ArgumentOutOfRangeException">The point is not on the glass.</exception>
    public void Press(int x, int y)
    {
        var (column, row) = OnGlass(x, y);
        _sensor.Press(column, row);
    }

    /// <summary>Puts the finger on one of the board's keys beside the glass, until <see cref="Lift"/>.</summary>
    /// <exception cref="ArgumentOutOfRangeException">The board has no key of that number.</exception>
    public void PressKey(int key)
    {
        var keys = _sensor.Keys;
        if ((uint)key >= keys.Count)
        {
            string has = keys.Count == 0 ? "no touch keys" : $"touch keys 0 to {keys.Count - 1}";
            throw new ArgumentOutOfRangeException(nameof(key), $"There is no key {key}; this board has {has}.");
        }

        _sensor.Press(keys[key].X, keys[key].Y);
    }

    /// <summary>Takes the finger off the glass.</summary>
    public void Lift() => _sensor.Lift();

    /// <summary>Plans a <see cref="Press"/> for later, whatever your program is doing then.</summary>
    /// <param name="milliseconds">The simulated time from now.</param>
    /// <param name="x">The point's column, as the display is turned now.</param>
    /// <param name="y">The point's row.</param>
    /// <exception cref="ArgumentOutOfRangeException">The time is negative, or the point is off the glass.</exception>
    public void PressAfter(int milliseconds, int x, int y)
    {
        var (column, row) = OnGlass(x, y);
        Plan(milliseconds, () => _sensor.Press(column, row));
    }

    /// <summary>Plans a <see cref="Lift"/> for so many milliseconds of simulated time from now.</summary>
    /// <exception cref="ArgumentOutOfRangeException">The time is negative.</exception>
    public void LiftAfter(int milliseconds) => Plan(milliseconds, Lift);

    /// <summary>Presses a point and lets go.</summary>
    /// <param name="x">The point's column.</param>
    /// <param name="y">The point's row.</param>
    /// <param name="poll">One turn of your program's loop. It is called for every 10 ms of simulated time.</param>
    /// <exception cref="ArgumentOutOfRangeException">The point is not on the glass.</exception>
    public void Tap(int x, int y, Action poll) => Drag(x, y, x, y, poll);

    /// <summary>Presses a point, slides in a straight line to another and lets go.</summary>
    /// <param name="fromX">The first point's column.</param>
    /// <param name="fromY">The first point's row.</param>
    /// <param name="toX">The last point's column.</param>
    /// <param name="toY">The last point's row.</param>
    /// <param name="poll">One turn of your program's loop. It is called for every 10 ms of simulated time.</param>
    /// <exception cref="ArgumentOutOfRangeException">A point is not on the glass.</exception>
    public void Drag(int fromX, int fromY, int toX, int toY, Action poll)
    {
        ArgumentNullException.ThrowIfNull(poll);

        // Both ends are placed first, as the program may turn the display under the finger.
        var from = OnGlass(fromX, fromY);
        var to = OnGlass(toX, toY);
        int across = to.X - from.X, down = to.Y - from.Y;
        int steps = (Math.Max(Math.Abs(across), Math.Abs(down)) + DragPixelsPerPoll - 1) / DragPixelsPerPoll;
        try
        {
            _sensor.Press(from.X, from.Y);
            Run(poll, PollsToSettle);
            for (int step = 1; step <= steps; step++)
            {
                _sensor.Press(from.X + (across * step / steps), from.Y + (down * step / steps));
                Run(poll, step == steps ? PollsToSettle : 1);
            }
        }
        finally
        {
            _sensor.Lift();
        }

        Run(poll, PollsToSettle);
    }

    /// <summary>Puts the finger over another sensor.</summary>
    internal void Connect(ITouchSensor sensor)
    {
        _simulated.Mcu.Detach(_socket);
        _sensor = sensor;
        _sensor.Measuring = FollowQueue;
    }

    /// <summary>
    /// Presses from any thread, for long enough that the driver sees it. Beside the glass is at its edge.
    /// </summary>
    internal void QueuePress(int x, int y)
    {
        GlassView view = _simulated.View;
        _queue.Add(view.ToGlass(Math.Clamp(x, 0, view.Width - 1), Math.Clamp(y, 0, view.Height - 1)));
    }

    internal void QueueLift() => _queue.Add(null);

    private (int X, int Y) OnGlass(int x, int y)
    {
        GlassView view = _simulated.View;
        var point = view.ToGlass(x, y);
        bool isColumn = (uint)x < view.Width;
        if (isColumn && (uint)y < view.Height && Glass.IsVisible(point.X, point.Y)) return point;
        string glass = $"{(Glass.IsRound ? "round " : "")}{view.Width}x{view.Height} glass";
        throw new ArgumentOutOfRangeException(isColumn ? nameof(y) : nameof(x), $"({x}, {y}) is not on the {glass}.");
    }

    private void Run(Action poll, int times)
    {
        for (int i = 0; i < times; i++)
        {
            _simulated.Mcu.MakeCurrent();
            poll();
            VirtualThread.Sleep(PollMilliseconds);
        }
    }

    private void Plan(int milliseconds, Action step)
    {
        ArgumentOutOfRangeException.ThrowIfNegative(milliseconds);
        _planned.Enqueue(step, (_simulated.Mcu.Clock.Now + (milliseconds * VirtualClock.Millisecond), _plans++));
    }

    private void FollowQueue()
    {
        while (_planned.TryPeek(out _, out var due) && due.Time <= _simulated.Mcu.Clock.Now) _planned.Dequeue()();
        if (TapsCalibrationCrosses && _queue.IsEmpty) LookForCross();
        _queue.Play(_sensor, _simulated.Mcu.Clock.Now);
    }

    private void LookForCross()
    {
        // A video panel's pixels are not among its bytes, so that one has to be looked at every so often.
        long moment = _simulated.Mcu.Clock.Now / (50 * VirtualClock.Millisecond);
        long progress = Glass.IsVideo ? moment : _simulated.Panel.Bytes;
        if (progress == _progressAtLastLook) return;
        _progressAtLastLook = progress;
        if (CalibrationCross.Find(_simulated.Panel.Render()) is not { } cross) return;
        _queue.Add(cross);
        _queue.Add(null);
    }
}
