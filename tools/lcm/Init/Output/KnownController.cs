using System.Reflection;

namespace NfLcm.Cli.Init;

/// <summary>What is known of a controller by its name, with the C# for the library's own description.</summary>
internal sealed record KnownController(
    (int Width, int Height) Memory,
    string? Expression = null,
    bool Needs18BitsOnSpi = false,
    bool RefusesNop = false)
{
    // By family: a letter or two after these names a variant that is driven alike.
    private static readonly (string Family, KnownController Facts)[] All =
    [
        .. new[] { typeof(Controller), typeof(Controllers) }
            .SelectMany(type => type.GetProperties(BindingFlags.Public | BindingFlags.Static))
            .Select(Describe),
        ("ILI9163", new((132, 162))),
        ("ILI9340", new((240, 320))),
        ("ILI9481", new((320, 480), Needs18BitsOnSpi: true)),
        ("ILI9486", new((320, 480), Needs18BitsOnSpi: true)),
        ("HX8357", new((320, 480))),
    ];

    public bool IsInPanelsPackage =>
        Expression?.StartsWith($"{nameof(Controllers)}.", StringComparison.Ordinal) == true;

    public static KnownController? Find(string name) =>
        All.FirstOrDefault(entry => name.StartsWith(entry.Family, StringComparison.Ordinal)).Facts;

    private static (string, KnownController) Describe(PropertyInfo property)
    {
        var controller = (Controller)property.GetValue(null)!;
        string family = controller.Name[..(controller.Name.AsSpan().LastIndexOfAnyInRange('0', '9') + 1)];
        return (family, new KnownController(
            (controller.MemoryWidth, controller.MemoryHeight),
            $"{property.DeclaringType!.Name}.{property.Name}",
            controller.SpiPixelConverter is not null,
            controller.Nop == NopEffect.Harmful));
    }
}
