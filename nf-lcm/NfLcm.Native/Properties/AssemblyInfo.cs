using System.Reflection;
using System.Runtime.CompilerServices;

[assembly: AssemblyTitle("NfLcm.Native")]
[assembly: AssemblyDescription("Draws in C++ behind the same nf-lcm API, on firmware built with NfLcm.Native.Interop.")]

[assembly: InternalsVisibleTo("NfLcm.Dsi")]
[assembly: InternalsVisibleTo("NFUnitTest")]
