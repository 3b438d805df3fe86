using System;
using nanoFramework.TestFramework;

namespace NfLcm.Tests
{
    [TestClass]
    public static class DisplayTests
    {
        private const string Settings = "3A:55 36:00 20 38 13";

        [TestMethod]
        public static void Start_clears_frame_memory_before_the_table_turns_the_display_on()
        {
            var bus = new RecordingBus();
            bus.Show(Module(0x11, 0, 0xB2, 2, 1, 2, 0x29, 0));
            Assert.AreEqual("01 11 B2:0102 " + Settings + " 2A:00000086 2B:000000EF 2C 0000*32400 29", bus.Take());
        }

        [TestMethod]
        public static void Start_wakes_and_shows_a_panel_whose_table_does_neither()
        {
            var bus = new RecordingBus();
            bus.Show(Module());
            Assert.AreEqual("01 " + Settings + " 2A:00000086 2B:000000EF 2C 0000*32400 11 29", bus.Take());
        }

        [TestMethod]
        [DataRow(0, false, "36:00", "2A:00340034 2B:00280028")]
        [DataRow(1, false, "36:60", "2A:00280028 2B:00350035")]
        [DataRow(2, false, "36:C0", "2A:00350035 2B:00280028")]
        [DataRow(3, false, "36:A0", "2A:00280028 2B:00340034")]
        [DataRow(0, true, "36:40", "2A:00350035 2B:00280028")]
        [DataRow(1, true, "36:20", "2A:00280028 2B:00340034")]
        public static void Small_glass_is_offset_in_each_orientation(int rotation, bool mirrored, string addressMode, string window)
        {
            var module = new LcdModule("test", Controller.St7789, 135, 240, new byte[] { 0x11, 0, 0x29, 0 }) { OffsetX = 52, OffsetY = 40 };
            var bus = new RecordingBus();
            Display display = bus.Show(module);
            display.Rotation = (Rotation)rotation;
            bus.Take();
            display.Mirrored = mirrored;
            display.DrawPixel(0, 0, Rgb565.Red);
            Assert.AreEqual("3A:55 " + addressMode + " 20 38 13 " + window + " 2C F800*1", bus.Take());
        }

        [TestMethod]
        public static void The_round_module_rotates_as_its_datasheet_says_and_sets_both_axes()
        {
            var bus = new RecordingBus();
            Display display = bus.Show(Modules.TFT_H013A6QQIGC7N10);
            string[] expected = { "36:48", "36:28", "36:88", "36:E8" };
            for (int rotation = 0; rotation < 4; rotation++)
            {
                bus.Take();
                display.Rotation = (Rotation)rotation;
                Assert.Contains(expected[rotation], bus.Take());
            }

            display.DrawPixel(1, 2, 0);
            bus.Take();
            display.DrawPixel(1, 3, 0);
            Assert.AreEqual("2A:00010001 2B:00030003 2C 0000*1", bus.Take());
        }

        [TestMethod]
        public static void Extreme_coordinates_are_clipped()
        {
            var bus = new RecordingBus();
            Display display = Opened(bus);
            display.FillRectangle(int.MaxValue, int.MaxValue, int.MaxValue, int.MaxValue, 1);
            display.FillRectangle(int.MinValue, int.MinValue, int.MaxValue, int.MaxValue, 1);
            display.FillRectangle(0, 0, int.MinValue, 5, 1);
            display.Blit(int.MaxValue, 0, 2, 1, new byte[4]);
            Assert.AreEqual(string.Empty, bus.Take());

            display.FillRectangle(133, -5, int.MaxValue, 6, 1);
            display.Blit(-1, 239, 2, 2, new byte[] { 9, 1, 2, 3, 4, 5, 6, 7, 8 }, 1);
            Assert.AreEqual("2A:00850086 2B:00000000 2C 0001*2 2A:00000000 2B:00EF00EF 2C 0304", bus.Take());
        }

        [TestMethod]
        public static void A_bad_buffer_is_refused_before_a_byte_is_sent()
        {
            var bus = new RecordingBus();
            Display display = Opened(bus);
            Assert.ThrowsException(typeof(ArgumentNullException), () => display.Blit(0, 0, 1, 1, null));
            Assert.ThrowsException(typeof(ArgumentException), () => display.Blit(0, 0, 2, 2, new byte[7]));
            Assert.ThrowsException(typeof(ArgumentException), () => display.Blit(0, 0, 2, 2, new byte[8], -1));
            Assert.ThrowsException(typeof(ArgumentException), () => display.Blit(0, 0, 2, 2, new byte[8], 0, 3));
            Assert.ThrowsException(typeof(ArgumentException), () => display.Blit(0, 0, int.MaxValue, int.MaxValue, new byte[8]));
            Assert.ThrowsException(typeof(ArgumentException), () => display.BlitRgb666(0, 0, 2, 2, new byte[11]));
            Assert.AreEqual(string.Empty, bus.Take());
        }

        [TestMethod]
        public static void After_a_failure_the_settings_and_the_window_are_sent_again()
        {
            var bus = new RecordingBus();
            Display display = Opened(bus);
            bus.FailOn = 0x2C;
            Assert.ThrowsException(typeof(TimeoutException), () => display.BlitRgb666(1, 2, 1, 1, new byte[3]));
            bus.Take();
            display.DrawPixel(1, 2, 3);
            Assert.AreEqual(Settings + " 2A:00010001 2B:00020002 2C 0003*1", bus.Take());
        }

        [TestMethod]
        public static void The_scroll_areas_add_up_to_frame_memory()
        {
            var bus = new RecordingBus();
            Display display = Opened(bus);
            display.SetScrollArea(16, 200);
            display.ScrollOffset = -1;
            Assert.AreEqual(Settings + " 33:001000C80068 37:0010 37:00D7", bus.Take());
            Assert.AreEqual(199, display.ScrollOffset);
        }

        [TestMethod]
        public static void A_failed_start_and_dispose_both_close_the_bus()
        {
            var bus = new RecordingBus { FailOn = 0x29 };
            Assert.ThrowsException(typeof(TimeoutException), () => Opened(bus));
            Assert.IsFalse(bus.IsOpen);

            Display display = Opened(bus);
            Assert.IsTrue(bus.IsOpen);
            display.Dispose();
            display.Dispose();
            Assert.IsFalse(bus.IsOpen);
            Assert.AreEqual("10", bus.Take());
            Assert.ThrowsException(typeof(ObjectDisposedException), () => display.DrawPixel(-1, -1, 0));
        }

        private static LcdModule Module(params byte[] table) => new LcdModule("test", Controller.St7789, 135, 240, table);

        private static Display Opened(RecordingBus bus)
        {
            Display display = bus.Show(Module(0x11, 0, 0x29, 0));
            bus.Take();
            return display;
        }
    }
}
