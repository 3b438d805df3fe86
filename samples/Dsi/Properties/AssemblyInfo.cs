using System.Reflection;

[assembly: AssemblyTitle("Dsi")]
[assembly: AssemblyVersion("1.0.0.0")]
