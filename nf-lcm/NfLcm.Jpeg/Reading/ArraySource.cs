using System;

namespace NfLcm.Jpeg
{
    // A file that is in memory.
    internal sealed class ArraySource : ImageSource
    {
        private readonly byte[] _data;

        internal ArraySource(byte[] data) => _data = data ?? throw new ArgumentNullException(nameof(data));

        // A JPEG is read with ReadSome alone.
        public override byte[] Read(int offset, int length) => throw new NotSupportedException();

        public override int ReadSome(int offset, byte[] buffer, int index, int count)
        {
            if (count > _data.Length - offset) count = _data.Length - offset;
            if (count <= 0) return 0;
            Array.Copy(_data, offset, buffer, index, count);
            return count;
        }
    }
}
