using System.Reflection;

[assembly: AssemblyTitle("Aquarium")]
[assembly: AssemblyVersion("1.0.0.0")]
