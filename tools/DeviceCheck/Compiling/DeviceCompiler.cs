using System.Globalization;
using System.Reflection;
using System.Text;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.Emit;
using Mono.Cecil;

namespace NfLcm.DeviceCheck;

/// <summary>Compiles as nanoFramework's project system does in Debug, whose IL is the larger, and applies the rules to the result.</summary>
internal static class DeviceCompiler
{
    private static readonly string CoreLibraryPath = Path.Combine(AppContext.BaseDirectory, "device", "mscorlib.dll");
    private static readonly MetadataReference CoreLibrary = MetadataReference.CreateFromFile(CoreLibraryPath);

    public static string CoreLibraryVersion => AssemblyName.GetAssemblyName(CoreLibraryPath).Version!.ToString(3);

    public static SyntaxTree Parse(string text, string path, bool needsDocs = false) => CSharpSyntaxTree.ParseText(
        text,
        new CSharpParseOptions(LanguageVersion.CSharp9, needsDocs ? DocumentationMode.Diagnose : DocumentationMode.Parse, preprocessorSymbols: ["DEBUG", "TRACE"]),
        path,
        Encoding.UTF8);

    public static CSharpCompilation Create(string name, IEnumerable<SyntaxTree> trees, IEnumerable<MetadataReference> references, bool isApplication = false)
    {
        // Unsafe code compiles, so that the rules can say what is wrong with it.
        var options = new CSharpCompilationOptions(isApplication ? OutputKind.ConsoleApplication : OutputKind.DynamicallyLinkedLibrary, allowUnsafe: true);
        return CSharpCompilation.Create(name, trees, [CoreLibrary, .. references], options);
    }

    public static IEnumerable<Problem> Report(IEnumerable<Diagnostic> diagnostics, DiagnosticSeverity from, string file) => diagnostics
        .Where(diagnostic => diagnostic.Severity >= from)
        .Select(diagnostic => Problem.At(diagnostic.Location, $"{diagnostic.Id}: {diagnostic.GetMessage(CultureInfo.InvariantCulture)}", file));

    /// <summary>Returns the faults, and the sizes if there is an assembly. A fault with no line of its own is laid at <paramref name="file"/>.</summary>
    public static (List<Problem> Problems, TableSizes? Sizes) Check(CSharpCompilation compilation, DiagnosticSeverity from, string file)
    {
        using var image = new MemoryStream();
        EmitResult result = compilation.Emit(image, options: new EmitOptions(debugInformationFormat: DebugInformationFormat.Embedded));
        List<Problem> problems = [.. Report(result.Diagnostics, from, file), .. SourceRules.Check(compilation)];
        if (!result.Success) return (problems, null);

        image.Position = 0;
        using var module = ModuleDefinition.ReadModule(image, new ReaderParameters { ReadSymbols = true, SymbolReaderProvider = new Mono.Cecil.Cil.EmbeddedPortablePdbReaderProvider() });
        var sizes = TableSizes.Of(module);
        return ([.. problems, .. IlRules.Check(module, file), .. sizes.Overflows().Select(fault => new Problem(file, fault))], sizes);
    }
}
