using System;
using System.Device.Gpio;
using System.Device.Spi;

namespace NfLcm
{
    // 4-line SPI in plain bytes. D/C rests high and is toggled, at a ninth of the cost of writing it.
    internal class Spi4Bus : SpiBus
    {
        internal GpioPin DataCommand;

        private const int BufferBytes = Target.ScratchBytes;

        // An ESP32 with its heap in PSRAM copies each transfer to internal RAM, where large blocks are scarce.
        private const int MaxTransfer = 4096;

        private readonly int _dataCommandPin;
        private readonly byte[] _command = new byte[1];

        // The buffer starts with this many bytes of this colour.
        private int _heldBytes, _heldColor;

        internal Spi4Bus(SpiLink link, int dataCommandPin, PixelConverter converter)
            : base(link)
        {
            _dataCommandPin = dataCommandPin;
            Converter = converter;
            Buffer = new byte[BufferBytes];
        }

        internal override void Open()
        {
            // High before the device opens: that clocks out zeros, which must not be taken for commands.
            DataCommand = SharedDataCommand() ?? GpioPins.Open(_dataCommandPin, PinMode.Output);
            Link.DataCommand = DataCommand;
            DataCommand.Write(PinValue.High);
            base.Open();
        }

        internal override void Close()
        {
            bool shared = SharedDataCommand() != null;
            base.Close();
            if (!shared) GpioPins.Close(DataCommand);
        }

        internal override void Resync()
        {
            _heldBytes = 0;
            DataCommand.Write(PinValue.High);
            base.Resync();
        }

        internal override void Command(byte command, byte[] data, int offset, int count)
        {
            DataCommand.Toggle();
            WriteCommandByte(command);
            DataCommand.Toggle();
            if (count > 0) Pixels(data, offset, count);
        }

        internal override void Pixels(byte[] pixels, int offset, int length)
        {
            // Whatever else is put in the buffer comes through here.
            _heldBytes = 0;
            for (int count; length > 0; offset += count, length -= count)
            {
                if (offset <= short.MaxValue)
                {
                    count = length < MaxTransfer ? length : MaxTransfer;
                    Write(pixels, offset, count);
                }
                else
                {
                    // The firmware would take this offset for a negative one.
                    count = length < BufferBytes ? length : BufferBytes;
                    Array.Copy(pixels, offset, Buffer, 0, count);
                    Write(Buffer, 0, count);
                }
            }
        }

        internal override void Repeat(ushort color, int count)
        {
            int left = count * (Converter == null ? 2 : 3);
            int chunk = left < BufferBytes ? left : BufferBytes;
            if (color != _heldColor || chunk > _heldBytes)
            {
                _heldBytes = 0;
                if (Converter == null) PixelBytes.Repeat(Buffer, 0, chunk, color);
                else Converter.Fill(color, chunk / 3, Buffer);
                _heldColor = color;
                _heldBytes = chunk;
            }

            for (; left > chunk; left -= chunk) Write(Buffer, 0, chunk);
            Write(Buffer, 0, left);
        }

        internal override int Read(byte command, int count) => Exchange(command, 8, count);

        internal override void SendRead(SpiDevice device, byte[] sent, byte[] received)
        {
            DataCommand.Toggle();
            base.SendRead(device, sent, received);
            DataCommand.Toggle();
        }

        // The caller has lowered D/C.
        internal void WriteCommandByte(byte command)
        {
            _command[0] = command;
            Write(_command, 0, 1);
        }

        // The D/C pin, if another display on the port has it open.
        private GpioPin SharedDataCommand()
        {
            for (SpiLink other = Link.Port.First; other != null; other = other.Next)
            {
                GpioPin pin = other.DataCommand;
                if (other != Link && pin != null && pin.PinNumber == _dataCommandPin) return pin;
            }

            return null;
        }
    }
}
