namespace NfLcm.Simulation;

/// <summary>A rule of a controller's datasheet, or of the firmware, that the simulator checks.</summary>
public enum Rule
{
    /// <summary>A write cycle was shorter than the controller allows.</summary>
    ClockTooFast,

    /// <summary>A read cycle was shorter than the controller allows.</summary>
    ReadClockTooFast,

    /// <summary>WR was low or high for too short a time.</summary>
    StrobeTooShort,

    /// <summary>SPI mode 1 or 2 was used, or mode 0 with CS tied low.</summary>
    SpiMode,

    /// <summary>CS rose in the middle of a byte.</summary>
    PartialByte,

    /// <summary>The controller sampled a pin that nothing drove.</summary>
    FloatingPin,

    /// <summary>The MCU and the controller drove the data pins at once.</summary>
    BusContention,

    /// <summary>Reset was low for less than 10 µs.</summary>
    ResetPulseTooShort,

    /// <summary>The controller was told to wake or draw while reset was low.</summary>
    CommandDuringReset,

    /// <summary>A command came less than 5 ms after a reset.</summary>
    CommandTooSoonAfterReset,

    /// <summary>SLPOUT came less than 120 ms after a reset.</summary>
    SleepOutTooSoonAfterReset,

    /// <summary>A command came less than 5 ms after SLPIN or SLPOUT.</summary>
    CommandTooSoonAfterSleep,

    /// <summary>SLPIN and SLPOUT were less than 120 ms apart.</summary>
    SleepChangeTooSoon,

    /// <summary>A standard command had too few parameters.</summary>
    TooFewParameters,

    /// <summary>COLMOD named a format that the controller does not have.</summary>
    PixelFormat,

    /// <summary>Pixels were written to a window that is backwards or outside frame memory.</summary>
    WindowOutOfRange,

    /// <summary>A memory write brought more or fewer pixels than its window holds.</summary>
    WriteNotWindowArea,

    /// <summary>The scroll areas do not add up to the rows of frame memory.</summary>
    ScrollArea,

    /// <summary>The scroll start lies outside the scroll area.</summary>
    ScrollStart,

    /// <summary>The partial area lies outside frame memory.</summary>
    PartialArea,

    /// <summary>The glass was on and lit while it showed memory that was never written, or had no video.</summary>
    GarbageVisible,

    /// <summary>NOP was sent to a GC9A01, which it upsets.</summary>
    NopToGc9a01,

    /// <summary>SWRESET, which is undocumented there, was sent to a GC9A01.</summary>
    SoftwareResetToGc9a01,

    /// <summary>A GC9A01 was sent only one of CASET and RASET.</summary>
    HalfWindowToGc9a01,

    /// <summary>A GC9A01's power or gamma register was written before FEh and EFh unlocked it, or a JD9852's before its password.</summary>
    VendorRegisterLocked,

    /// <summary>A pin that belongs to the MCU's flash was used.</summary>
    FlashPin,

    /// <summary>A buffer's offset or length did not fit the firmware's 16 bits.</summary>
    SpanTooLarge,

    /// <summary>The firmware wrote past the end of a read buffer.</summary>
    ReadOverrun,

    /// <summary>An STM32 was given a transfer that it never finishes, or a DSI panel a read that it does not answer.</summary>
    TransferHangs,

    /// <summary>A JD9852 was sent a standard command while a page other than 0 was selected.</summary>
    WrongRegisterPage,

    /// <summary>Pixels were written by command to a panel that shows only video.</summary>
    NoFrameMemory,

    /// <summary>The video's size, lanes or blanking are not what the module's datasheet allows.</summary>
    VideoTiming,

    /// <summary>The DSI lanes are too slow for the video.</summary>
    LaneRateTooLow,

    /// <summary>ESP-IDF's DSI functions were called in the wrong order, or with settings that the chip cannot use.</summary>
    DsiHostMisused,

    /// <summary>The panel was driven without its supply, or a power chip gave it or the MCU a wrong voltage.</summary>
    SupplyVoltage,

    /// <summary>A module's init table leaves the panel asleep or off.</summary>
    InitEndsDark,

    /// <summary>An ESP32 was given a transfer that it drops without an exception, such as an empty one.</summary>
    TransferDropped,
}
