using System;
using System.Device.Gpio;

namespace NfLcm
{
    // 8080 parallel over single GPIO pins, toggling only those that change. The interpreter is far slower
    // than any of the bus's timing limits. Chip select stays low; D/C, WR and RD rest high.
    internal sealed class ParallelBus : Bus
    {
        private readonly ParallelPins _pins;
        private GpioPin _chipSelect, _dataCommand, _write, _read;
        private GpioPin[] _data;

        // What the data pins show, DB0 in the lowest bit.
        private int _level;

        internal ParallelBus(ParallelPins pins) => _pins = pins;

        internal override void Open()
        {
            // Opening a strobe pulses it. In this order RD finds the data lines free, and WR finds them driven.
            _chipSelect = GpioPins.Open(_pins.ChipSelect, PinMode.Output, true);
            _dataCommand = GpioPins.Open(_pins.DataCommand, PinMode.Output, true);
            _read = GpioPins.Open(_pins.Read, PinMode.Output, true);
            _data = new GpioPin[_pins.Data.Length];
            for (int i = 0; i < _data.Length; i++) _data[i] = GpioPins.Open(_pins.Data[i], PinMode.Output);
            _write = GpioPins.Open(_pins.Write, PinMode.Output, true);
            _chipSelect?.Toggle();
        }

        internal override void Close()
        {
            // Deselected, and WR first, so that no strobe meets floating data lines.
            _chipSelect?.Write(PinValue.High);
            GpioPins.Close(_write);
            for (int i = 0; _data != null && i < _data.Length; i++) GpioPins.Close(_data[i]);
            GpioPins.Close(_read);
            GpioPins.Close(_dataCommand);
            GpioPins.Close(_chipSelect);
        }

        internal override void Resync()
        {
            base.Resync();
            _dataCommand.Write(PinValue.High);
            _write.Write(PinValue.High);
            _read?.Write(PinValue.High);
            SetDataMode(PinMode.Output);
        }

        internal override void Command(byte command, byte[] data, int offset, int count)
        {
            _dataCommand.Toggle();
            Put(command);
            _dataCommand.Toggle();
            for (; count > 0; count--) Put(data[offset++]);
        }

        internal override void Pixels(byte[] pixels, int offset, int length)
        {
            for (int end = offset + length; offset < end;)
            {
                // Only 18-bit pixels can leave half a word at the end.
                int value = pixels[offset++];
                Put(_data.Length == 8 ? value : (value << 8) | (offset < end ? pixels[offset++] : 0));
            }
        }

        internal override void Repeat(ushort color, int count)
        {
            int high = color >> 8, low = color & 0xFF;
            if (_data.Length == 8 && high != low)
            {
                for (; count > 0; count--)
                {
                    Put(high);
                    Put(low);
                }

                return;
            }

            // The data lines stay as they are: only WR moves.
            Put(_data.Length == 8 ? low : color);
            GpioPin write = _write;
            for (int edges = (count * 32 / _data.Length) - 2; edges > 0; edges--) write.Toggle();
        }

        internal override int Read(byte command, int count)
        {
            if (_read == null) throw new NotSupportedException("Reading needs ReadPin.");
            Command(command, null, 0, 0);

            // Pulled down, so that an absent panel reads as zeros. The first word is a dummy and is shifted out.
            SetDataMode(PinMode.InputPullDown);
            var gpio = new GpioController();
            int answer = 0;
            for (int word = 0; word <= count; word++)
            {
                _read.Toggle();
                for (int bit = 7; bit >= 0; bit--)
                {
                    answer <<= 1;
                    answer |= (int)gpio.Read(_data[bit].PinNumber);
                }

                _read.Toggle();
            }

            return answer & ((1 << (count * 8)) - 1);
        }

        private void Put(int value)
        {
            GpioPin[] data = _data;
            for (int changed = value ^ _level, i = 0; changed != 0; changed >>= 1, i++)
            {
                if ((changed & 1) != 0) data[i].Toggle();
            }

            _level = value;
            _write.Toggle();
            _write.Toggle();
        }

        // Becoming an output drives a pin low.
        private void SetDataMode(PinMode mode)
        {
            foreach (GpioPin pin in _data) pin.SetPinMode(mode);
            _level = 0;
        }
    }
}
