using System;
using System.Resources;
using nanoFramework.Runtime.Native;

namespace NfLcm
{
    // Font or image data that stays in flash. Each read allocates: the firmware cannot fill an array of ours.
    internal sealed class BinaryResource
    {
        internal readonly int Length;
        private readonly ResourceManager _manager;
        private readonly Enum _id;

        internal BinaryResource(ResourceManager manager, Enum id, char kind)
        {
            _manager = manager ?? throw new ArgumentNullException(nameof(manager));
            _id = id ?? throw new ArgumentNullException(nameof(id));
            try
            {
                Length = Asset.ReadHeader(ReadUpTo(0, 7), kind);
                Asset.Require(Length > 0 && ReadUpTo(Length - 1, 2).Length == 1);
            }
            catch (IndexOutOfRangeException)
            {
                // A read past the end is the only way to learn a resource's length.
                Asset.Require(false);
            }
        }

        internal byte[] Read(int at, int length)
        {
            Asset.Require(length > 0 && at + length <= Length);
            return ReadUpTo(at, length);
        }

        private byte[] ReadUpTo(int at, int length) => (byte[])ResourceUtility.GetObject(_manager, _id, at, length);
    }
}
