using System;

namespace NfLcm.Jpeg
{
    // Reads the segments before the scan, as annex B of ITU-T T.81 lays them out, and refuses what cannot be drawn.
    internal sealed class Header
    {
        internal readonly Orientation Orientation = new Orientation();

        // As stored.
        internal int Width, Height;

        // One for grey, or three, of which the last two have the same numbers of blocks.
        internal Component[] Components;

        // The MCUs from one restart marker to the next, or 0.
        internal int RestartInterval;

        // Where the coded data starts in the file.
        internal int ScanStart;

        private const int StartOfImage = 0xFFD8;
        private const int Baseline = 0xC0, Extended = 0xC1, HuffmanTables = 0xC4, LastFrame = 0xCF, EndOfImage = 0xD9;
        private const int Scan = 0xDA, StepTables = 0xDB, Restarts = 0xDD, Exif = 0xE1, Adobe = 0xEE;

        private const int MostBlocks = 10, MostPixels = 1 << 28;

        private readonly Input _input;
        private bool _isRgb;

        internal Header(Input input)
        {
            _input = input;
            int start = input.ReadWord();
            if (start != StartOfImage) throw Refusals.NotJpeg(start);

            var tables = new Tables(input);
            int marker;
            do
            {
                // The markers up to the end of the image are frames, or have no segment and no business here.
                marker = input.ReadMarker();
                Require(marker >= Baseline && (marker <= LastFrame || marker > EndOfImage));
                int end = input.Position + input.ReadWord();
                ReadSegment(marker, end, tables);
                Require(input.Position <= end);
                input.Position = end;
            }
            while (marker != Scan);
            ScanStart = input.Position;
        }

        // Bits of the marker tell the other processes apart.
        private static Exception RefuseProcess(int marker) =>
            Refusals.Kind((marker & 3) == 2 ? "progressive JPEG"
                : (marker & 3) == 3 ? "lossless JPEG"
                : (marker & 8) != 0 ? "JPEG with arithmetic coding"
                : "hierarchical JPEG");

        private void ReadSegment(int marker, int end, Tables tables)
        {
            switch (marker)
            {
                case Baseline:
                case Extended:
                    ReadFrame();
                    break;
                case HuffmanTables:
                    while (_input.Position < end) tables.ReadHuffman();
                    break;
                case StepTables:
                    while (_input.Position < end) tables.ReadSteps();
                    break;
                case Restarts:
                    RestartInterval = _input.ReadWord();
                    break;
                case Exif:
                    Orientation.ReadExif(_input, end);
                    break;
                case Adobe:
                    ReadAdobe(end);
                    break;
                case Scan:
                    ReadScan(tables);
                    break;
                case <= LastFrame:
                    throw RefuseProcess(marker);
            }
        }

        private void ReadFrame()
        {
            Require(Components == null);
            int precision = _input.ReadByte();
            if (precision == 12) throw Refusals.Kind("12-bit JPEG");
            Height = _input.ReadWord();
            Width = _input.ReadWord();
            int count = _input.ReadByte();
            if (count == 4) throw Refusals.Kind("CMYK JPEG");
            Require(precision == 8 && (count == 1 || count == 3));
            if (Width == 0 || Height == 0 || Width > MostPixels / Height)
            {
                throw new ArgumentException(
                    "The JPEG claims " + Width + "x" + Height + " pixels. It must have 1 to 268 million.");
            }

            Components = new Component[count];
            for (int i = 0; i < count; i++)
            {
                var component = Components[i] = new Component { Id = _input.ReadByte() };
                int blocks = _input.ReadByte();
                component.Across = blocks >> 4;
                component.Down = blocks & 15;
                component.StepTable = _input.ReadByte();
                Require(component.Across >= 1 && component.Across <= 4 && component.Down >= 1 && component.Down <= 4);
            }

            // A component that is alone in its scan has one block in an MCU, whatever the frame says.
            if (count == 1) Components[0].Across = Components[0].Down = 1;
            else CheckColor(Components[0], Components[1], Components[2]);
        }

        private void CheckColor(Component luma, Component blue, Component red)
        {
            _isRgb |= luma.Id == 'R' && blue.Id == 'G' && red.Id == 'B';
            if (blue.Across != red.Across || blue.Down != red.Down
                || luma.Across % blue.Across != 0 || luma.Down % blue.Down != 0
                || (luma.Across * luma.Down) + (2 * blue.Across * blue.Down) > MostBlocks)
            {
                throw Refusals.Kind("JPEG with such unusual subsampling");
            }
        }

        // "Adobe", a version and two flags come before the colour transform, which is 0 for none.
        private void ReadAdobe(int end)
        {
            int transformAt = _input.Position + 11;
            if (transformAt >= end || _input.ReadWord() != (('A' << 8) | 'd')) return;
            _input.Position = transformAt;
            _isRgb |= _input.ReadByte() == 0;
        }

        private void ReadScan(Tables tables)
        {
            Require(Components != null);
            if (_isRgb && Components.Length > 1) throw Refusals.Kind("JPEG in RGB, not YCbCr,");
            int count = _input.ReadByte();
            Require(count >= 1 && count <= Components.Length);
            if (count < Components.Length) throw Refusals.Kind("JPEG with a scan for each colour");
            foreach (Component component in Components)
            {
                Require(_input.ReadByte() == component.Id);
                int numbers = _input.ReadByte();
                Require(numbers >> 4 < Tables.FirstAc && (numbers & 15) < Tables.FirstAc);
                component.DcTable = numbers >> 4;
                component.AcTable = Tables.FirstAc + (numbers & 15);
                component.StepsAt = tables.FindSteps(component.StepTable);
            }

            tables.AddMissingHuffman();
        }

        private void Require(bool sound)
        {
            if (!sound) throw _input.Fault();
        }
    }
}
