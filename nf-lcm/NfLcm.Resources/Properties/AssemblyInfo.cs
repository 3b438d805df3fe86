using System.Reflection;
using System.Runtime.CompilerServices;

[assembly: AssemblyTitle("NfLcm.Resources")]
[assembly: AssemblyDescription("Streams nf-lcm images and fonts from binary resources.")]

[assembly: InternalsVisibleTo("NFUnitTest")]
