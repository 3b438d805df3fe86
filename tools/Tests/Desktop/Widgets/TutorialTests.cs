using System.Reflection;
using System.Text.RegularExpressions;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace NfLcm.Tools.Tests.Widgets;

public class TutorialTests
{
    [Fact]
    public void The_manuals_own_test_passes_with_the_picture_that_it_shows()
    {
        // The test's snapshot is looked for beside its source file.
        string source = Repo.PathOf("docs/images/LampTests.cs");
        IEnumerable<SyntaxTree> blocks = Regex
            .Matches(File.ReadAllText(Repo.PathOf("docs/guide/tutorial.md")), "```csharp(.*?)```", RegexOptions.Singleline)
            .Select(match => match.Groups[1].Value)
            .Where(code => code.Contains("class Lamp"))
            .Select(code => CSharpSyntaxTree.ParseText(code, path: source));
        IEnumerable<MetadataReference> references = ((string)AppContext.GetData("TRUSTED_PLATFORM_ASSEMBLIES")!)
            .Split(Path.PathSeparator)
            .Select(path => MetadataReference.CreateFromFile(path));
        using var image = new MemoryStream();

        var options = new CSharpCompilationOptions(OutputKind.DynamicallyLinkedLibrary);
        var result = CSharpCompilation.Create("Tutorial", blocks, references, options).Emit(image);

        Assert.True(result.Success, string.Join('\n', result.Diagnostics));
        Type tests = Assembly.Load(image.ToArray()).GetType("LampTests", throwOnError: true)!;
        tests.GetMethod("FollowsTheSlider")!.CreateDelegate<Action>(Activator.CreateInstance(tests))();
    }
}
