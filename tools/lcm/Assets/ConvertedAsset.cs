using SkiaSharp;

namespace NfLcm.Cli;

/// <summary>A font or an image, ready to be written.</summary>
/// <param name="Kind">The device type: "Font" or "Image".</param>
/// <param name="Summary">Its size and form, in a few words.</param>
/// <param name="ResourceRam">The RAM it takes as a resource, in words.</param>
/// <param name="Preview">Draws it as the device will.</param>
internal sealed record ConvertedAsset(string Kind, byte[] Data, string Summary, string ResourceRam, Func<SKBitmap> Preview)
{
    /// <summary>Set when the data is bare pixels, with no header to hold their size.</summary>
    public (int Width, int Height)? RawSize { get; init; }

    /// <summary>Set for a <see cref="SmoothImage"/>: the call that draws it, with {0} for the image.</summary>
    public string? SmoothCall { get; init; }

    /// <summary>The device's class for it.</summary>
    public string Type => SmoothCall == null ? Kind : nameof(SmoothImage);

    /// <summary>Set for a font whose characters are loaded one by one: the data of a font for each.</summary>
    public SortedDictionary<int, byte[]>? Glyphs { get; init; }

    /// <summary>The source's copyright notice.</summary>
    public string? Credit { get; init; }
}
