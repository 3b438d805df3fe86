using nanoFramework.TestFramework;
using NfLcm.Ui;

namespace NfLcm.Tests
{
    [TestClass]
    public static class InputTests
    {
        [TestMethod]
        public static void A_keyboard_types_from_each_of_its_layers()
        {
            var screen = new Screen(new Canvas(120, 80), 1024) { Theme = SmallTheme() };
            var keyboard = new Keyboard(0, 0, 120, 80);
            string typed = string.Empty;
            keyboard.Typed += character => typed += character.ToString();
            screen.Page.Add(keyboard);

            // Shift, Q, q, the signs, a backslash and a space.
            Tap(screen, 5, 55);
            Tap(screen, 5, 24);
            Tap(screen, 5, 24);
            Tap(screen, 5, 72);
            Tap(screen, 37, 40);
            Tap(screen, 60, 72);

            Assert.AreEqual("Qq\\ ", typed);
        }

        [TestMethod]
        public static void Deleting_takes_a_whole_emoji_off_a_field()
        {
            var screen = new Screen(new Canvas(120, 80), 1024) { Theme = SmallTheme() };
            var field = new TextField(0, 0, 100, 20, "Ж😀😀") { Layout = KeyboardLayout.NumberPad };
            screen.Page.Add(field);

            Tap(screen, 50, 10);
            Tap(screen, 10, 72);
            Tap(screen, 60, 72);
            Tap(screen, 110, 72);

            Assert.AreEqual("Ж😀0", field.Text);
        }

        [TestMethod]
        public static void Two_keys_lower_a_stepper_and_answer_a_dialog()
        {
            var screen = new Screen(new Canvas(120, 80), 1024) { Theme = SmallTheme() };
            var stepper = new Stepper(0, 0, 100, 20, -5, 5) { Step = 4, Value = 0 };
            var dialog = new Dialog(screen, "Sure?", "No", "Yes");
            int answer = -1;
            dialog.Answered += button => answer = button;
            screen.Page.Add(stepper);
            var focus = new KeyFocus(screen, hasPrevious: false);

            Press(screen, focus, ">!!>>!");
            dialog.Show();
            screen.Update();
            Press(screen, focus, ">!");

            Assert.AreEqual(-5, stepper.Value);
            Assert.AreEqual(1, answer);
            Assert.IsTrue(focus.Current == stepper);
        }

        private static Theme SmallTheme() => new Theme { Font = Fonts.Default, SmallFont = Fonts.Default };

        private static void Tap(Screen screen, int x, int y)
        {
            screen.Touch(true, x, y);
            screen.Touch(false, x, y);
            screen.Update();
        }

        private static void Press(Screen screen, KeyFocus focus, string keys)
        {
            foreach (char key in keys)
            {
                focus.Press(key == '!' ? FocusKey.Select : FocusKey.Next);
                screen.Update();
            }
        }
    }
}
