namespace NfLcm.Cli.Init;

/// <summary>How a file spells its functions. Text from a PDF loses underscores and gains words.</summary>
internal sealed class Spellings(Source source)
{
    private readonly Dictionary<string, Spelling> _spellings = [];
    private readonly Dictionary<string, Name?> _meant = [];
    private bool _usesSemicolons;

    public void Count(Node call)
    {
        Name name = source.NameOf(call.Word);
        if (!_spellings.TryGetValue(name.Key, out Spelling? spelling))
            _spellings[name.Key] = spelling = new Spelling(name);
        spelling.Calls++;
        _usesSemicolons |= call.IsTerminated;
        spelling.IsCode = spelling.IsCode || call.IsTerminated || call.Parts.Any(part => part.IsHex);
        if (name != spelling.Name && name.Text.Count(' ') < spelling.Name.Text.Count(' ')) spelling.Name = name;
    }

    /// <inheritdoc cref="CodeIndex.Meant"/>
    public Name? Meant(string written, bool isDefined)
    {
        if (_meant.TryGetValue(written, out Name? name)) return name;

        // A page header can run into the name of the first call on a page.
        Spelling? best = _spellings.GetValueOrDefault(source.NameOf(written).Key);
        for (int space = written.IndexOf(' '); space > 0; space = written.IndexOf(' ', space + 1))
        {
            Spelling? shorter = _spellings.GetValueOrDefault(source.NameOf(written[space..]).Key);
            if (shorter?.Calls >= best?.Calls && IsCode(shorter)) best = shorter;
        }

        bool isCode = best is null || IsCode(best) || isDefined;
        return _meant[written] = !isCode ? null
            : written.Contains(' ') && best is not null ? best.Name
            : source.NameOf(written);
    }

    private bool IsCode(Spelling spelling) => spelling.IsCode || !_usesSemicolons;

    private sealed class Spelling(Name name)
    {
        /// <summary>The spelling that lost the fewest underscores.</summary>
        public Name Name { get; set; } = name;

        public int Calls { get; set; }

        /// <summary>Whether any call ends in a semicolon or takes a hex value, as prose does not.</summary>
        public bool IsCode { get; set; }
    }
}
