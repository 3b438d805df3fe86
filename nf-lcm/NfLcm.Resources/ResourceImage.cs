using System;
using System.Resources;

namespace NfLcm
{
    /// <summary>An image that stays in a binary resource and is read a slice of about 4 KB at a time, whenever it is drawn.</summary>
    public sealed class ResourceImage : Image
    {
        private readonly BinaryResource _resource;

        /// <summary>Checks a resource that holds a .bin file from <c>lcm image</c>.</summary>
        /// <param name="manager">The generated <c>Resources.ResourceManager</c>.</param>
        /// <param name="id">A member of the generated <c>Resources.BinaryResources</c>.</param>
        /// <exception cref="ArgumentException">An argument is null, or the resource is missing, not an image, of a later format version, damaged or truncated.</exception>
        public ResourceImage(ResourceManager manager, Enum id)
        {
            _resource = new BinaryResource(manager, id, 'I');
            byte[] header = _resource.Read(0, PaletteAt);
            int bits = header[Asset.DepthAt], sliceRows = header[SliceRowsAt];
            Asset.Require(sliceRows > 0);
            int slices = (Asset.Read(header, HeightAt, 2) + sliceRows - 1) / sliceRows;
            Load(_resource.Read(0, PaletteAt + PaletteBytes(bits) + ((slices + 1) * 3)));
        }

        internal override byte[] GetSlice(int index, out int at)
        {
            int entry = TableAt + (index * 3), start = Asset.Read(Data, entry, 3);
            at = 0;
            return _resource.Read(start, Asset.Read(Data, entry + 3, 3) - start);
        }
    }
}
