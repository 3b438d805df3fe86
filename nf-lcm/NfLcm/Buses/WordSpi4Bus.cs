using System;
using System.Device.Gpio;
using System.Device.Spi;

namespace NfLcm
{
    // 4-line SPI for an MCU whose word order is known. Writing a ushort[] costs a quarter of writing even one byte,
    // so all that can goes out as words, commands too. Such a write sends the whole array, hence one for each length.
    internal sealed class WordSpi4Bus : Spi4Bus
    {
        private const int ShortRun = 8, MediumRun = 16, LongRun = 512;

        // Beyond this many pixels, one write of bytes costs less than several of words.
        private const int MostInMediumRuns = 48;

        // The 18-bit pixels in a long run. Two of them are three words.
        private const int ConvertedRun = 426;

        private const int NoRange = -1;

        private readonly ushort[] _range = new ushort[2];
        private readonly ushort[] _mediumRun = new ushort[MediumRun];
        private readonly ushort[] _longRun;

        // By their lengths. The empty one is the read buffer, and is there only where every write needs one.
        private readonly ushort[][] _shortRuns = new ushort[ShortRun + 1][];

        // Each command with a byte of padding before it; null if the controller takes none.
        private readonly ushort[] _setColumns, _setRows, _startWrite;

        // (value * _turn) >> 8 is the word that sends a value high byte first.
        private readonly int _turn;

        internal WordSpi4Bus(SpiLink link, int dataCommandPin, CommandPadding padding, PixelConverter converter)
            : base(link, dataCommandPin, converter)
        {
            _longRun = new ushort[converter == null ? LongRun : ConvertedRun * 3 / 2];
            Mcu mcu = link.Port.Mcu;
            _turn = mcu.WordOrder == WordOrder.LowByteFirst ? 0x10001 : 0x100;
            bool guarded = mcu.ReadGuard == ReadGuard.AllWrites && link.Sharing != SpiSharing.Never;
            for (int i = guarded ? 0 : 1; i <= ShortRun; i++) _shortRuns[i] = new ushort[i];
            if (padding == CommandPadding.None) return;

            int toWord = padding == CommandPadding.Repeat ? 0x0101 : _turn >> 8;
            _setColumns = new[] { (ushort)(Dcs.Columns * toWord) };
            _setRows = new[] { (ushort)(Dcs.Rows * toWord) };
            _startWrite = new[] { (ushort)(Dcs.MemoryWrite * toWord) };
        }

        internal override void Window(int left, int top, int right, int bottom)
        {
            int columns = (left << 16) | right;
            int rows = (top << 16) | bottom;
            bool both = PairsAxes && (columns != Columns || rows != Rows);
            if (both || columns != Columns) Send(_setColumns, Dcs.Columns, left + OffsetX, right + OffsetX);
            if (both || rows != Rows) Send(_setRows, Dcs.Rows, top + OffsetY, bottom + OffsetY);
            Columns = columns;
            Rows = rows;
            Send(_startWrite, Dcs.MemoryWrite, NoRange, NoRange);
        }

        internal override void Fill(int left, int top, int right, int bottom, ushort color)
        {
            Window(left, top, right, bottom);
            int count = (right - left + 1) * (bottom - top + 1);
            if (count > MostInMediumRuns && count < LongRun) Repeat(color, count);
            else WritePixels(count, color);
        }

        // What Fill does, with each transfer written out and the state in locals.
        // A slanting line then takes 30% less.
        internal override void FillRuns(int[] runs, int length, ushort color)
        {
            if (_startWrite == null || Converter != null)
            {
                base.FillRuns(runs, length, color);
                return;
            }

            SpiDevice device = Device;
            GpioPin dataCommand = DataCommand;
            ushort[][] shortRuns = _shortRuns;
            ushort[] range = _range, guard = shortRuns[0];
            ushort[] setColumns = _setColumns, setRows = _setRows, startWrite = _startWrite;
            bool pairsAxes = PairsAxes;
            int turn = _turn, offsetX = OffsetX, offsetY = OffsetY;
            var word = (ushort)((color * turn) >> 8);

            // The window that the controller holds.
            int heldLeft = Columns >> 16, heldRight = Columns & 0xFFFF;
            int heldTop = Rows >> 16, heldBottom = Rows & 0xFFFF;
            for (int i = 0; i < length; i += Target.RunInts)
            {
                int top = runs[i + 1], bottom = runs[i + 3];
                if (runs[i] != heldLeft || runs[i + 2] != heldRight || pairsAxes)
                {
                    heldLeft = runs[i];
                    heldRight = runs[i + 2];
                    dataCommand.Toggle();
                    if (guard == null) device.Write(setColumns);
                    else device.TransferFullDuplex(setColumns, guard);
                    dataCommand.Toggle();
                    range[0] = (ushort)(((heldLeft + offsetX) * turn) >> 8);
                    range[1] = (ushort)(((heldRight + offsetX) * turn) >> 8);
                    if (guard == null) device.Write(range);
                    else device.TransferFullDuplex(range, guard);
                }

                if (top != heldTop || bottom != heldBottom || pairsAxes)
                {
                    heldTop = top;
                    heldBottom = bottom;
                    dataCommand.Toggle();
                    if (guard == null) device.Write(setRows);
                    else device.TransferFullDuplex(setRows, guard);
                    dataCommand.Toggle();
                    range[0] = (ushort)(((top + offsetY) * turn) >> 8);
                    range[1] = (ushort)(((bottom + offsetY) * turn) >> 8);
                    if (guard == null) device.Write(range);
                    else device.TransferFullDuplex(range, guard);
                }

                dataCommand.Toggle();
                if (guard == null) device.Write(startWrite);
                else device.TransferFullDuplex(startWrite, guard);
                dataCommand.Toggle();

                int count = (heldRight - heldLeft + 1) * (bottom - top + 1);
                if (count > ShortRun)
                {
                    if (count > MostInMediumRuns)
                    {
                        if (count < LongRun) Repeat(color, count);
                        else WritePixels(count, color);
                        continue;
                    }

                    do
                    {
                        ushort[] part = count < MediumRun ? shortRuns[ShortRun] : _mediumRun;
                        if (part[0] != word) Spread(part, word);
                        if (guard == null) device.Write(part);
                        else device.TransferFullDuplex(part, guard);
                        count -= count < MediumRun ? ShortRun : MediumRun;
                    }
                    while (count > ShortRun);
                    if (count == 0) continue;
                }

                ushort[] pixels = shortRuns[count];
                if (pixels[0] != word) Spread(pixels, word);
                if (guard == null) device.Write(pixels);
                else device.TransferFullDuplex(pixels, guard);
            }

            Columns = (heldLeft << 16) | heldRight;
            Rows = (heldTop << 16) | heldBottom;
        }

        private static void Spread(ushort[] words, ushort word)
        {
            int done = 0;
            for (; done < words.Length && done < 4; done++) words[done] = word;
            try
            {
                RepeatStart(words, done);
            }
            catch (OutOfMemoryException)
            {
                // The first word stands for them all.
                for (; done < words.Length; done++) words[done] = word;
            }
        }

        private static void RepeatStart(ushort[] words, int done)
        {
            int length = words.Length;
            for (; done < length; done += done)
            {
                Array.Copy(words, 0, words, done, done + done > length ? length - done : done);
            }
        }

        // Sends a command, as its word if it has one, and then a range of columns or rows.
        private void Send(ushort[] word, byte command, int first, int last)
        {
            ushort[] guard = _shortRuns[0];
            DataCommand.Toggle();
            if (guard == null && word != null) Device.Write(word);
            else if (word != null) Device.TransferFullDuplex(word, guard);
            else if (guard == null) Device.WriteByte(command);
            else WriteCommandByte(command);
            DataCommand.Toggle();
            if (first == NoRange) return;

            _range[0] = (ushort)((first * _turn) >> 8);
            _range[1] = (ushort)((last * _turn) >> 8);
            if (guard == null) Device.Write(_range);
            else Device.TransferFullDuplex(_range, guard);
        }

        private void WritePixels(int count, ushort color)
        {
            if (Converter != null)
            {
                WriteConverted(count, color);
                return;
            }

            while (count > 0)
            {
                if (count > MostInMediumRuns && count < LongRun)
                {
                    Repeat(color, count);
                    return;
                }

                ushort[] pixels = count >= LongRun ? _longRun : _mediumRun;
                if (count < MediumRun) pixels = _shortRuns[count < ShortRun ? count : ShortRun];
                var word = (ushort)((color * _turn) >> 8);
                if (pixels[0] != word) Spread(pixels, word);
                SpiDevice device = Device;
                ushort[] guard = _shortRuns[0];
                int size = pixels.Length;
                do
                {
                    if (guard == null) device.Write(pixels);
                    else device.TransferFullDuplex(pixels, guard);
                }
                while ((count -= size) >= size);
            }
        }

        // Writes a run of 18-bit pixels.
        private void WriteConverted(int count, ushort color)
        {
            if (count >= ConvertedRun)
            {
                ushort[] words = _longRun, guard = _shortRuns[0];
                byte[] pair = new byte[6];
                Converter.Fill(color, 2, pair);
                for (int i = 0; i < 3; i++)
                {
                    int value = (pair[2 * i] << 8) | pair[(2 * i) + 1];
                    words[i] = (ushort)((value * _turn) >> 8);
                }

                RepeatStart(words, 3);
                for (; count >= ConvertedRun; count -= ConvertedRun)
                {
                    if (guard == null) Device.Write(words);
                    else Device.TransferFullDuplex(words, guard);
                }
            }

            if (count > 0) Repeat(color, count);
        }
    }
}
