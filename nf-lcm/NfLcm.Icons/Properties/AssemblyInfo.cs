using System.Reflection;

[assembly: AssemblyTitle("NfLcm.Icons")]
[assembly: AssemblyDescription("Everyday icons for nf-lcm, as characters and as images, made from Material Icons.")]
