namespace nanoFramework.Hardware.Esp32;

public class Sleep
{
    /// <summary>Of the firmware's pins, those that the boards' touch controllers interrupt on.</summary>
    [Flags]
    public enum WakeupGpioPin : ulong
    {
        None = 0,
        Pin5 = 1UL << 5,
        Pin16 = 1UL << 16,
        Pin36 = 1UL << 36,
        Pin39 = 1UL << 39,
    }

    public static EspNativeError EnableWakeupByPin(WakeupGpioPin pin, int level) => EspNativeError.OK;

    public static void StartDeepSleep() =>
        throw new NotSupportedException("The simulator has no deep sleep; on a board, Main would start again.");
}
