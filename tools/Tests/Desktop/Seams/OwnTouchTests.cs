using NfLcm.Simulation;
using NfLcm.Testing;
using NfLcm.Tools.Tests.Driver;
using NfLcm.Tools.Tests.Touch;

namespace NfLcm.Tools.Tests.Seams;

/// <summary>A touch controller of the user's own.</summary>
public class OwnTouchTests
{
    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void A_pixel_of_the_glass_is_reported_where_it_is_drawn_in_every_orientation(bool moduleIsMirrored)
    {
        // The second module's table mirrors the glass, and its definition says so.
        LcdModule shipped = Modules.HT020SQV003NS;
        byte[] table = shipped.WithInitCommands(0x36, 1, (byte)(moduleIsMirrored ? 0x40 : 0)).GetInitTable();
        var module = new LcdModule(shipped.Name, shipped.Controller, 240, 320, table) { Mirrored = moduleIsMirrored };
        using SimulatedDisplay sim = Rig.Simulate("esp32", module);
        Display display = sim.Display;
        using var touch = new Controller(display, TouchUnits.Pixels) { Point = (17, 301) };
        for (int turn = 0; turn < 8; turn++)
        {
            (display.Rotation, display.Mirrored) = ((Rotation)(turn % 4), turn >= 4);
            Assert.True(touch.Poll());
            display.DrawPixel(touch.X, touch.Y, (ushort)(turn + 1));
            Assert.Equal(turn + 1, sim.Capture().GetRgb565(17, 301));
        }
    }

    [Fact]
    public void Pixels_raise_their_events_at_once_unless_they_lie_beside_the_glass()
    {
        using var touch = new Controller(new Canvas(320, 240), TouchUnits.Pixels) { Force = 1 };
        touch.Feed((5, 6), (5, 6), (6, 6), (160, 270), (-3, 9), null, null);
        Assert.Equal("P5,6 M6,6 M0,9 R0,9", touch.Events);

        touch.Feed((160, 241), (321, 100), null, (320, 240), null);
        Assert.EndsWith("R0,9 P319,239 R319,239", touch.Events);
    }

    [Fact]
    public void Raw_readings_are_debounced_and_scaled()
    {
        VirtualClock.Current = new VirtualClock();
        using var touch = new Controller(new Canvas(101, 201), TouchUnits.Raw);
        touch.Feed((100, 100), null, null);
        Assert.Empty(touch.Events);

        touch.Feed((2048, 4095), (2048, 4095), null, (2049, 4094), null, null, null, null, null);
        Assert.Equal("P50,200 R50,200", touch.Events);
    }

    [Fact]
    public void Calibration_puts_right_a_controller_whose_axes_are_swapped_and_is_stored()
    {
        VirtualClock.Current = new VirtualClock();
        var canvas = new Canvas(135, 240);
        canvas.SetClip(5, 6, 7, 8);
        canvas.SetOrigin(30, -20);
        using var touch = new Controller(canvas, TouchUnits.Pixels);
        touch.Reading = () =>
        {
            canvas.SetOrigin(0, 0);
            int top = Enumerable.Range(0, 135 * 240)
                .FirstOrDefault(i => canvas.GetPixel(i % 135, i / 135) == Rgb565.White, -1);
            touch.Point = top < 0 ? null : ((top / 135) + 8, 134 - (top % 135));
        };
        Assert.True(touch.Calibrate());
        Assert.Equal(
            (30, -20, -25, 26, 7),
            (canvas.OriginX, canvas.OriginY, canvas.ClipX, canvas.ClipY, canvas.ClipWidth));

        touch.Reading = null;
        touch.Calibration = TouchCalibration.FromBytes(touch.Calibration.ToBytes());
        touch.Feed((230, 4));
        Assert.Equal("P130,230", touch.Events);

        touch.Calibration.Map(canvas, 10, 134, out int x, out int y);
        Assert.Equal((0, 10), (x, y));
        Assert.Throws<ArgumentException>(() => touch.Calibration.Map(new Canvas(1, 1), 0, 0, out _, out _));
    }

    [Fact]
    public void A_controller_that_throws_changes_nothing()
    {
        var canvas = new Canvas(20, 20);
        canvas.SetClip(1, 2, 3, 4);
        using var touch = new Controller(canvas, TouchUnits.Pixels);
        touch.Feed((5, 6));
        touch.Reading = () => throw new IOException();
        Assert.Throws<IOException>(() => touch.Poll());
        Assert.Throws<IOException>(() => touch.Calibrate());
        Assert.Equal((true, 3), (touch.IsPressed, canvas.ClipWidth));

        touch.Reading = null;
        touch.Feed([null]);
        Assert.Equal("P5,6 R5,6", touch.Events);
    }

    [Fact]
    public void Unknown_units_are_refused() =>
        Assert.Throws<ArgumentOutOfRangeException>(() => new Controller(new Canvas(1, 1), (TouchUnits)2));

    private sealed class Controller : TouchPanel
    {
        private readonly TouchLog _log;

        public Controller(Surface surface, TouchUnits units)
            : base(surface, units) => _log = new TouchLog(this);

        public (int X, int Y)? Point { get; set; }

        public int Force { get; init; } = MaxPressure;

        public Action? Reading { get; set; }

        public string Events => _log.Text;

        public void Feed(params (int X, int Y)?[] points)
        {
            foreach (var point in points)
            {
                Point = point;
                _log.Poll(1);
            }
        }

        protected override int Read(out int x, out int y)
        {
            Reading?.Invoke();
            (x, y) = Point.GetValueOrDefault();
            return Point is null ? 0 : Force;
        }
    }
}
