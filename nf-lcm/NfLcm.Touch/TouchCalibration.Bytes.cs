using System;

namespace NfLcm
{
    // The stored form, described in docs/touch.md. It holds the touches, not the matrix, so that loading can check them again.
    public sealed partial class TouchCalibration
    {
        private const byte Signature = (byte)'T', Version = 1;
        private const int Length = 32, PointsAt = 6, ReadingsAt = 18, ChecksumAt = 30;

        /// <summary>Restores a calibration from what <see cref="ToBytes"/> gave.</summary>
        /// <exception cref="ArgumentException">The bytes are null, not a calibration, damaged, or of a later version.</exception>
        public static TouchCalibration FromBytes(byte[] bytes)
        {
            if (bytes == null) throw new ArgumentNullException(nameof(bytes));
            if (bytes.Length < 2 || bytes[0] != Signature) throw new ArgumentException("The bytes are not a touch calibration.");
            if (bytes[1] != Version) throw new ArgumentException("The calibration has version " + bytes[1] + "; this library reads version 1.");
            if (bytes.Length != Length) throw new ArgumentException("The calibration has " + bytes.Length + " bytes, not 32.");
            if (Get(bytes, ChecksumAt) != Checksum(bytes)) throw new ArgumentException("The calibration is damaged: its checksum is wrong.");

            int width = Canvas.CheckSide(Get(bytes, 2), "width"), height = Canvas.CheckSide(Get(bytes, 4), "height");
            int[] points = new int[6], readings = new int[6];
            for (int i = 0; i < 6; i++)
            {
                points[i] = Get(bytes, PointsAt + (2 * i));
                readings[i] = Get(bytes, ReadingsAt + (2 * i));
            }

            Check(points, nameof(points), width, height);
            Check(readings, nameof(readings), TouchPanel.FullScale + 1, TouchPanel.FullScale + 1);
            return new TouchCalibration(width, height, points, readings);
        }

        /// <summary>Gives 32 bytes to keep in a file or an EEPROM. Every later version of the library will read them.</summary>
        public byte[] ToBytes()
        {
            byte[] bytes = new byte[Length];
            bytes[0] = Signature;
            bytes[1] = Version;
            Put(bytes, 2, _width);
            Put(bytes, 4, _height);
            for (int i = 0; i < 6; i++)
            {
                Put(bytes, PointsAt + (2 * i), _points[i]);
                Put(bytes, ReadingsAt + (2 * i), _raw[i]);
            }

            Put(bytes, ChecksumAt, Checksum(bytes));
            return bytes;
        }

        private static int Get(byte[] bytes, int at) => (bytes[at] << 8) | bytes[at + 1];

        private static void Put(byte[] bytes, int at, int value)
        {
            bytes[at] = (byte)(value >> 8);
            bytes[at + 1] = (byte)value;
        }

        // CRC-16/CCITT-FALSE.
        private static int Checksum(byte[] bytes)
        {
            int crc = 0xFFFF;
            for (int i = 0; i < ChecksumAt; i++)
            {
                crc ^= bytes[i] << 8;
                for (int bit = 0; bit < 8; bit++) crc = ((crc << 1) ^ ((crc & 0x8000) != 0 ? 0x1021 : 0)) & 0xFFFF;
            }

            return crc;
        }
    }
}
