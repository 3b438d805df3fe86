using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace NfLcm.DeviceCheck;

/// <summary>Compiles as a user's xunit project does, against the desktop assemblies that this program was built with.</summary>
internal static class Desktop
{
    private static readonly string[] Prefixes = ["System.", "netstandard.", "xunit.", "NfLcm.Desktop.", "NfLcm.Simulation.", "NfLcm.StandIns.", "NfLcm.Testing."];

    private static readonly MetadataReference[] References =
    [
        .. ((string)AppContext.GetData("TRUSTED_PLATFORM_ASSEMBLIES")!).Split(Path.PathSeparator)
            .Where(path => Prefixes.Any(prefix => Path.GetFileName(path).StartsWith(prefix, StringComparison.Ordinal)))
            .Select(path => MetadataReference.CreateFromFile(path)),
    ];

    private static readonly SyntaxTree ImplicitUsings = CSharpSyntaxTree.ParseText(
        "global using System; global using System.Collections.Generic; global using System.IO; global using System.Linq; global using System.Threading; global using System.Threading.Tasks;");

    /// <summary>Gets the desktop assemblies whose public API users write against.</summary>
    public static IEnumerable<IAssemblySymbol> UsersAssemblies =>
        Create("Api", []).SourceModule.ReferencedAssemblySymbols.Where(assembly => assembly.Name is "NfLcm.Simulation" or "NfLcm.Testing");

    public static CSharpCompilation Create(string name, IEnumerable<SyntaxTree> trees, bool isApplication = false) => CSharpCompilation.Create(
        name,
        [ImplicitUsings, .. trees],
        References,
        new CSharpCompilationOptions(isApplication ? OutputKind.ConsoleApplication : OutputKind.DynamicallyLinkedLibrary));
}
