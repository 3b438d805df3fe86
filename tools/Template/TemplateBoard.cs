using NfLcm.Boards;

namespace NfLcm.Template;

/// <summary>A class in NfLcm.Boards that the template offers. One without a display gets a common breakout.</summary>
internal sealed class TemplateBoard(Type type)
{
    private const string GetWiring = nameof(Esp32Cyd.GetWiring), OpenTouch = nameof(Esp32Cyd.OpenTouch);

    public static IEnumerable<TemplateBoard> All =>
        from type in typeof(Wiring).Assembly.GetExportedTypes()
        where type.Namespace == typeof(Esp32Cyd).Namespace && type.GetMember(GetWiring).Length > 0
        orderby type.Name
        select new TemplateBoard(type);

    public string Name => type.Name;

    public Wiring Wiring => (Wiring)(HasDisplay
        ? type.GetMethod(GetWiring, [])!.Invoke(null, [])!
        : type.GetMethod(GetWiring, [typeof(LcdModule), typeof(BusKind)])!
            .Invoke(null, [Breakouts.Ili9341_240x320, BusKind.Spi4])!);

    /// <summary>What the starter's Board.cs says to choose it.</summary>
    public string Choice
    {
        get
        {
            string module = HasDisplay ? "" : $"{nameof(Breakouts)}.{nameof(Breakouts.Ili9341_240x320)}";
            string touch = type.GetMethod(OpenTouch) is null ? "" : $", {Name}.{OpenTouch}";
            return $"new Board({Name}.{GetWiring}({module}){touch})";
        }
    }

    private bool HasDisplay => type.GetMethod(GetWiring, []) is not null;
}
