using System.Drawing;
using NfLcm.Tools.Tests.Widgets;
using NfLcm.Ui;

namespace NfLcm.Tools.Tests.Input;

public class StepperTests
{
    private readonly Stage _stage = new();
    private readonly List<int> _values = [];

    [Fact]
    public void Taps_step_up_to_the_ends_and_only_they_raise_the_event()
    {
        Stepper stepper = Show(new Stepper(0, 0, 200, 40, 0, 12) { Step = 5 });

        stepper.Value = 99;
        foreach (int x in new[] { 180, 100, 20, 20, 20, 20, 180 }) _stage.Stroke((x, 20));

        Assert.Equal([7, 2, 0, 5], _values);
    }

    [Fact]
    public void A_held_key_repeats_after_half_a_second_and_its_release_adds_nothing()
    {
        Show(new Stepper(0, 0, 200, 40));

        _stage.Hold((180, 20), milliseconds: 850);

        Assert.Equal([1, 2, 3, 4], _values);
    }

    [Fact]
    public void An_upright_one_has_its_plus_at_the_top_and_does_not_overflow()
    {
        Show(new Stepper(0, 0, 40, 150, int.MinValue, int.MaxValue) { Step = int.MaxValue, Value = 5 });

        _stage.Stroke((20, 20));
        _stage.Stroke((20, 130));

        Assert.Equal([int.MaxValue, 0], _values);
    }

    [Fact]
    public void Only_a_changed_text_is_painted()
    {
        Stepper stepper = Show(new Stepper(0, 0, 200, 40) { Value = 10, Format = value => $"{value / 10}" });

        Assert.Equal(Rectangle.Empty, _stage.PaintedBy(() => stepper.Value = 19));
        Assert.Equal(new Rectangle(40, 0, 120, 40), _stage.PaintedBy(() => stepper.Value = 20));
    }

    [Fact]
    public void Bad_arguments_are_named()
    {
        Assert.Throws<ArgumentOutOfRangeException>("maximum", () => new Stepper(0, 0, 90, 30, 5, 5));
        Assert.Throws<ArgumentOutOfRangeException>("Step", () => new Stepper(0, 0, 90, 30) { Step = 0 });
    }

    private Stepper Show(Stepper stepper)
    {
        stepper.Changed += () => _values.Add(stepper.Value);
        return _stage.Show(stepper);
    }
}
