using System;

namespace NfLcm.Boards
{
    // The steps in which an ESP32 board states its pins. A signal that the bus or the module lacks is left out.
    internal static class Esp32Board
    {
        internal static Wiring Control(LcdModule module, Esp32Mcu mcu, BusKind bus, int chipSelect, int dataCommand, int reset, int backlight) =>
            new Wiring(module, mcu, bus)
            {
                ChipSelectPin = module.Lacks("CS") ? -1 : chipSelect,
                DataCommandPin = bus == BusKind.Spi3 ? -1 : dataCommand,
                ResetPin = module.Lacks("RESET") ? -1 : reset,
                BacklightPin = backlight,
            };

        internal static Wiring Spi(Wiring wiring, int spiBus, int clock, int mosi, int miso)
        {
            wiring.SpiBus = spiBus;
            wiring.ClockPin = clock;
            wiring.MosiPin = mosi;
            wiring.MisoPin = miso;
            return wiring;
        }

        // Takes as many of the data pins as the bus is wide, and refuses a bus for which there are too few.
        internal static Wiring Parallel(Wiring wiring, string board, int write, int read, int[] data)
        {
            int width = wiring.Bus == BusKind.Parallel8 ? 8 : 16;
            if (wiring.Bus == BusKind.Dsi || data.Length < width) throw Refuse(wiring, board);
            wiring.WritePin = write;
            wiring.ReadPin = wiring.Module.Lacks("RD") ? -1 : read;
            wiring.DataPins = new int[width];
            Array.Copy(data, wiring.DataPins, width);
            return wiring;
        }

        internal static Exception Refuse(Wiring wiring, string board) => new NotSupportedException(
            board + (wiring.Bus == BusKind.Dsi ? " has no DSI host." : " has too few free output pins for " + Wiring.BusName(wiring.Bus) + "; use SPI."));
    }
}
