using System;
using System.IO;

namespace NfLcm
{
    /// <summary>Supplies an image or a JPEG from a stream: a file, a socket or an HTTP response.</summary>
    /// <remarks>A stream that cannot seek can be drawn once. The stream stays yours to close.</remarks>
    public sealed class StreamSource : ImageSource
    {
        private const int Unknown = int.MaxValue, SkipBytes = 512;

        private readonly Stream _stream;
        private readonly long _start;
        private readonly int _length;

        private byte[] _buffer;

        // How much of a stream that cannot seek has been read.
        private int _position;

        /// <summary>Supplies the data that starts at the stream's present position.</summary>
        /// <param name="stream">The stream.</param>
        /// <param name="length">The data's length, if other data follows it. Nothing beyond that is read.</param>
        /// <exception cref="ArgumentException">The stream is null, or the length is negative.</exception>
        public StreamSource(Stream stream, int length = Unknown)
        {
            _stream = stream ?? throw new ArgumentNullException(nameof(stream));
            if (length < 0) throw new ArgumentOutOfRangeException(nameof(length), "The length must not be negative.");
            _length = length;
            if (!stream.CanSeek) return;
            _start = stream.Position;
            long rest = stream.Length - _start;
            if (rest < length) _length = (int)rest;
        }

        /// <inheritdoc/>
        /// <exception cref="InvalidOperationException">The stream would have to go back, and cannot seek.</exception>
        public override byte[] Read(int offset, int length)
        {
            if (length > _length - offset) return null;
            if (_buffer == null || _buffer.Length < length)
            {
                // Let go first: a small heap may not hold both.
                _buffer = null;
                _buffer = new byte[length];
                Headroom.Ensure();
            }

            for (int done = 0, count; done < length; done += count)
            {
                count = ReadSome(offset + done, _buffer, done, length - done);
                if (count == 0) return null;
            }

            return _buffer;
        }

        /// <inheritdoc/>
        /// <exception cref="InvalidOperationException">The stream would have to go back, and cannot seek.</exception>
        public override int ReadSome(int offset, byte[] buffer, int index, int count)
        {
            if (count > _length - offset) count = _length - offset;
            return count > 0 && MoveTo(offset, buffer, index, count) ? Take(buffer, index, count) : 0;
        }

        /// <summary>
        /// Moves the stream past what a drawing has left of the data, such as to a camera's next frame.
        /// </summary>
        /// <remarks>If no length was given, that is the end of the stream.</remarks>
        public void SkipRest() => MoveTo(_length, new byte[SkipBytes], 0, SkipBytes);

        // Returns false if the stream ends first. Bytes that are skipped go through a part of a buffer.
        private bool MoveTo(int offset, byte[] buffer, int index, int count)
        {
            if (_stream.CanSeek)
            {
                if (_stream.Position != _start + offset) _stream.Position = _start + offset;
                return true;
            }

            if (offset < _position)
            {
                throw new InvalidOperationException(
                    "The stream cannot seek, so its picture can be drawn only once, and not in DrawFrame.");
            }

            while (_position < offset)
            {
                if (Take(buffer, index, count < offset - _position ? count : offset - _position) == 0) return false;
            }

            return true;
        }

        private int Take(byte[] buffer, int index, int count)
        {
            count = _stream.Read(buffer, index, count);
            if (count <= 0) return 0;
            _position += count;
            return count;
        }
    }
}
