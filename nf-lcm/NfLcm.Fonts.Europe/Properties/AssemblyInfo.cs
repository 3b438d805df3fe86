using System.Reflection;

[assembly: AssemblyTitle("NfLcm.Fonts.Europe")]
[assembly: AssemblyDescription("The Latin alphabets of Europe, Cyrillic and Greek for nf-lcm's smooth font.")]
