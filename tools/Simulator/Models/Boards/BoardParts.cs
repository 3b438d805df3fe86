namespace NfLcm.Simulation;

/// <summary>The chips around a board's display, wired as on the board.</summary>
internal sealed record BoardParts(ITouchSensor? Touch = null, PowerChipModel? Power = null)
{
    // A panel's logic and its LEDs, in millivolts.
    private const int LowestSupply = 2500, HighestSupply = 3300, DarkestLight = 2300;

    private static readonly I2cPins M5Bus = new(Data: 21, Clock: 22);

    public static BoardParts OfCyd(Firmware mcu, Panel panel)
    {
        var sheet = new MountedSheet(panel.Spec, left: 3900, right: 300, top: 200, bottom: 3700);
        var pins = new SpiPins(Clock: 25, Miso: 39, Mosi: 32);
        _ = new Xpt2046Chip(mcu, sheet.Sheet, pins, chipSelect: 33) { InterruptPin = 36 };
        return new BoardParts(sheet);
    }

    public static BoardParts OfTDisplayS3(Firmware mcu, Panel panel)
    {
        PinWatcher.Watch(mcu, 15, level => panel.HasSupply = level == true);
        return WithCst816(mcu, new I2cPins(Data: 18, Clock: 17), resetPin: 21, (85, 360));
    }

    public static BoardParts OfWaveshareRound(Firmware mcu, Panel _) =>
        WithCst816(mcu, new I2cPins(Data: 6, Clock: 7), resetPin: 13);

    public static BoardParts OfStick(Firmware mcu, Panel panel)
    {
        var power = new Axp192Model(M5Bus, mcu.Log);
        Connect(mcu, power, () => Feed(panel, supply: power.Ldo3, light: power.Ldo2));
        return new BoardParts(Power: power);
    }

    public static BoardParts OfCore2(Firmware mcu, Panel panel)
    {
        var power = new Axp192Model(M5Bus, mcu.Log);
        return Core2(mcu, panel, power, () => (power.Ldo2, power.Dcdc3, !power.Gpio4IsLow));
    }

    /// <summary>The Core2 v1.1, where one of the rails is the reset line.</summary>
    public static BoardParts OfCore2V11(Firmware mcu, Panel panel)
    {
        var power = new Axp2101Model(M5Bus, mcu.Log);
        return Core2(mcu, panel, power, () => (power.Aldo4, power.Bldo1, power.Aldo2 >= LowestSupply));
    }

    // The touch controller shares the panel's reset line.
    private static BoardParts Core2(
        Firmware mcu, Panel panel, PowerChipModel power, Func<(int Supply, int Light, bool Runs)> readOutputs)
    {
        var touch = new Ft6336Chip(M5Bus) { Keys = [(65, 260), (165, 260), (270, 260)] };
        I2cBuses.Of(mcu).Connect(touch);
        Connect(mcu, power, () =>
        {
            var (supply, light, runs) = readOutputs();
            Feed(panel, supply, light);
            panel.SetReset(runs, mcu.Clock.Now);
            touch.SetRunning(runs);
        });
        return new BoardParts(touch, power);
    }

    private static BoardParts WithCst816(Firmware mcu, I2cPins pins, int resetPin, params (int X, int Y)[] keys)
    {
        var touch = new Cst816Chip(pins) { Keys = keys };
        I2cBuses.Of(mcu).Connect(touch);
        PinWatcher.Watch(mcu, resetPin, level => touch.SetRunning(level != false));
        return new BoardParts(touch);
    }

    private static void Connect(Firmware mcu, PowerChipModel power, Action followOutputs)
    {
        I2cBuses.Of(mcu).Connect(power);
        power.Changed += followOutputs;
        followOutputs();
    }

    private static void Feed(Panel panel, int supply, int light)
    {
        if (Math.Max(supply, light) > HighestSupply)
        {
            string voltages = $"The panel got {supply} mV, and its light {light} mV";
            panel.Log.Report(Rule.SupplyVoltage, $"{voltages}; {HighestSupply} mV is the most.");
        }

        panel.HasSupply = supply >= LowestSupply;
        panel.Backlight = Math.Clamp((double)(light - DarkestLight) / (HighestSupply - DarkestLight), 0, 1);
    }
}
