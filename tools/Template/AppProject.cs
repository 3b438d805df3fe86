using System.Xml.Linq;
using NfLcm.DeviceCheck;

namespace NfLcm.Template;

/// <summary>The starter's device project as it is outside the checkout: on packages, and for one board.</summary>
internal sealed class AppProject
{
    private static readonly XNamespace MsBuild = "http://schemas.microsoft.com/developer/msbuild/2003";
    private static readonly string[] EveryAppNeeds = ["NfLcm.Ui", "NfLcm.Touch", "NfLcm.Panels"];

    private readonly Checkout _checkout;
    private readonly NfProject _starter;
    private readonly List<(Package Package, string Assembly)> _references;

    public AppProject(Checkout checkout, NfProject starter, string board, string version)
    {
        _checkout = checkout;
        _starter = starter;
        NfProject[] libraries =
        [
            checkout.Projects.Single(project => project.IsLibrary && project.Sources.Any(IsBoardsSource)),
            .. checkout.Projects.Where(project => EveryAppNeeds.Contains(project.AssemblyName)),
        ];
        _references = [.. libraries.SelectMany(ReferencesFor).Distinct().OrderBy(reference => reference.Item1.Id)];

        bool IsBoardsSource(string path) => Path.GetFileName(path) == board + ".cs";

        IEnumerable<(Package, string)> ReferencesFor(NfProject library) =>
        [
            (new Package(library.AssemblyName, version, IsForDevelopment: false), library.AssemblyName),
            .. library.References.Select(reference => (PackageOf(library, reference.File!), reference.Assembly)),
            .. library.ProjectReferences.SelectMany(path => ReferencesFor(checkout.ProjectAt(path)!)),
        ];
    }

    public XElement PackagesConfig() => new(
        "packages",
        _references.Select(reference => new XElement(
            "package",
            new XAttribute("id", reference.Package.Id),
            new XAttribute("version", reference.Package.Version),
            new XAttribute("targetFramework", "netnano1.0"))));

    public XElement ProjectFile()
    {
        XElement project = XElement.Load(_starter.FilePath);
        XElement[] imports = [.. project.Elements(MsBuild + "Import")];
        imports[0].ReplaceWith(Shared("nf-lcm.props").Elements());
        imports[1].ReplaceWith(Shared("nf-lcm.targets").Elements(MsBuild + "Import").Where(IsProjectSystem));
        project.Descendants(MsBuild + "Reference").First().Parent!.ReplaceNodes(_references.Select(ToReference));
        return project;
    }

    private static Package PackageOf(NfProject library, string file) =>
        library.Packages.Single(package => file.Contains($"{package.Id}.{package.Version}", StringComparison.Ordinal));

    private static bool IsProjectSystem(XElement import) =>
        import.Attribute("Project")!.Value.Contains("NFProjectSystem", StringComparison.Ordinal);

    private static XElement ToReference((Package Package, string Assembly) reference) => new(
        MsBuild + "Reference",
        new XAttribute("Include", reference.Assembly),
        new XElement(
            MsBuild + "HintPath",
            $@"..\packages\{reference.Package.Id}.{reference.Package.Version}\lib\{reference.Assembly}.dll"));

    private XElement Shared(string file) => XElement.Load(_checkout.PathOf(file));
}
