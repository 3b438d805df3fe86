using System.Collections.Concurrent;
using System.Text;

namespace NfLcm.Testing;

/// <summary>Collects what would go wrong on the board, though the PC runs it without complaint.</summary>
internal sealed class BoardWarnings(Mcu mcu) : DeviceWatcher
{
    private const int Kilobyte = 1024, MostCharactersListed = 40;

    // What the loaded assemblies, an open display and a font take, on emulated ESP32 firmware.
    private const int ReservedBytes = 28 * Kilobyte;

    private readonly ConcurrentDictionary<(int Height, int CodePoint), bool> _missing = [];
    private readonly List<WeakReference> _canvases = [];
    private volatile string? _heapWarning;

    // Null where there is external RAM, or the heap is not known.
    private int? HeapKilobytes => mcu.Name switch
    {
        "ESP32-WROOM" => 79,
        "ESP32-C3" => 54,
        "ESP32-C6" => 80,
        "ST_NUCLEO64_F411RE_NF" or "WEACT_F411CE" => 92,
        _ => null,
    };

    public override void GlyphMissing(Font font, int codePoint) => _missing[(font.Height, codePoint)] = true;

    public override void CanvasMade(Canvas canvas)
    {
        if (_heapWarning is not null || HeapKilobytes is not int heap) return;
        int room = (heap * Kilobyte) - ReservedBytes;
        lock (_canvases)
        {
            _canvases.Add(new WeakReference(canvas.Pixels));
            if (BytesInUse() <= room) return;

            // The board also collects its garbage before it gives up.
            GC.Collect();
            long inUse = BytesInUse(), own = canvas.Pixels.Length;
            if (inUse <= room) return;
            string others = inUse > own ? $", and other canvases {(inUse - own) / Kilobyte} KB" : "";
            _heapWarning = $"A {canvas.Width}×{canvas.Height} canvas takes {own / Kilobyte} KB{others}. "
                + $"The {mcu.Name} has about {room / Kilobyte} KB to spare, of a heap of {heap} KB. "
                + "Use a smaller canvas, or DrawFrame.";
        }
    }

    public IEnumerable<string> List()
    {
        if (_heapWarning is { } warning) yield return warning;
        foreach (var font in _missing.Keys.Order().GroupBy(missing => missing.Height, missing => missing.CodePoint))
        {
            string characters = string.Join(", ", font.Take(MostCharactersListed).Select(Describe));
            int more = font.Count() - MostCharactersListed;
            yield return $"A font {font.Key} pixels high lacks {characters}{(more > 0 ? $" and {more} more" : "")}.";
        }
    }

    private static string Describe(int codePoint) => Rune.TryCreate(codePoint, out Rune rune) && !Rune.IsControl(rune)
        ? $"{rune} (U+{codePoint:X4})"
        : $"U+{codePoint:X4}";

    private long BytesInUse()
    {
        _canvases.RemoveAll(pixels => !pixels.IsAlive);
        return _canvases.Sum(pixels => (pixels.Target as byte[])?.LongLength ?? 0);
    }
}
