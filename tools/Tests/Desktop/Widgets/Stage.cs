using System.Drawing;
using NfLcm.Ui;

namespace NfLcm.Tools.Tests.Widgets;

/// <summary>A screen on a surface that keeps its picture, and notes every rectangle that it is sent.</summary>
internal sealed class Stage : CustomSurface
{
    public Stage(int width = 240, int height = 200, int bandBytes = 8192)
        : base(width, height)
    {
        Glass = new Canvas(width, height);
        Screen = new Screen(this, bandBytes);
    }

    public Canvas Glass { get; }

    public Screen Screen { get; }

    public List<Rectangle> Sent { get; } = [];

    public Exception? Failure { get; set; }

    /// <summary>Adds a widget and paints it.</summary>
    public T Show<T>(T widget)
        where T : Widget
    {
        Screen.Page.Add(widget);
        Screen.Update();
        return widget;
    }

    /// <summary>The rectangle around all that a change makes the screen send.</summary>
    public Rectangle PaintedBy(Action change)
    {
        Sent.Clear();
        change();
        bool painted = Screen.Update();
        Assert.Equal(Sent.Count > 0, painted);
        return painted ? Sent.Aggregate(Rectangle.Union) : Rectangle.Empty;
    }

    /// <summary>Presses at the first point, slides through the others and lets go.</summary>
    public void Stroke(params (int X, int Y)[] points)
    {
        foreach (var (x, y) in points) Screen.Touch(true, x, y);
        Screen.Touch(false, 0, 0);
        Screen.Update();
    }

    /// <summary>The pixels of a first paint of some widgets.</summary>
    public static byte[] PictureOf(params Widget[] widgets)
    {
        var stage = new Stage();
        stage.Screen.Page.Add(widgets);
        stage.Screen.Update();
        return stage.Glass.Pixels;
    }

    /// <summary>Spoils the glass, and has everything painted again.</summary>
    public byte[] FreshPaint()
    {
        Glass.Clear(Rgb565.Magenta);
        Screen.Page.Invalidate();
        Screen.Update();
        return [.. Glass.Pixels];
    }

    protected override void OnFill(int x, int y, int width, int height, ushort color) =>
        Assert.Fail("A fill straight on the glass would flicker.");

    protected override void OnBlit(int x, int y, int width, int height, byte[] pixels, int offset, int stride)
    {
        if (Failure is not null) throw Failure;
        Sent.Add(new Rectangle(x, y, width, height));
        Glass.Blit(x, y, width, height, pixels, offset, stride);
    }
}
