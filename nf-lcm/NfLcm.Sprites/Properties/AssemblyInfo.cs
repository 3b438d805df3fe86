using System.Reflection;

[assembly: AssemblyTitle("NfLcm.Sprites")]
[assembly: AssemblyDescription("Flips and turns nf-lcm images.")]
