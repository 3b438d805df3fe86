using System.Reflection;

namespace NfLcm.Cli;

/// <summary>A static class in NfLcm.Boards with a GetWiring method.</summary>
/// <param name="Name">The class's name.</param>
/// <param name="GetWiring">Throws NotSupportedException for a module or bus that does not fit the board.</param>
internal sealed record Board(string Name, Func<LcdModule, BusKind, Wiring> GetWiring);

/// <summary>The modules, boards and buses that lcm knows by name. It finds them in the library, so new ones need no entry here.</summary>
internal static class Catalog
{
    private const BindingFlags PublicStatic = BindingFlags.Public | BindingFlags.Static;

    /// <summary>New descriptions each time, as they can be changed.</summary>
    public static IReadOnlyList<LcdModule> Modules =>
    [
        .. new[] { typeof(Modules), typeof(DsiModules) }.SelectMany(type => type.GetProperties(PublicStatic))
            .Select(property => property.GetValue(null)).OfType<LcdModule>().OrderBy(module => module.Name, StringComparer.Ordinal),
    ];

    /// <summary>The default board comes first.</summary>
    public static IReadOnlyList<Board> Boards { get; } =
    [
        .. from type in typeof(Wiring).Assembly.GetExportedTypes()
           let method = type.Namespace == "NfLcm.Boards" ? type.GetMethod("GetWiring", PublicStatic, [typeof(LcdModule), typeof(BusKind)]) : null
           where method is not null
           orderby type.Name != "Esp32DevKit", type.Name
           select new Board(type.Name, method.CreateDelegate<Func<LcdModule, BusKind, Wiring>>()),
    ];

    public static IReadOnlyList<(string Name, BusKind Kind)> Buses { get; } =
        [("spi4", BusKind.Spi4), ("spi3", BusKind.Spi3), ("i80-8", BusKind.Parallel8), ("i80-16", BusKind.Parallel16), ("dsi", BusKind.Dsi)];

    public static LcdModule FindModule(string name) => Find(Modules, module => module.Name, name, "module");

    public static Board FindBoard(string name) => Find(Boards, board => board.Name, name, "board");

    public static BusKind FindBus(string name) => Find(Buses, bus => bus.Name, name, "bus").Kind;

    /// <summary>The command line's names for one bus or several.</summary>
    public static string NameOf(BusKind buses) => string.Join(", ", Buses.Where(bus => buses.HasFlag(bus.Kind)).Select(bus => bus.Name));

    /// <summary>Finds a choice by name, ignoring case and punctuation.</summary>
    /// <exception cref="InputException">There is none; the message lists the choices.</exception>
    public static T Find<T>(IReadOnlyList<T> choices, Func<T, string> nameOf, string name, string kind)
    {
        foreach (T choice in choices)
        {
            if (Bare(nameOf(choice)) == Bare(name)) return choice;
        }

        throw new InputException($"There is no {kind} \"{name}\". Choose from {string.Join(", ", choices.Select(nameOf))}.");
    }

    /// <summary>Wires a module to a board, or with no board to the first that it fits.</summary>
    /// <exception cref="InputException">The module lacks the bus, or the board has no wiring for it.</exception>
    public static (Board Board, Wiring Wiring) Wire(LcdModule module, BusKind bus, Board? board = null)
    {
        if (!module.Buses.HasFlag(bus)) throw new InputException($"{module.Name} has no {NameOf(bus)} bus; it has {NameOf(module.Buses)}.");
        string reason = "";
        foreach (Board candidate in board is null ? Boards : [board])
        {
            try
            {
                return (candidate, candidate.GetWiring(module, bus));
            }
            catch (NotSupportedException e)
            {
                reason = e.Message;
            }
        }

        throw new InputException($"{module.Name} on {NameOf(bus)} does not fit {board?.Name ?? "any board"}. {reason}".TrimEnd());
    }

    private static string Bare(string name) => string.Concat(name.Where(char.IsLetterOrDigit)).ToUpperInvariant();
}
