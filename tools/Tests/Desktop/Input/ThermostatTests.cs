using NfLcm.Boards;
using NfLcm.Cli;
using NfLcm.Samples;
using NfLcm.Testing;
using NfLcm.Ui;

namespace NfLcm.Tools.Tests.Input;

public class ThermostatTests
{
    [Fact]
    public void The_sample_looks_as_the_docs_show_it_and_answers_the_finger()
    {
        using var cyd = new SimulatedDisplay(Esp32Cyd.GetWiring());
        using TouchPanel touch = Esp32Cyd.OpenTouch(cyd.Display);
        Screen screen = new Thermostat(cyd.Display, ThermostatLetters.Font, ThermostatDigits.Font).Screen;
        void Tap(params (int X, int Y)[] points)
        {
            foreach (var (x, y) in points) cyd.Finger.Tap(x, y, () => screen.Update(touch));
        }

        Tap((165, 225));
        cyd.MatchSnapshot(Repo.PathOf("docs/images/thermostat.png"));

        // Settings, language, Russian, password, and three letters.
        Tap((200, 295), (120, 45), (120, 230), (120, 175), (12, 160), (36, 160), (60, 160));
        cyd.MatchSnapshot(Repo.PathOf("docs/images/thermostat-keyboard.png"));

        // Done, language, Polish, forget.
        Tap((220, 300), (120, 45), (120, 182), (120, 222));
        cyd.MatchSnapshot(Repo.PathOf("docs/images/thermostat-dialog.png"));
        Assert.Empty(cyd.Violations);
    }

    [Fact]
    public void The_samples_own_font_has_every_letter_of_its_texts()
    {
        string source = File.ReadAllText(Repo.PathOf("samples/Scenes/Thermostat.cs"));

        Assert.DoesNotContain(source, letter => letter >= ' ' && !ThermostatLetters.Font.Contains(letter));
    }

    [Fact]
    public void Two_keys_reach_the_password_on_every_glass_either_way_up()
    {
        foreach (LcdModule module in Catalog.LooseModules.DistinctBy(one => (one.Width, one.Height, one.IsRound)))
        {
            foreach (Rotation rotation in new[] { Rotation.Deg0, Rotation.Deg90 })
            {
                using var simulated = new SimulatedDisplay(module);
                simulated.Display.Rotation = rotation;
                Screen screen = ThermostatScene.Create(simulated.Display).Screen;
                var focus = new KeyFocus(screen, hasPrevious: false);

                // To the last tab, the password, its first key, and on to the key that finishes.
                foreach (int steps in new[] { 4, 3, 0, 42 })
                {
                    for (int step = 0; step < steps; step++) focus.Press(FocusKey.Next);
                    focus.Press(FocusKey.Select);
                    screen.Update();
                }

                Assert.True(focus.Current is TextField { IsPassword: true, Text: "1" }, $"{module.Name} {rotation}");
            }
        }
    }
}
