using System.Text;
using System.Xml;
using System.Xml.Linq;
using SkiaSharp;
using Svg;
using Svg.Model;
using Svg.Skia;

namespace NfLcm.Cli;

/// <summary>An SVG file, to be drawn at any size. Nothing outside the file is read.</summary>
internal sealed class SvgDrawing : IDisposable
{
    // The renderer is recursive.
    private const int DeepestElement = 100;

    private static readonly XNamespace Svg = "http://www.w3.org/2000/svg";

    private readonly SKSvg _renderer = new();
    private readonly SKPicture _picture;

    /// <exception cref="InputException">The file is damaged, or has something that cannot be drawn.</exception>
    public SvgDrawing(string path, byte[] file)
    {
        XElement root = Parse(path, file);
        Check(path, root);
        var options = new SvgDocumentLoadOptions
        {
            ExternalResources = SvgExternalResourcePolicy.SameDocumentAndDataOnly,
        };
        SKPicture? picture;
        try
        {
            using var xml = new MemoryStream(Encoding.UTF8.GetBytes(root.ToString(SaveOptions.DisableFormatting)));
            picture = _renderer.Load(xml, new SvgParameters(null, null, null, options));
        }
        catch (Exception error) when (error is not OutOfMemoryException)
        {
            throw new InputException($"{path} is an SVG drawing that cannot be read: {error.Message}");
        }

        _picture = picture is { CullRect: { Width: > 0, Height: > 0 } }
            ? picture
            : throw new InputException($"{path} is an SVG drawing without a size; give it a viewBox.");
    }

    public SKSize Size => _picture.CullRect.Size;

    /// <summary>Tells whether a file that is no bitmap starts as XML does, in UTF-8 or UTF-16.</summary>
    public static bool Recognizes(byte[] file) =>
        file.Take(1024).FirstOrDefault(b => b is > (byte)' ' and < 0x80) == '<';

    /// <summary>Stretches the drawing over a bitmap.</summary>
    public void Fill(SKBitmap bitmap)
    {
        using var canvas = new SKCanvas(bitmap);
        canvas.Clear();
        canvas.Scale(bitmap.Width / Size.Width, bitmap.Height / Size.Height);
        canvas.Translate(-_picture.CullRect.Left, -_picture.CullRect.Top);
        canvas.DrawPicture(_picture);
    }

    public void Dispose() => _renderer.Dispose();

    private static XElement Parse(string path, byte[] file)
    {
        // Illustrator declares entities, and older editors a code page.
        Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);
        var settings = new XmlReaderSettings { DtdProcessing = DtdProcessing.Parse, XmlResolver = null };
        try
        {
            using var reader = XmlReader.Create(new MemoryStream(file), settings);
            return XElement.Load(reader);
        }
        catch (XmlException error)
        {
            throw new InputException($"{path} is cut short, or damaged as SVG: {error.Message}");
        }
    }

    private static void Check(string path, XElement root)
    {
        if (root.Name.LocalName != "svg") throw new InputException($"{path} is XML or HTML, but not an SVG drawing.");
        foreach (XElement element in root.DescendantsAndSelf())
        {
            // What is copied from a web page has no namespace.
            if (element.Name.Namespace == XNamespace.None) element.Name = Svg + element.Name.LocalName;
            if (element.Ancestors().Skip(DeepestElement).Any())
            {
                throw new InputException($"{path} nests elements more than {DeepestElement} deep; ungroup them.");
            }

            if (element.Name.Namespace != Svg) continue;
            if (element.Name.LocalName is "text" or "flowRoot" && !string.IsNullOrWhiteSpace(element.Value))
            {
                throw new InputException($"{path} has text, which depends on a PC's fonts; convert it to paths.");
            }

            string? link = element.Attributes().FirstOrDefault(other => other.Name.LocalName == "href")?.Value.Trim();
            bool isInside = link is null or "" or ['#', ..] || link.StartsWith("data:", StringComparison.Ordinal);
            if (!isInside && element.Name.LocalName is "image" or "use" or "feImage")
            {
                throw new InputException($"{path} links to {link}; embed that in the drawing.");
            }
        }
    }
}
