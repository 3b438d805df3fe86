using System;
using nanoFramework.TestFramework;

namespace NfLcm.Tests
{
    [TestClass]
    public static class TouchPanelTests
    {
        private const int Pixel = 273;

        [TestMethod]
        public static void A_stroke_is_pressed_moved_and_released()
        {
            using ScriptedTouch touch = Held();
            touch.Touch(9 * Pixel, 4 * Pixel);
            touch.Run(3);
            Assert.IsTrue(touch.IsPressed);
            touch.Lift();
            touch.Run(10);
            Assert.AreEqual("P2,3 M9,4 R9,4 ", touch.Events);
            Assert.IsFalse(touch.IsPressed);
            Assert.AreEqual(0, touch.Pressure);
        }

        [TestMethod]
        [DataRow(1, 20)]
        [DataRow(4, 1)]
        public static void A_brief_contact_is_no_touch(int polls, int milliseconds)
        {
            using var touch = new ScriptedTouch();
            touch.Touch(2000, 2000);
            touch.Run(polls, milliseconds);
            touch.Lift();
            touch.Run(10);
            Assert.AreEqual(string.Empty, touch.Events);
        }

        [TestMethod]
        [DataRow(1, 20)]
        [DataRow(25, 1)]
        public static void A_brief_gap_is_no_release(int polls, int milliseconds)
        {
            using ScriptedTouch touch = Held();
            touch.Run(5);
            touch.Lift();
            touch.Run(polls, milliseconds);
            touch.Touch(2 * Pixel, 3 * Pixel);
            touch.Run(10);
            Assert.AreEqual("P2,3 ", touch.Events);
        }

        [TestMethod]
        public static void Setting_the_clock_back_does_not_hold_a_touch()
        {
            using ScriptedTouch touch = Held();
            touch.Lift();
            touch.Run(1);
            touch.Run(1, -3_600_000);
            Assert.AreEqual("P2,3 R2,3 ", touch.Events);
        }

        [TestMethod]
        public static void Pressure_must_reach_the_threshold_and_then_stay_over_half_of_it()
        {
            // At x = 2048 the pressure is 255 / (1 + (z2 / z1 - 1) / 2).
            using var touch = new ScriptedTouch { PressureThreshold = 100 };
            touch.Touch(2048, 0, 500, 2500);
            touch.Run(5);
            Assert.IsFalse(touch.IsPressed);
            touch.Touch(2048, 0, 500, 1500);
            touch.Run(5);
            Assert.AreEqual(127, touch.Pressure);
            touch.Touch(2048, 0, 500, 2500);
            touch.Run(5);
            Assert.AreEqual(85, touch.Pressure);
            touch.Touch(2048, 0, 250, 2750);
            touch.Run(5);
            Assert.IsFalse(touch.IsPressed);
        }

        [TestMethod]
        [DataRow(0, 0, 0)]
        [DataRow(0, 10, 4095)]
        [DataRow(4095, 4095, 4095)]
        public static void A_dead_line_or_noise_is_no_touch(int x, int z1, int z2)
        {
            using var touch = new ScriptedTouch();
            touch.Touch(x, x, z1, z2);
            touch.Run(5);
            Assert.AreEqual(string.Empty, touch.Events);
        }

        [TestMethod]
        public static void A_spike_each_way_is_dropped()
        {
            using var touch = new ScriptedTouch { Errors = new int[] { 9, 1500, -3, -900, 0 } };
            touch.Touch(1000, 1000);
            touch.Run(2);
            Assert.AreEqual(1002, touch.RawX);
        }

        [TestMethod]
        public static void Scattered_conversions_neither_move_nor_end_a_touch()
        {
            using ScriptedTouch touch = Held();
            touch.Errors = new int[] { 0, 500, 1000, 1500, 2000 };
            touch.Run(10);
            Assert.AreEqual("P2,3 ", touch.Events);
        }

        [TestMethod]
        public static void One_wild_reading_is_no_move()
        {
            using ScriptedTouch touch = Held();
            for (int i = 0; i < 2; i++)
            {
                touch.Touch(4095, 0);
                touch.Run(1);
                touch.Lift();
                touch.Run(1);
            }

            touch.Run(10);
            Assert.AreEqual("P2,3 R2,3 ", touch.Events);
        }

        [TestMethod]
        public static void Jitter_across_a_pixel_boundary_is_no_move()
        {
            using var touch = new ScriptedTouch();
            for (int i = 0; i < 20; i++)
            {
                touch.Touch(682 + ((i & 1) == 0 ? 4 : -4), 0);
                touch.Run(1);
            }

            Assert.AreEqual("P2,0 ", touch.Events);
        }

        [TestMethod]
        public static void Bad_settings_and_use_after_dispose_are_refused()
        {
            var touch = new ScriptedTouch();
            Assert.ThrowsException(typeof(ArgumentOutOfRangeException), () => touch.PressureThreshold = 0);
            Assert.ThrowsException(typeof(ArgumentOutOfRangeException), () => touch.PressureThreshold = 256);
            Assert.ThrowsException(typeof(ArgumentOutOfRangeException), () => touch.Calibrate(0));
            touch.Dispose();
            touch.Dispose();
            Assert.AreEqual("closed ", touch.Events);
            Assert.ThrowsException(typeof(ObjectDisposedException), () => touch.Poll());
            Assert.ThrowsException(typeof(ObjectDisposedException), () => touch.Calibrate());
        }

        [TestMethod]
        public static void Calibrate_gives_up_when_nobody_touches()
        {
            using var touch = new ScriptedTouch();
            Assert.IsFalse(touch.Calibrate(30));
            Assert.IsNull(touch.Calibration);
        }

        private static ScriptedTouch Held()
        {
            var touch = new ScriptedTouch();
            touch.Touch(2 * Pixel, 3 * Pixel);
            touch.Run(2);
            return touch;
        }
    }
}
