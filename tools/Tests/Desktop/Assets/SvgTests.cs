using System.Text;

namespace NfLcm.Tools.Tests.Assets;

public sealed class SvgTests : IDisposable
{
    private const string Namespace = "xmlns='http://www.w3.org/2000/svg'";
    private const string Bar = "<rect x='1' width='2' height='1' fill='red'/>";

    private readonly TempFolder _folder = new();

    public void Dispose() => _folder.Dispose();

    [Theory]
    [InlineData($"<svg {Namespace} width='4' height='1'>{Bar}</svg>")]
    [InlineData($"\n<svg viewBox='0 0 4 1'>{Bar}</svg>")]
    [InlineData($"<svg {Namespace} width='100%' height='100%' viewBox='0 0 4 1'>{Bar}</svg>")]
    [InlineData($"<svg {Namespace} viewBox='0 -1 4 1'><g transform='translate(0 -1)'>{Bar}</g></svg>")]
    [InlineData($"<!DOCTYPE svg [<!ENTITY bar \"{Bar}\">]><svg {Namespace} viewBox='0 0 4 1'>&bar;</svg>")]
    [InlineData($"<!DOCTYPE svg SYSTEM 'absent.dtd'><svg {Namespace} viewBox='0 0 4 1'>{Bar}<text/></svg>")]
    [InlineData("<svg viewBox='0 0 4 1'><style>.a{fill:#f00}</style><path class='a' d='M1 0h2v1H1z'/></svg>")]
    [InlineData($"<svg viewBox='0 0 4 1'><defs><g id='b'>{Bar}</g></defs><use href='#b'/></svg>")]
    public void A_drawing_is_read_as_editors_and_web_pages_write_it(string svg)
    {
        Assert.Equal("", Convert(Encoding.UTF8.GetBytes(svg)).Error);
        Assert.Equal("0000 F800 F800 0000", FirstRow());
    }

    [Theory]
    [InlineData("utf-8")]
    [InlineData("utf-16")]
    [InlineData("windows-1252")]
    public void Its_declared_encoding_is_followed(string name)
    {
        Encoding encoding = CodePagesEncodingProvider.Instance.GetEncoding(name) ?? Encoding.GetEncoding(name);
        string svg = $"<?xml version='1.0' encoding='{name}'?><svg viewBox='0 0 4 1'><title>é</title>{Bar}</svg>";
        Convert([.. encoding.Preamble, .. encoding.GetBytes(svg)]);
        Assert.Equal("0000 F800 F800 0000", FirstRow());
    }

    // An enlarged bitmap would have a blurred edge.
    [Fact]
    public void It_is_drawn_at_the_final_size()
    {
        Convert("<svg viewBox='0 0 2 1'><rect width='0.8' height='1' fill='red'/></svg>"u8.ToArray(), "--width", "5");
        Assert.Equal("F800 F800 0000 0000 0000", FirstRow());
    }

    [Fact]
    public void A_style_sheet_beside_it_is_not_read()
    {
        File.WriteAllText(_folder["blue.css"], "rect { fill: blue }");
        string style = $"<style>@import url('{new Uri(_folder["blue.css"])}');</style>";
        Convert(Encoding.UTF8.GetBytes($"<svg viewBox='0 0 4 1'>{style}{Bar}</svg>"));
        Assert.Equal("0000 F800 F800 0000", FirstRow());
    }

    [Theory]
    [InlineData("<svg viewBox='0 0 4 1'><rect", "cut short")]
    [InlineData("<html><svg/></html>", "not an SVG drawing")]
    [InlineData("<svg viewBox='0 0 4 1'/>", "would draw nothing")]
    [InlineData("<svg viewBox='0 0 4 1'><text>Hi</text></svg>", "convert it to paths")]
    [InlineData("<svg viewBox='0 0 4 1'><image href='photo.png'/></svg>", "links to photo.png")]
    [InlineData($"<svg width='9000' height='9000'>{Bar}</svg>", "9000x9000")]
    public void What_cannot_be_drawn_is_refused_by_cause(string svg, string cause) => AssertRefused(svg, cause);

    [Fact]
    public void Very_deep_groups_are_refused()
    {
        static string Repeat(string tag) => string.Concat(Enumerable.Repeat(tag, 5000));
        AssertRefused($"<svg>{Repeat("<g>")}{Bar}{Repeat("</g>")}</svg>", "100 deep");
    }

    private void AssertRefused(string svg, string cause)
    {
        Lcm run = Convert(Encoding.UTF8.GetBytes(svg));
        Assert.Contains(cause, run.Error);
        Assert.Equal((2, false), (run.ExitCode, File.Exists(_folder["i.bin"])));
    }

    private Lcm Convert(byte[] file, params string[] options)
    {
        File.WriteAllBytes(_folder["drawing.svg"], file);
        return Lcm.Run(["image", _folder["drawing.svg"], "--format", "alpha", "--out", _folder["i.bin"], .. options]);
    }

    private string FirstRow()
    {
        var image = new SmoothImage(File.ReadAllBytes(_folder["i.bin"]));
        var canvas = new Canvas(image.Width, 1);
        canvas.DrawSmoothImage(0, 0, image);
        return string.Join(' ', canvas.Pixels.Chunk(2).Select(System.Convert.ToHexString));
    }
}
