namespace NfLcm
{
    /// <summary>
    /// The Latin alphabets of Europe, Cyrillic and Greek, in the three text sizes of <c>Sans</c>.
    /// A group of letters takes no RAM until a text has one of them.
    /// </summary>
    public static class SansEurope
    {
        // Polish, Czech, Slovak, Hungarian, Slovene and Croatian.
        private const string Central = "ĄąĆćČčĎďĐđĘęĚěĹĺĽľŁłŃńŇňŐőŔŕŘřŚśŠšŤťŮůŰűŹźŻżŽž";

        // French, Romanian, Turkish, and the rest of Latvian and Lithuanian.
        private const string Outer = "ĀāĂăĒēĖėĞğĢģĪīĮįİıĶķĻļŅņŒœŞşŢţŪūŲųŸȘșȚț";

        private const int Height16 = 20, Height24 = 29;

        /// <summary>Finds the letters for a text. Pass this method to <c>Sans.AddFallback</c>.</summary>
        /// <inheritdoc cref="FontFinder"/>
        public static Font Find(int codePoint, int height)
        {
            bool small = height < Height16, large = height >= Height24;
            switch (codePoint)
            {
                case (>= 0x410 and <= 0x44F) or 0x401 or 0x451 or 0x2116 or 0x20BD:
                    return small ? RobotoRussian12.Font : large ? RobotoRussian24.Font : RobotoRussian16.Font;
                case (>= 0x400 and <= 0x45F) or 0x490 or 0x491 or 0x20B4:
                    return small ? RobotoCyrillic12.Font : large ? RobotoCyrillic24.Font : RobotoCyrillic16.Font;
                case >= 0x384 and <= 0x3CE:
                    return small ? RobotoGreek12.Font : large ? RobotoGreek24.Font : RobotoGreek16.Font;
                case >= 0x100 and <= 0x17E when Central.IndexOf((char)codePoint) >= 0:
                    return small ? RobotoCentral12.Font : large ? RobotoCentral24.Font : RobotoCentral16.Font;
                case 0x20BA:
                case >= 0x100 and <= 0x21B when Outer.IndexOf((char)codePoint) >= 0:
                    return small ? RobotoOuter12.Font : large ? RobotoOuter24.Font : RobotoOuter16.Font;
                case (>= 0x100 and <= 0x17E) or 0x18F or 0x259:
                case (>= 0x1E80 and <= 0x1E85) or 0x1E9E or 0x1EF2 or 0x1EF3:
                    return small ? RobotoRare12.Font : large ? RobotoRare24.Font : RobotoRare16.Font;
                default:
                    return null;
            }
        }
    }
}
