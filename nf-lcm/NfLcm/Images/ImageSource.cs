using System;

namespace NfLcm
{
    /// <summary>
    /// Supplies the data of an <see cref="Image"/> or a JPEG a part at a time, as from a file, a card or a socket.
    /// </summary>
    public abstract class ImageSource
    {
        /// <summary>
        /// Reads a part of the data: about 4 KB at most, or one row if that is longer.
        /// </summary>
        /// <param name="offset">
        /// Where the part starts. From opening an image to the end of its first drawing it only grows.
        /// </param>
        /// <param name="length">The number of bytes wanted.</param>
        /// <returns>
        /// An array that starts with those bytes. It may be longer, and may be the same array every time.
        /// A shorter array, or null, says that the data ends too soon.
        /// </returns>
        public abstract byte[] Read(int offset, int length);

        /// <summary>
        /// Reads what is to hand of data whose length is not known, as a JPEG's is not. Unless it is overridden, it
        /// calls <see cref="Read"/>, and asks again for half as much whenever that returns null.
        /// </summary>
        /// <param name="offset">Where to start in the data.</param>
        /// <param name="buffer">Gets the bytes.</param>
        /// <param name="index">Where the first goes.</param>
        /// <param name="count">The most to read.</param>
        /// <returns>How many were read, which is 0 only at the end of the data.</returns>
        public virtual int ReadSome(int offset, byte[] buffer, int index, int count)
        {
            for (; count > 0; count /= 2)
            {
                byte[] bytes = Read(offset, count);
                if (bytes == null) continue;
                if (count > bytes.Length) count = bytes.Length;
                Array.Copy(bytes, 0, buffer, index, count);
                break;
            }

            return count;
        }
    }
}
