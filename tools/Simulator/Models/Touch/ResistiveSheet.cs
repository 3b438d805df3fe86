namespace NfLcm.Simulation;

/// <summary>The ends of a four-wire panel's plates.</summary>
internal enum Terminal
{
    XPlus,
    XMinus,
    YPlus,
    YMinus,
}

/// <summary>What holds a terminal: a share of the supply, through some ohms. The default holds nothing.</summary>
internal readonly record struct TerminalDrive(double Level, double Ohms);

/// <summary>A four-wire panel over a glass, solved as a circuit: two resistive plates, and a contact between them.</summary>
internal sealed class ResistiveSheet(int width, int height, int seed = 1) : ITouchSensor
{
    private readonly VirtualClock _clock = VirtualClock.Current;
    private readonly Random _random = new(seed);
    private readonly TerminalDrive[] _drives = new TerminalDrive[4];

    // Each plate's level at the contact. A plate that nothing holds keeps its charge.
    private readonly double[] _levels = new double[2];
    private double _alongX = 0.5, _alongY = 0.5, _contactOhms = 1, _bounceOhms;
    private long _bounceEnd, _nextBounce;

    public double XPlateOhms { get; init; } = 350;

    public double YPlateOhms { get; init; } = 550;

    /// <summary>The contact's resistance under a press that gives none.</summary>
    public double FingerOhms { get; init; } = 600;

    /// <summary>The share of a plate that lies beyond each edge of the glass.</summary>
    public double Border { get; init; } = 0.05;

    /// <summary>The degrees by which the sheet is turned on the glass. At 90 the axes are swapped.</summary>
    public double Angle { get; init; }

    /// <summary>How far the X plate's lines lean, as a share of its length.</summary>
    public double Shear { get; init; }

    /// <summary>The standard deviation of a measurement, in 4096ths of the supply.</summary>
    public double Noise { get; init; }

    /// <summary>The share of measurements that are off by up to a quarter of the supply.</summary>
    public double SpikeRate { get; init; }

    /// <summary>For how many nanoseconds the contact chatters after a press or a lift.</summary>
    public long BounceTime { get; init; }

    public bool IsTouched { get; private set; }

    /// <summary>Whether the plates meet at this moment, bounce included.</summary>
    public bool Conducts => double.IsFinite(ContactOhms());

    /// <summary>Runs before each measurement, so that a test can move the finger while device code waits.</summary>
    public Action? Measuring { get; set; }

    /// <summary>Presses, or slides, at a pixel of the unrotated glass.</summary>
    public void Press(double x, double y) => Press(x, y, FingerOhms);

    public void Press(double x, double y, double contactOhms)
    {
        double u = ((x + 0.5) / width) - 0.5, v = ((y + 0.5) / height) - 0.5, scale = 1 - (2 * Border);
        var (sin, cos) = Math.SinCos(double.DegreesToRadians(Angle));
        _alongX = Math.Clamp(0.5 + (scale * ((u * cos) - (v * sin) + (v * Shear))), 0, 1);
        _alongY = Math.Clamp(0.5 + (scale * ((u * sin) + (v * cos))), 0, 1);
        _contactOhms = contactOhms;
        SetTouched(true);
    }

    public void Lift() => SetTouched(false);

    public void Drive(Terminal terminal, TerminalDrive drive)
    {
        _drives[(int)terminal] = drive;
        Solve();
    }

    /// <summary>A terminal's level, as a share of the supply, noise included.</summary>
    public double Measure(Terminal terminal)
    {
        Measuring?.Invoke();
        Solve();
        TerminalDrive drive = _drives[(int)terminal];
        double level = _levels[(int)terminal / 2];
        if (drive.Ohms > 0) level = drive.Level + ((level - drive.Level) * drive.Ohms * Conductance(terminal));

        double gauss = Math.Sqrt(-2 * Math.Log(1 - _random.NextDouble())) * Math.Cos(Math.Tau * _random.NextDouble());
        double spike = _random.NextDouble() < SpikeRate ? (_random.NextDouble() - 0.5) / 2 : 0;
        return level + (gauss * Noise / 4096) + spike;
    }

    private void SetTouched(bool touched)
    {
        if (touched != IsTouched) _bounceEnd = _clock.Now + BounceTime;
        IsTouched = touched;
    }

    private double ContactOhms()
    {
        long now = _clock.Now;
        if (now >= _bounceEnd) return IsTouched ? _contactOhms : double.PositiveInfinity;
        if (now >= _nextBounce)
        {
            // Open, or closed more or less lightly, for spells from under one conversion to over a whole reading.
            _bounceOhms = _random.Next(2) == 0 ? double.PositiveInfinity : _contactOhms * (1 + (4 * _random.NextDouble()));
            _nextBounce = now + (long)(10 * Math.Pow(200, _random.NextDouble()) * VirtualClock.Microsecond);
        }

        return _bounceOhms;
    }

    // From the contact, along the plate and through whatever holds the terminal.
    private double Conductance(Terminal terminal)
    {
        double plate = terminal switch
        {
            Terminal.XPlus => XPlateOhms * (1 - _alongX),
            Terminal.XMinus => XPlateOhms * _alongX,
            Terminal.YPlus => YPlateOhms * (1 - _alongY),
            _ => YPlateOhms * _alongY,
        };
        double ohms = _drives[(int)terminal].Ohms;
        return ohms > 0 ? 1 / (plate + ohms) : 0;
    }

    private (double Conductance, double Current) Plate(Terminal plus)
    {
        double a = Conductance(plus), b = Conductance(plus + 1);
        return (a + b, (a * _drives[(int)plus].Level) + (b * _drives[(int)plus + 1].Level));
    }

    private void Solve()
    {
        var (gx, ix) = Plate(Terminal.XPlus);
        var (gy, iy) = Plate(Terminal.YPlus);
        double g = 1 / ContactOhms(), determinant = (gx * gy) + (g * (gx + gy));
        if (determinant > 0)
        {
            _levels[0] = ((ix * (gy + g)) + (g * iy)) / determinant;
            _levels[1] = ((iy * (gx + g)) + (g * ix)) / determinant;
            return;
        }

        if (gx > 0) _levels[0] = ix / gx;
        if (gy > 0) _levels[1] = iy / gy;
    }
}
