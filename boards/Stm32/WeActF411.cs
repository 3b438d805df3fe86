using System;

namespace NfLcm.Boards
{
    /// <summary>The WeAct "Black Pill" F411CE, with the firmware WEACT_F411CE.</summary>
    /// <remarks>
    /// It takes SPI and both 8080 buses. Its firmware has too little C heap to start, unless that is raised from
    /// 0x1000 to 0x2800 bytes: see docs/guide/boards.md.
    /// </remarks>
    public static class WeActF411
    {
        /// <summary>Opens a module that is connected as <c>lcm wiring</c> shows.</summary>
        /// <exception cref="NotSupportedException">The module or the board does not have that bus.</exception>
        public static Display Open(LcdModule module, BusKind bus = BusKind.Spi4) => GetWiring(module, bus).Open();

        /// <summary>Gives the board's pins for a module, to be changed before opening.</summary>
        /// <exception cref="NotSupportedException">The module or the board does not have that bus.</exception>
        public static Wiring GetWiring(LcdModule module, BusKind bus = BusKind.Spi4)
        {
            Wiring wiring = Stm32Board.Control(
                module,
                Stm32Mcu.WeActF411,
                bus,
                chipSelect: "PB10",
                dataCommand: "PB1",
                reset: "PB12",
                backlight: "PB0");
            return wiring.IsSpi
                ? Stm32Board.Spi(wiring, spiBus: 1)
                : Stm32Board.Parallel(
                    wiring,
                    nameof(WeActF411),
                    write: "PB13",
                    read: "PB14",
                    "PB3 PB4 PB5 PB6 PB7 PB15 PA8 PA15 PB8 PB9 PA9 PA10 PA2 PA3 PA5 PA7");
        }
    }
}
