using System.Text.Json.Nodes;
using System.Text.RegularExpressions;
using NfLcm.DeviceCheck;
using NfLcm.Testing;

namespace NfLcm.Template;

/// <summary>Writes the template: the starter's files, and for each board those of them that depend on it.</summary>
internal sealed class TemplateWriter(Checkout checkout, string folder, string version)
{
    // `dotnet new` replaces the first with the project's name, and the second with that name as a namespace.
    private const string Name = "Template.1", Namespace = "Template._1";

    private readonly NfProject _starter = checkout.Projects.Single(project => project.AssemblyName == "Starter");

    private string ProjectGuid => _starter.Property("ProjectGuid")!;

    public void Write()
    {
        WriteCommonFiles();
        JsonNode template = JsonNode.Parse(File.ReadAllText(checkout.PathOf("tools/Template/template.json")))!;
        template["guids"]!.AsArray().Add(ProjectGuid);
        foreach (TemplateBoard board in TemplateBoard.All)
        {
            WriteFilesFor(board);
            template["symbols"]!["board"]!["choices"]!.AsArray().Add(new JsonObject { ["choice"] = board.Name });
            template["sources"]!.AsArray().Add(new JsonObject
            {
                ["source"] = $"boards/{board.Name}/",
                ["target"] = "./",
                ["condition"] = $"(board == \"{board.Name}\")",
            });
        }

        Save(".template.config/template.json", template.ToString());
    }

    private static string Replace(string text, string pattern, string replacement) => Regex.IsMatch(text, pattern)
        ? Regex.Replace(text, pattern, replacement)
        : throw new InvalidDataException($"The template expects a file of the starter to have {pattern}");

    private void WriteCommonFiles()
    {
        string[] copied =
        [
            .. _starter.Sources.Where(path => Path.GetFileName(path) != "Board.cs"),
            .. checkout.Files("samples/Starter/Preview", "*.cs*"),
            .. checkout.Files("samples/Starter/Tests", "*.cs*"),
            .. checkout.Files("samples/Starter/.vscode", "launch.json"),
        ];
        foreach (string path in copied.Select(path => Path.GetRelativePath(checkout.PathOf("samples/Starter"), path)))
        {
            Save($"common/{path}", Read(path));
        }

        string package = $"    <PackageReference Include=\"NfLcm.Testing\" Version=\"{version}\" />\n";
        Save("common/Desktop.props", Replace(Read("Desktop.props"), "( *<ProjectReference .*\n)+", package));
        Save($"common/{Name}.sln", SolutionWithoutLibraries());
        Save("common/README.md", File.ReadAllText(checkout.PathOf("tools/Template/README.md")));
        Save("common/.gitignore", "bin/\nobj/\npackages/\n.vs/\n*.user\n*.actual.png\n*.diff.png\n");
    }

    private void WriteFilesFor(TemplateBoard board)
    {
        string own = $"boards/{board.Name}";
        var app = new AppProject(checkout, _starter, board.Name, version);
        Save($"{own}/App/{Name}.nfproj", app.ProjectFile().ToString().Replace("Starter", Namespace) + "\n");
        Save($"{own}/App/packages.config", app.PackagesConfig() + "\n");
        Save($"{own}/App/Board.cs", Replace(Read("App/Board.cs"), "(?<=Chosen => ).*(?=;)", board.Choice));

        using var simulated = new SimulatedDisplay(board.Wiring) { CapturesUpright = true };
        new Starter.CounterScreen(new Starter.Board(board.Wiring), simulated.Display).Screen.Update();
        simulated.Capture().Save(Path.Combine(folder, own, "Tests/counter.png"));
    }

    private string SolutionWithoutLibraries()
    {
        string solution = Read("Starter.sln").Replace(Namespace, Name);
        solution = Replace(solution, @"Project\(.*""\.\.\\.*\nEndProject\r?\n", "");
        return Replace(solution, $@"(?i)\t\t\{{(?!{ProjectGuid}).*\n", "");
    }

    private string Read(string path) =>
        File.ReadAllText(checkout.PathOf($"samples/Starter/{path}")).Replace("Starter", Namespace);

    private void Save(string path, string text)
    {
        path = Path.Combine(folder, path);
        Directory.CreateDirectory(Path.GetDirectoryName(path)!);
        File.WriteAllText(path, text);
    }
}
