namespace NfLcm.Simulation;

/// <summary>What a glass shows, at one pixel per pixel.</summary>
public sealed class Picture
{
    internal const uint Opaque = 0xFF000000;

    internal Picture(int width, int height)
    {
        Width = width;
        Height = height;
        Pixels = new uint[width * height];
    }

    /// <summary>Gets the width in pixels.</summary>
    public int Width { get; }

    /// <summary>Gets the height in pixels.</summary>
    public int Height { get; }

    /// <summary>Row by row, as the indexer gives them.</summary>
    internal uint[] Pixels { get; }

    /// <summary>Gets a pixel as 0xAARRGGBB. Outside a round glass it is 0.</summary>
    public uint this[int x, int y] => (uint)x < Width && (uint)y < Height
        ? Pixels[(y * Width) + x]
        : throw new ArgumentOutOfRangeException((uint)x < Width ? nameof(y) : nameof(x), $"({x}, {y}) is outside the {Width}x{Height} picture.");

    /// <summary>Gets a pixel in the library's colour format, to compare with what was drawn.</summary>
    public ushort GetRgb565(int x, int y)
    {
        uint color = this[x, y];
        return (ushort)(((color >> 8) & 0xF800) | ((color >> 5) & 0x07E0) | ((color >> 3) & 0x001F));
    }

    /// <summary>Writes an RGBA PNG, making its folder if need be. If that fails, an older file is left as it was.</summary>
    public void Save(string path)
    {
        path = Path.GetFullPath(path);
        Directory.CreateDirectory(Path.GetDirectoryName(path)!);
        string temporary = $"{path}.{Path.GetRandomFileName()}";
        try
        {
            File.WriteAllBytes(temporary, ToPng());
            File.Move(temporary, path, overwrite: true);
        }
        finally
        {
            File.Delete(temporary);
        }
    }

    /// <exception cref="InvalidDataException">The file is not a whole picture.</exception>
    internal static Picture Load(string path) => Png.Read(path);

    internal byte[] ToPng() => Png.Encode(this);
}
