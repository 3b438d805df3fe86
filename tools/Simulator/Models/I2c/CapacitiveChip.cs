namespace NfLcm.Simulation;

/// <summary>A capacitive touch controller. It reports pixels, and is silent for a while after a reset.</summary>
internal abstract class CapacitiveChip(I2cPins pins, int address, int startMilliseconds)
    : I2cChip(pins, address), ITouchSensor
{
    private const int FingersRegister = 0x02, Contact = 0x80, Lifted = 0x40;

    private long? _startsAt = 0;

    public Action? Measuring { get; set; }

    public IReadOnlyList<(int X, int Y)> Keys { get; init; } = [];

    protected VirtualClock Clock { get; } = VirtualClock.Current;

    protected bool IsTouched => Registers[FingersRegister] != 0;

    protected override bool Answers => Clock.Now >= _startsAt;

    /// <summary>Says whether it has its supply, and is out of reset.</summary>
    public void SetRunning(bool running)
    {
        if (running == _startsAt.HasValue) return;
        _startsAt = running ? Clock.Now + (startMilliseconds * VirtualClock.Millisecond) : null;
        Restart();
    }

    public virtual void Press(double x, double y)
    {
        int column = (int)Math.Max(0, Math.Round(x));
        int row = (int)Math.Max(0, Math.Round(y));
        byte[] report = [1, (byte)(Contact | (column >> 8)), (byte)column, (byte)(row >> 8), (byte)row];
        report.CopyTo(Registers, FingersRegister);
    }

    /// <summary>The last place stays in the registers.</summary>
    public virtual void Lift()
    {
        Registers[FingersRegister] = 0;
        Registers[FingersRegister + 1] = (byte)(Lifted | (Registers[FingersRegister + 1] & 0x0F));
    }

    protected override void Addressed() => Measuring?.Invoke();

    protected virtual void Restart()
    {
    }
}

/// <summary>A FocalTech FT6336.</summary>
internal sealed class Ft6336Chip(I2cPins pins) : CapacitiveChip(pins, 0x38, startMilliseconds: 300);

/// <summary>A Hynitron CST816. It stops answering two seconds after a touch, unless FEh forbids that.</summary>
/// <remarks>
/// Under a held finger it resets itself: after the seconds in FBh if the finger has not moved, and those in FCh anyway.
/// It then takes the finger for part of the glass, until that lifts.
/// </remarks>
internal sealed class Cst816Chip : CapacitiveChip
{
    private const int RestingResetRegister = 0xFB, LongPressResetRegister = 0xFC, StayAwakeRegister = 0xFE;

    private long _idleSince, _pressedAt, _movedAt;
    private (double X, double Y) _place;
    private bool _overlooksFinger;

    public Cst816Chip(I2cPins pins)
        : base(pins, 0x15, startMilliseconds: 100) => SetDefaults();

    protected override bool Answers => base.Answers && !IsDozing;

    private bool IsDozing =>
        !IsTouched && Registers[StayAwakeRegister] == 0 && Clock.Now - _idleSince >= 2 * VirtualClock.Second;

    public override void Press(double x, double y)
    {
        if (_overlooksFinger) return;
        if (!IsTouched) _pressedAt = Clock.Now;
        if (!IsTouched || _place != (x, y)) _movedAt = Clock.Now;
        _place = (x, y);
        base.Press(x, y);
    }

    public override void Lift()
    {
        if (IsTouched) _idleSince = Clock.Now;
        _overlooksFinger = false;
        base.Lift();
    }

    protected override void Addressed()
    {
        base.Addressed();
        bool resets = HasRunOut(RestingResetRegister, _movedAt) || HasRunOut(LongPressResetRegister, _pressedAt);
        if (!IsTouched || !resets) return;
        Lift();
        _overlooksFinger = true;
        SetRunning(false);
        SetRunning(true);
    }

    protected override void Restart()
    {
        SetDefaults();
        _idleSince = Clock.Now;
    }

    private void SetDefaults()
    {
        Registers[RestingResetRegister] = 5;
        Registers[LongPressResetRegister] = 10;
        Registers[StayAwakeRegister] = 0;
    }

    private bool HasRunOut(int register, long since) =>
        Registers[register] != 0 && Clock.Now - since >= Registers[register] * VirtualClock.Second;
}
