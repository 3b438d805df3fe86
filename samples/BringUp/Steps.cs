using NfLcm;

namespace BringUp
{
    // Tells the user what the panel should show now, and gives them time to look.
    internal delegate void Expectation(string sight);

    // Each step needs a little more to work than the one before, so the first to fail points at the fault.
    internal static class Steps
    {
        internal static void Run(Display display, Expectation expect)
        {
            display.Clear(Rgb565.White);
            expect("white. Dark: check the backlight's supply and transistor. Black and lit: flip display.Inverted.");

            display.Clear(Rgb565.Red);
            expect("red. Blue: change display.ColorOrder. No change: check the supply, RESET, CS, D/C, clock and data.");

            TestPattern.Draw(display);
            expect("a white F above a red R, a green G and a blue B, and four equal yellow ticks at the edges. F backwards: flip display.Mirrored.");

            for (int turns = 1; turns <= 3; turns++)
            {
                display.Rotation = (Rotation)turns;
                TestPattern.Draw(display);
                expect("the same, turned " + (turns * 90) + " degrees clockwise. Unequal ticks or a noisy edge: check the module's offsets.");
            }

            display.Rotation = Rotation.Deg0;
            TestPattern.Draw(display);
            display.Sleep();
            expect("nothing: the panel is asleep. Still glowing: BacklightPin does not reach the transistor.");

            display.Wake();
            expect("the upright F again, kept through sleep.");

            display.Brightness = 50;
            expect("the F at half brightness.");

            display.Brightness = 10;
            expect("the F very dim. Brighter instead: flip the wiring's BacklightActiveLow.");

            display.Brightness = 100;
            expect("the F at full brightness. That was the last step.");
        }
    }
}
