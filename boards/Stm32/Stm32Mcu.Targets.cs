namespace NfLcm.Boards
{
    // Upstream's firmware targets: clocks from mcuconf.h, SPI pins from target_system_device_spi_config.cpp, the rest from board.h.
    public sealed partial class Stm32Mcu
    {
        private const string Absent = " \tdoes not exist\n", Debugger = " \tcarries the debugger's link\n", Crystals = " PC14 PC15 PH0 PH1 \tbelongs to an oscillator\n";

        /// <summary>Gets the target ST_NUCLEO64_F411RE_NF, with SPI bus 2.</summary>
        /// <remarks>Its bus 3 is left out: the firmware gives those pins alternate function 5, and SPI3 is on 6.</remarks>
        public static Stm32Mcu NucleoF411 => new Stm32Mcu("ST_NUCLEO64_F411RE_NF", 24_000_000, 48_000_000)
        {
            _reserved = " PA2 PA3 PA13 PA14" + Debugger + Crystals
                + " PB11 PD0 PD1 PD3 PD4 PD5 PD6 PD7 PD8 PD9 PD10 PD11 PD12 PD13 PD14 PD15 PE PF PG PH PI PJ PK" + Absent,
        }.AddSpiBus(2, "PB13", "PB15", "PB14");

        /// <summary>Gets the target WEACT_F411CE, with SPI buses 1 and 2.</summary>
        public static Stm32Mcu WeActF411 => new Stm32Mcu("WEACT_F411CE", 24_000_000, 48_000_000)
        {
            _reserved = " PA11 PA12 PA13 PA14" + Debugger + Crystals
                + " PB11 PC0 PC1 PC2 PC3 PC4 PC5 PC6 PC7 PC8 PC9 PC10 PC11 PC12 PD PE PF PG PH PI PJ PK" + Absent,
        }.AddSpiBus(1, "PA5", "PA7", "PA6").AddSpiBus(2, "PB13", "PB15", "PB14");

        /// <summary>Gets the target ST_STM32F769I_DISCOVERY, with SPI buses 2 and 5.</summary>
        public static Stm32Mcu F769Discovery => new Stm32Mcu("ST_STM32F769I_DISCOVERY", 54_000_000, 108_000_000)
        {
            _reserved = " PA9 PA10 PA13 PA14" + Debugger + Crystals
                + " PD0 PD1 PD8 PD9 PD10 PD14 PD15 PE0 PE1 PE7 PE8 PE9 PE10 PE11 PE12 PE13 PE14 PE15 PF0 PF1 PF2 PF3 PF4 PF5 PF11"
                + " PF12 PF13 PF14 PF15 PG0 PG1 PG2 PG4 PG5 PG8 PG15 PH2 PH3 PH5 PH8 PH9 PH10 PH11 PH12 PH13 PH14 PH15 PI0 PI1 PI2"
                + " PI3 PI4 PI5 PI6 PI7 PI9 PI10 \tbelongs to the SDRAM\n"
                + " PB2 PB6 PC9 PC10 PD13 PE2 \tbelongs to the flash\n"
                + " PA1 PA2 PA7 PC1 PC4 PC5 PD5 PG11 PG13 PG14 \tbelongs to Ethernet\n"
                + " PA3 PA5 PB0 PB1 PB5 PB10 PB11 PB12 PB13 PC0 PH4 PI11 \tbelongs to USB\n"
                + " PB3 PB4 PD6 PD7 PG9 PG10 PI15 \tbelongs to the SD card\n"
                + " PJ6 PJ7 PJ8 PJ9 PJ10 PJ11 PK0 PK1 PK2 PK8 PK9 PK10 PK11 PK12 PK13 PK14 PK15" + Absent,
        }.AddSpiBus(2, "PA12", "PB15", "PB14").AddSpiBus(5, "PF7", "PF9", "PF8");
    }
}
