namespace NfLcm.CheckTests;

public class StarterTests
{
    private readonly Checkout _checkout = new(Repo.Root);

    private NfProject Starter => _checkout.Projects.Single(project => project.AssemblyName == "Starter");

    [Fact]
    public void It_references_every_ESP32_board_and_all_that_its_references_need()
    {
        IEnumerable<string> needed =
        [
            .. _checkout.Files("boards", "*.nfproj")
                .Where(path => Path.GetFileName(path) != "NfLcm.Boards.Stm32.nfproj"),
            .. Starter.ProjectReferences.SelectMany(path => _checkout.ProjectAt(path)!.ProjectReferences),
        ];

        Assert.Empty(needed.Except(Starter.ProjectReferences));
    }

    [Fact]
    public void Its_solution_builds_what_it_references()
    {
        string solution = File.ReadAllText(_checkout.PathOf("samples/Starter/Starter.sln"));

        foreach (NfProject project in Starter.ProjectReferences.Select(path => _checkout.ProjectAt(path)!))
        {
            string guid = project.Property("ProjectGuid")!.Trim('{', '}').ToUpperInvariant();
            string path = _checkout.Relative(project.FilePath).Replace('/', '\\');
            Assert.Contains($"\"..\\..\\{path}\", \"{{{guid}}}\"", solution);
            Assert.Contains($"{{{guid}}}.Debug|Any CPU.Build.0", solution);
        }
    }
}
