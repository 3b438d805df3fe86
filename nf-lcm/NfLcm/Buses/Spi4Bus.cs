using System;
using System.Device.Gpio;

namespace NfLcm
{
    // 4-line SPI. D/C rests high and is toggled, at a ninth of the cost of writing it.
    internal sealed class Spi4Bus : SpiBus
    {
        private const int BufferBytes = Surface.ScratchBytes, LongRun = 1024, ShortRun = 6, MaxTransfer = 16384;

        // A command goes out for a quarter of the cost as a word whose first byte is NOP. From this
        // many pixels on, that adds no more than 1.5% to the bytes on the wire.
        private const int PadFrom = 100;

        private readonly byte[] _command = new byte[1];

        // A ushort[] write costs a fraction of a span's but sends the whole array, hence one array for each
        // short length and a long one. All are null where the MCU's word order is unknown.
        private ushort[][] _shortRuns;
        private ushort[] _longRun, _range, _word, _noWords;
        private bool _swap, _takesNop;

        private GpioPin _dataCommand;

        // The buffer starts with this many bytes of this colour.
        private int _heldBytes, _heldColor;

        internal Spi4Bus() => Buffer = new byte[BufferBytes];

        internal override void Open(Wiring wiring)
        {
            // High before the device opens: that clocks out zeros, which must not be taken for commands.
            _dataCommand = Pins.Open(wiring.DataCommandPin, PinMode.Output, true);
            base.Open(wiring);
            if (wiring.Mcu.WordOrder == Mcu.UnknownOrder) return;

            _swap = wiring.Mcu.WordOrder == Mcu.LowByteFirst;
            _takesNop = wiring.Module.Controller.TakesNop;
            _word = new ushort[1];
            _range = new ushort[2];
            _longRun = new ushort[LongRun];
            _shortRuns = new ushort[ShortRun + 1][];
            for (int i = 0; i <= ShortRun; i++) _shortRuns[i] = new ushort[i];
            if (ReadGuard > 0) _noWords = _shortRuns[0];
        }

        internal override void Close()
        {
            base.Close();
            Pins.Close(_dataCommand);
        }

        internal override void Resync()
        {
            _heldBytes = 0;
            _dataCommand.Write(PinValue.High);
            base.Resync();
        }

        internal override void Command(byte command, byte[] data, int offset, int count)
        {
            _command[0] = command;
            _dataCommand.Toggle();
            Write(_command, 0, 1);
            _dataCommand.Toggle();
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
            if (_range != null)
            {
                ushort word = _swap ? (ushort)((color << 8) | (color >> 8)) : color;
                ushort[] run = count <= ShortRun ? _shortRuns[count] : _longRun;
                int length = run.Length;
                if (count >= length && run[0] != word)
                {
                    run[0] = word;
                    for (int done = 1; done < length; done += done) Array.Copy(run, 0, run, done, done + done > length ? length - done : done);
                }

                for (; count >= length; count -= length) WriteWords(run);
                if (count == 0) return;
            }

            int left = count * 2, chunk = left < BufferBytes ? left : BufferBytes;
            if (color != _heldColor || chunk > _heldBytes)
            {
                Canvas.Repeat(Buffer, 0, chunk, color);
                _heldColor = color;
                _heldBytes = chunk;
            }

            for (; left > 0; left -= chunk) Write(Buffer, 0, left < chunk ? left : chunk);
        }

        internal override int Read(byte command, int count) => Exchange(command, 8, count);

        internal override void SendRead(byte[] sent, byte[] received)
        {
            _dataCommand.Toggle();
            base.SendRead(sent, received);
            _dataCommand.Toggle();
        }

        internal override void Address(byte command, int range, int area)
        {
            ushort[] words = _range;
            if (words == null)
            {
                base.Address(command, range, area);
                return;
            }

            GpioPin dataCommand = _dataCommand;
            if (area >= PadFrom && _takesNop)
            {
                _word[0] = (ushort)(_swap ? command << 8 : command);
                dataCommand.Toggle();
                WriteWords(_word);
                dataCommand.Toggle();
            }
            else if (_noWords == null)
            {
                dataCommand.Toggle();
                Device.WriteByte(command);
                dataCommand.Toggle();
            }
            else
            {
                Command(command, null, 0, 0);
            }

            if (range < 0) return;
            if (_swap) range = ((range & 0x00FF00FF) << 8) | ((range >> 8) & 0x00FF00FF);
            words[0] = (ushort)(range >> 16);
            words[1] = (ushort)range;
            WriteWords(words);
        }

        private void WriteWords(ushort[] words)
        {
            if (_noWords == null) Device.Write(words);
            else Device.TransferFullDuplex(words, _noWords);
        }
    }
}
