using System.Reflection;

[assembly: AssemblyTitle("Dashboard")]
[assembly: AssemblyVersion("1.0.0.0")]
