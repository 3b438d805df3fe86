namespace NfLcm
{
    /// <summary>The fonts that come with the library. <c>lcm font</c> makes others.</summary>
    public static class Fonts
    {
        /// <summary>Gets Spleen 8x16, with ASCII and Latin-1. It takes no RAM until it is first used.</summary>
        public static Font Default => Spleen.Font;
    }
}
