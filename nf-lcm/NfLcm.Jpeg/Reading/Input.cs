using System;

namespace NfLcm.Jpeg
{
    // A window on the file. It asks the source for more only when a byte is needed, so a socket may stay open.
    internal sealed class Input
    {
        internal const int Escape = 0xFF;

        // The file's tables, which the header puts here, and then the window. Native code gets them as one array.
        internal readonly byte[] Bytes = new byte[WindowEnd + 2];

        // The next byte, and the end of those that have come. An Escape stands at the end, so one test finds both.
        internal int At, End;

        // Native code needs a whole block in the window, and the longest has some 500 bytes.
        private const int WindowAt = Tables.Length, WindowEnd = WindowAt + 1024;

        private readonly ImageSource _source;

        // Where End is in the file.
        private int _endPosition;
        private bool _hasEnded;

        internal Input(ImageSource source)
        {
            _source = source;
            Empty();
        }

        // Where At is in the file.
        internal int Position
        {
            get => _endPosition - (End - At);
            set
            {
                _hasEnded = false;
                At = End - (_endPosition - value);
                if (At >= WindowAt && At <= End) return;
                _endPosition = value;
                Empty();
            }
        }

        // The error for data that makes no sense.
        internal Exception Fault() =>
            new ArgumentException(_hasEnded ? "The JPEG is truncated: it ends too soon." : "The JPEG is damaged.");

        // Adds to the bytes that are left, and returns false at the end of the file.
        internal bool Fill()
        {
            Headroom.Ensure();
            int left = End - At;
            Array.Copy(Bytes, At, Bytes, WindowAt, left + 1);
            At = WindowAt;
            End = WindowAt + left;
            int count = 0;
            try
            {
                count = _source.ReadSome(_endPosition, Bytes, End, WindowEnd - End);
                if (count < 0 || count > WindowEnd - End) count = 0;
            }
            finally
            {
                End += count;
                _endPosition += count;
                Bytes[End] = Escape;
            }

            _hasEnded = count == 0;
            return !_hasEnded;
        }

        internal int ReadByte()
        {
            if (At == End && !Fill()) throw Fault();
            return Bytes[At++];
        }

        internal int ReadWord() => (ReadByte() << 8) | ReadByte();

        // Moves bytes of the file to a place among the tables.
        internal void ReadInto(int to, int count)
        {
            while (End - At < count)
            {
                if (!Fill()) throw Fault();
            }

            Array.Copy(Bytes, At, Bytes, to, count);
            At += count;
        }

        // Returns the code of the next marker. Some cameras put stray bytes before one.
        internal int ReadMarker()
        {
            int code = ReadByte();
            for (int before = 0; before != Escape || code == Escape || code == 0; code = ReadByte()) before = code;
            return code;
        }

        // Returns the next byte of a scan, in which 255 is followed by a zero, or -1 at a marker or the file's end.
        internal int ReadCoded()
        {
            if (At == End && !Fill()) return -1;
            if (Bytes[At] != Escape) return Bytes[At++];
            if ((At + 1 == End && !Fill()) || Bytes[At + 1] != 0) return -1;
            At += 2;
            return Escape;
        }

        private void Empty()
        {
            At = End = WindowAt;
            Bytes[End] = Escape;
        }
    }
}
