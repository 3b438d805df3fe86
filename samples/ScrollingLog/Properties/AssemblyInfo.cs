using System.Reflection;

[assembly: AssemblyTitle("ScrollingLog")]
[assembly: AssemblyVersion("1.0.0.0")]
