using System.Reflection;

[assembly: AssemblyTitle("NfLcm.Jpeg")]
[assembly: AssemblyDescription("Draws JPEG files as it decodes them, with no frame buffer, for nf-lcm.")]
