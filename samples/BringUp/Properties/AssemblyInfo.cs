using System.Reflection;

[assembly: AssemblyTitle("BringUp")]
[assembly: AssemblyVersion("1.0.0.0")]
