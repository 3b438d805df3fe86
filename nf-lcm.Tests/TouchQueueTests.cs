using System;
using nanoFramework.TestFramework;

namespace NfLcm.Tests
{
    /// <summary>Touches that are read in a paint or a slow loop.</summary>
    [TestClass]
    public static class TouchQueueTests
    {
        private const int Pixel = 273;

        [TestMethod]
        public static void Sampling_raises_nothing_and_polls_give_what_it_kept_in_order()
        {
            using var touch = new ScriptedTouch();
            Tap(touch, 1, 2);
            for (int x = 5; x < 9; x++)
            {
                touch.Touch(x * Pixel, 6 * Pixel);
                touch.Paint(1);
            }

            Assert.AreEqual(string.Empty, touch.Events);
            Assert.AreEqual(0, touch.X + touch.Y + touch.RawX + touch.RawY + touch.Pressure);
            Assert.IsFalse(touch.IsPressed);

            // Were the panel read meanwhile, the touch would end.
            touch.Lift();
            while (touch.HasPending) touch.Run(1, 100);
            Assert.AreEqual("P1,2 R1,2 P5,6 M8,6 ", touch.Events);
            Assert.IsTrue(touch.IsPressed);
        }

        [TestMethod]
        public static void A_full_queue_leaves_out_whole_taps_and_takes_up_one_that_is_still_held()
        {
            using var touch = new ScriptedTouch();
            string expected = string.Empty;
            for (int x = 0; x < 11; x++)
            {
                Tap(touch, x, 1);
                if (x < 8) expected += "P" + x + ",1 R" + x + ",1 ";
            }

            touch.Touch(3 * Pixel, 9 * Pixel);
            touch.Paint(1);
            touch.Run(20);
            Assert.AreEqual(expected + "P3,9 ", touch.Events);
        }

        [TestMethod]
        [DataRow(40, 12)]
        [DataRow(70, 2)]
        [DataRow(1000, 2)]
        [DataRow(1000, 12)]
        public static void One_poll_of_a_slow_loop_is_enough_for_a_tap_and_one_for_the_gap(int milliseconds, int nextX)
        {
            using var touch = new ScriptedTouch();
            touch.Run(1);
            touch.Touch(2 * Pixel, Pixel);
            touch.Run(1, milliseconds);
            touch.Lift();
            touch.Run(1, milliseconds);
            touch.Touch(nextX * Pixel, Pixel);
            touch.Run(1, milliseconds);
            touch.Lift();
            touch.Run(10);
            Assert.AreEqual("P2,1 R2,1 P" + nextX + ",1 R" + nextX + ",1 ", touch.Events);
        }

        [TestMethod]
        [DataRow(5, 400, "P2,1 R2,1 P12,1 ")]
        [DataRow(5, 200, "P2,1 M12,1 ")]
        [DataRow(50, 400, "P2,1 M12,1 ")]
        public static void A_brief_touch_that_is_elsewhere_after_a_long_pause_was_a_tap(
            int polls, int pause, string expected)
        {
            using var touch = new ScriptedTouch();
            touch.Touch(2 * Pixel, Pixel);
            touch.Run(polls);
            touch.Touch(12 * Pixel, Pixel);
            touch.Run(1, pause);
            touch.Run(3);
            Assert.AreEqual(expected, touch.Events);
        }

        [TestMethod]
        public static void The_bounce_of_a_landing_is_no_gap_however_long_the_next_band_takes()
        {
            using var touch = new ScriptedTouch();
            touch.Touch(2 * Pixel, Pixel);
            touch.Paint(1);
            touch.Lift();
            touch.Paint(1, 2);
            touch.Touch(2 * Pixel, Pixel);
            touch.Paint(1, 70);
            touch.Run(5);
            Assert.AreEqual("P2,1 ", touch.Events);
        }

        [TestMethod]
        public static void A_key_is_no_press_and_keeps_its_touch_when_the_finger_slides_off()
        {
            using var touch = new ScriptedTouch();
            string keys = string.Empty;
            touch.KeyPressed += key => keys += "down" + key + " ";
            touch.KeyReleased += key => keys += "up" + key + " ";
            touch.AddKey(0, 3900, 2000, 200);
            Assert.AreEqual(1, touch.AddKey(2000, 3900, 2000, 200));

            touch.Touch(2000, 3900);
            touch.Run(3);
            touch.Touch(2000, 3700);
            touch.Run(3);
            Assert.AreEqual(1, touch.Key);
            Assert.IsFalse(touch.IsPressed);
            touch.Lift();
            touch.Run(5);

            Assert.AreEqual("down1 up1 ", keys + touch.Events);
            Assert.AreEqual(-1, touch.Key);
            Assert.ThrowsException(typeof(ArgumentException), () => touch.AddKey(0, 0, 0, 1));
            Assert.ThrowsException(typeof(ArgumentException), () => touch.AddKey(-1, 0, 1, 1));
        }

        [TestMethod]
        public static void Calibrating_forgets_the_taps_that_wait_and_ends_the_one_that_was_given()
        {
            using var touch = new ScriptedTouch();
            Tap(touch, 1, 1);
            Tap(touch, 9, 9);
            touch.Run(1);
            touch.Calibrate(30);
            touch.Run(5);
            Assert.AreEqual("P1,1 R1,1 ", touch.Events);
        }

        private static void Tap(ScriptedTouch touch, int x, int y)
        {
            touch.Touch(x * Pixel, y * Pixel);
            touch.Paint(1);
            touch.Lift();
            touch.Paint(2);
        }
    }
}
