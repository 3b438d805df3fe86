namespace NfLcm.Cli;

/// <summary>A glyph as its font has it: a box of coverage values, 0 to 255, placed relative to the pen on the baseline.</summary>
/// <param name="Top">The box's first row; negative above the baseline.</param>
internal sealed record Glyph(int Advance, int Left, int Top, int Width, int Height, byte[] Coverage);
