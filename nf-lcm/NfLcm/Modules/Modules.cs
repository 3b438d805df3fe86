namespace NfLcm
{
    /// <summary>The modules that ship with the library.</summary>
    /// <remarks>Each property makes a new description, so only the table of the module in use is ever in RAM.</remarks>
    public static partial class Modules
    {
        // A write cycle of 66 ns.
        private const int St7789Clock = 15_151_515;
    }
}
