using System.Device.Gpio;
using System.Device.Spi;

namespace NfLcm
{
    // An SD card starts in a mode in which it may answer any traffic on its clock and data lines, selected or not.
    internal static class SdCard
    {
        // The fastest that a card takes until it is initialised.
        private const int Clock = 400_000;

        // A command, and the longest that its answer can take. That is also more than the 74 clocks that wake a card.
        private const int CommandBytes = 6, FrameBytes = 20;

        // The first and the last byte of CMD58 and CMD0. The four between are zeros.
        private const byte ReadConditions = 0x7A, ReadConditionsCheck = 0xFD, GoIdle = 0x40, GoIdleCheck = 0x95;

        // Comes before the display's own device opens.
        internal static void EnterSpiMode(SpiLink display, int cardSelectPin)
        {
            SpiPort port = display.Port;
            GpioPin displaySelect = GpioPins.Open(display.ChipSelectPin, PinMode.InputPullUp);
            SpiDevice card = null, nobody = null;
            try
            {
                card = port.OpenDevice(cardSelectPin, Clock);
                nobody = port.OpenDevice(-1, Clock);
                Exchange(nobody, IdleFrame());

                // Only a card in SPI mode answers. It may be mounted, which CMD0 would undo.
                if (!Send(card, ReadConditions, ReadConditionsCheck)) Send(card, GoIdle, GoIdleCheck);

                // A card lets go of MISO only at the next clocks.
                Exchange(nobody, IdleFrame());
            }
            finally
            {
                if (nobody != null) port.CloseDevice(nobody);
                if (card != null) port.CloseDevice(card);
                GpioPins.Close(displaySelect);
            }
        }

        // Returns whether the card answered. An answer follows ones, and starts with a zero.
        private static bool Send(SpiDevice card, byte command, byte check)
        {
            byte[] frame = IdleFrame();
            new byte[] { command, 0, 0, 0, 0, check }.CopyTo(frame, 0);
            byte[] answer = Exchange(card, frame);
            for (int i = CommandBytes; i < FrameBytes; i++)
            {
                if (answer[i] != 0xFF) return answer[i] < 0x80 && answer[i - 1] == 0xFF;
            }

            return false;
        }

        private static byte[] Exchange(SpiDevice device, byte[] frame)
        {
            byte[] answer = new byte[FrameBytes];
            device.TransferFullDuplex(frame, answer);
            return answer;
        }

        private static byte[] IdleFrame()
        {
            byte[] frame = new byte[FrameBytes];
            for (int i = 0; i < FrameBytes; i++) frame[i] = 0xFF;
            return frame;
        }
    }
}
