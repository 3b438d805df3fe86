#nullable enable
using System.Threading;

namespace NfLcm;

/// <summary>Hears of what device code does that never shows on a pin.</summary>
/// <remarks>Device code tells it through partial methods, which a build for the device leaves out.</remarks>
internal abstract class DeviceWatcher
{
    private static readonly AsyncLocal<DeviceWatcher?> OfFlow = new();

    /// <summary>The watcher of this thread or async flow, if it has one.</summary>
    public static DeviceWatcher? Current
    {
        get => OfFlow.Value;
        set => OfFlow.Value = value;
    }

    public abstract void GlyphMissing(Font font, int codePoint);

    public abstract void CanvasMade(Canvas canvas);
}

internal static partial class TextLines
{
    static partial void OnGlyphMissing(Font font, int code) => DeviceWatcher.Current?.GlyphMissing(font, code);
}

public partial class Canvas
{
    partial void OnMade() => DeviceWatcher.Current?.CanvasMade(this);
}
