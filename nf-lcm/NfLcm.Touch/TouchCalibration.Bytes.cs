using System;

namespace NfLcm
{
    // The stored form, as in docs/reference/formats.md. It holds the touches, so that loading can check them again.
    public sealed partial class TouchCalibration
    {
        private const byte Signature = (byte)'T', Version = 1;
        private const int Length = 32, WidthAt = 2, HeightAt = 4, PointsAt = 6, ReadingsAt = 18, ChecksumAt = 30;

        /// <summary>Restores a calibration from what <see cref="ToBytes"/> gave.</summary>
        /// <exception cref="ArgumentException">The bytes are null, damaged, or no version 1 calibration.</exception>
        public static TouchCalibration FromBytes(byte[] bytes)
        {
            if (bytes == null) throw new ArgumentNullException(nameof(bytes));
            string problem = FindProblem(bytes);
            if (problem != null) throw new ArgumentException(problem);

            int width = Get(bytes, WidthAt), height = Get(bytes, HeightAt);
            if (width < 1 || width > Readings || height < 1 || height > Readings)
            {
                throw new ArgumentOutOfRangeException(nameof(bytes), "A side must be 1 to 4096.");
            }

            int[] points = new int[Numbers];
            int[] readings = new int[Numbers];
            for (int i = 0; i < Numbers; i++)
            {
                points[i] = Get(bytes, PointsAt + (2 * i));
                readings[i] = Get(bytes, ReadingsAt + (2 * i));
            }

            Check(points, readings, width, height);
            return new TouchCalibration(width, height, points, readings);
        }

        /// <summary>Gives 32 bytes to keep in a file or an EEPROM. Every later version will read them.</summary>
        public byte[] ToBytes()
        {
            byte[] bytes = new byte[Length];
            bytes[0] = Signature;
            bytes[1] = Version;
            Put(bytes, WidthAt, _width);
            Put(bytes, HeightAt, _height);
            for (int i = 0; i < Numbers; i++)
            {
                Put(bytes, PointsAt + (2 * i), _points[i]);
                Put(bytes, ReadingsAt + (2 * i), _raw[i]);
            }

            Put(bytes, ChecksumAt, Checksum(bytes));
            return bytes;
        }

        private static string FindProblem(byte[] bytes)
        {
            if (bytes.Length < 2 || bytes[0] != Signature) return "The bytes are not a touch calibration.";
            if (bytes[1] != Version) return "The calibration has version " + bytes[1] + "; only 1 is known.";
            if (bytes.Length != Length) return "The calibration has " + bytes.Length + " bytes, not 32.";
            if (Get(bytes, ChecksumAt) != Checksum(bytes)) return "The calibration is damaged: its checksum is wrong.";
            return null;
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
