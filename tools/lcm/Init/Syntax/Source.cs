using System.Text.RegularExpressions;

namespace NfLcm.Cli.Init;

internal readonly record struct Constant(string Name, long Value, int Line);

/// <summary>A parsed file: its routines, and what it defines outside them.</summary>
internal sealed class Source(bool isPython)
{
    private readonly Dictionary<string, Name> _names = [];
    private readonly Dictionary<string, Constant?> _constants = [];

    public bool IsPython => isPython;
    public int Size { get; private set; } // The number of tokens. A string, which may hold a table, counts for more.
    public List<Routine> Routines { get; } = [];
    public Dictionary<string, List<Definition>> Definitions { get; } = []; // In the order of their lines.
    public Dictionary<string, CType> Types { get; } = []; // The types that typedef names.
    public Dictionary<string, CType> Tags { get; } = []; // The structures and unions, by their tags.
    public HashSet<string> Declared { get; } = []; // The variables and functions so far. One may be called "byte".
    public bool Aligns { get; private set; } // Whether it asks for an alignment, which may pad a structure.
    public Doubts Doubts { get; } = new();
    public Dictionary<string, Doubt> GuessedMacros { get; } = []; // Those defined, or not, by a guess.
    public int LargestSkipped { get; set; } // The line of the largest #if branch that a guess left out.
    public List<int> OpenChoices { get; } = []; // The first line of each #if chain of bytes with no branch taken.

    /// <summary>Parses a file, with the user's values, and taking the #if branches at the lines assumed.</summary>
    public static Source Parse(string path, string text, IReadOnlyDictionary<string, long> given, ISet<int> assumed)
    {
        bool python = path.EndsWith(".py", StringComparison.OrdinalIgnoreCase) || PythonCode.IsMatch(text)
            || (!text.Contains(");", StringComparison.Ordinal) && PythonCall.IsMatch(text));
        var source = new Source(python);
        Token[] tokens = Lexer.Split(text, python, source.Doubts);
        source.Size = tokens.Sum(token => token.Kind == TokenKind.Quoted ? 1 + (token.Text.Length / 2) : 1);
        source.Aligns = tokens.Any(token => token.Text.Trim('_') is "aligned" or "alignas" or "Alignas");
        foreach (Token word in tokens.Where((_, at) => EndsInExtension(tokens.AsSpan(..(at + 1)))))
            source.Doubts.Refuse(word.Line, int.MaxValue, $"cannot follow {word.Text}; write the code without it");
        var macros = new Macros(source, given);
        var preprocessor = new Preprocessor(source, macros, new Conditions(source, macros, given), assumed);
        if (python) new PythonParser(new Brackets(tokens), source).Parse();
        else CParser.Parse(preprocessor.Run(tokens), source);

        foreach (List<Definition> all in source.Definitions.Values) all.Sort((a, b) => a.Line.CompareTo(b.Line));
        return source;
    }

    public Name NameOf(string text)
    {
        if (!_names.TryGetValue(text, out Name? name)) _names[text] = name = new Name(text);
        return name;
    }

    /// <summary>The names that the file gives a plain number, in the order of their lines.</summary>
    public List<Constant> Constants(IReadOnlyDictionary<string, long> given) =>
        [.. _constants.Values.OfType<Constant>().OrderBy(constant => constant.Line)
            .Select(constant => constant with { Value = given.GetValueOrDefault(constant.Name, constant.Value) })];

    public void NoteConstant(string name, int line, Node value, int plus = 0) =>
        _constants.TryAdd(name, NumberIn(value) is long number ? new Constant(name, number + plus, line) : null);

    /// <summary>The type that one word names, or null.</summary>
    public CType? TypeOf(string word) => Types.GetValueOrDefault(word) ?? CType.Of(word);

    /// <summary>Types and enums have no scopes here, so nothing is sure once one hides a name.</summary>
    public void RefuseHiding(string name, int line) =>
        Doubts.Refuse(line, int.MaxValue, $"{name} already has another meaning; rename one of the two");

    public void Define(string name, Definition definition)
    {
        if (!Definitions.TryGetValue(name, out List<Definition>? all)) Definitions[name] = all = [];
        all.Add(definition);
        NoteConstant(name, definition.Line, definition.Value, definition.Plus);
    }

    // The directives and attributes that change what code does, and are not modelled.
    private static bool EndsInExtension(ReadOnlySpan<Token> tokens) => tokens
        is [.., { Text: "#" or "pragma" }, { Text: "elifdef" or "elifndef" or "pop_macro" }]
        or [.., { Text: "__attribute__" }, _, _, { Text: "cleanup" or "constructor" or "mode" or "vector_size" }];

    private static long? NumberIn(Node value) => value switch
    {
        { Kind: NodeKind.Cast or NodeKind.Declare } => NumberIn(value.Parts[0]),
        { Kind: NodeKind.Call, Word: "const", Parts: [_, var argument] } => NumberIn(argument),
        _ => Literals.Integer(value.Word),
    };

    private static readonly Regex PythonCode = new(
        @"\bdef \w{1,80}\(|^(from [\w.]{1,80} import |import [a-z_]{1,40}$)|\bb[""']\\x",
        RegexOptions.Multiline);

    private static readonly Regex PythonCall = new(@"\b(self\.\w{1,80}|u?time\.sleep\w{0,3}|bytearray)\(");
}
