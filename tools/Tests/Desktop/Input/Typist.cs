using NfLcm.Tools.Tests.Widgets;
using NfLcm.Ui;

namespace NfLcm.Tools.Tests.Input;

/// <summary>Taps the keys of a field's open keyboard, by where a user sees them.</summary>
internal sealed class Typist(Stage stage, string[]? pad = null)
{
    public static readonly string Printable = string.Concat(Enumerable.Range(32, 95).Select(code => (char)code));
    public static readonly string[] NumberPad = ["123", "456", "789", "⌫0✓"];
    public static readonly string[] DecimalPad = ["123", "456", "789", "-0.", "⌫✓"];

    // A wider key is written more often. § changes between letters and signs.
    private const string LastRow = "§§,    .✓✓";
    private static readonly string[] Letters =
        ["1234567890", "qwertyuiop", "asdfghjkl", "⇧⇧⇧zzxxccvvbbnnmm⌫⌫⌫", LastRow];

    private static readonly string[] Signs = ["!@#$%^&*", "()-_=+[]", "{}\\|;:'\"", "``~~<<>>//??⌫⌫⌫", LastRow];

    private string[] _rows = pad ?? Letters;

    /// <summary>Types a text, with the shifts and changes of layer that it needs.</summary>
    public void Type(string text)
    {
        foreach (char character in text)
        {
            char key = char.ToLowerInvariant(character);
            if (!_rows.Any(row => row.Contains(key))) Tap("§");
            Tap(key == character ? $"{key}" : $"⇧{key}");
        }
    }

    public void Tap(string keys)
    {
        foreach (char key in keys)
        {
            stage.Stroke(PointOf(key));
            if (key == '§') _rows = _rows == Letters ? Signs : Letters;
        }
    }

    public (int X, int Y) PointOf(char key)
    {
        Widget keyboard = Part(0);
        int row = Array.FindIndex(_rows, keys => keys.Contains(key));
        int across = (_rows[row].IndexOf(key) + _rows[row].LastIndexOf(key) + 1) * keyboard.Width;
        int down = ((2 * row) + 1) * keyboard.Height / (2 * _rows.Length);
        return (across / (2 * _rows[row].Length), keyboard.Parent.Y + keyboard.Y + down);
    }

    public void TapCancel() => stage.Stroke((8, LineMiddle()));

    public void TapEye() => stage.Stroke((stage.Width - 8, LineMiddle()));

    private int LineMiddle() => Part(1).Parent.Y + Part(1).Y + (Part(1).Height / 2);

    private Widget Part(int index) => ((Card)stage.Screen.Overlay[1])[index];
}
