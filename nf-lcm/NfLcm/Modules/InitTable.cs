namespace NfLcm
{
    /// <summary>
    /// The format of a module's start-up table: entries of a command, a count, and that many parameters.
    /// </summary>
    public static class InitTable
    {
        /// <summary>With a count of 1, waits for the milliseconds in its parameter.</summary>
        /// <remarks>
        /// It is the opcode of NOP, which a count of 0 sends. With a higher count and a first parameter of 0, the rest
        /// are sent as the parameters of command 0, which is a register on some controllers' pages. Other first
        /// parameters are reserved for later formats.
        /// </remarks>
        public const byte Wait = 0x00;
    }
}
