using System.Reflection;

[assembly: AssemblyTitle("Starter")]
[assembly: AssemblyVersion("1.0.0.0")]
