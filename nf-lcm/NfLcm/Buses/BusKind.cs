using System;

namespace NfLcm
{
    /// <summary>The interfaces by which a module can be connected.</summary>
    [Flags]
    public enum BusKind
    {
        /// <summary>4-line SPI: clock, data, chip select and a data/command line.</summary>
        Spi4 = 1,

        /// <summary>3-line SPI: nine bits a byte, the first of which replaces the data/command line.</summary>
        Spi3 = 2,

        /// <summary>8080 parallel with 8 data lines.</summary>
        Parallel8 = 4,

        /// <summary>8080 parallel with 16 data lines.</summary>
        Parallel16 = 8,

        /// <summary>MIPI DSI in video mode.</summary>
        Dsi = 16,
    }
}
