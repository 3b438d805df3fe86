using System;
using System.Collections;
using nanoFramework.Runtime.Native;
using nanoFramework.TestFramework;

namespace NfLcm.Tests
{
    /// <summary>Drives the real SPI and GPIO of the board that <see cref="TestBoard"/> describes.</summary>
    [TestClass]
    public static class HardwareTests
    {
        // What SystemInfo.TargetName is on nanoclr, whose SPI and GPIO calls throw.
        private const string VirtualDevice = "Virtual nanoDevice";

        // The bit of the controller's power mode that is set out of sleep.
        private const int Awake = 0x10;

        // A piece of the heap, of which an array's header takes 24 bytes.
        private const uint BallastBytes = 240;

        [TestMethod]
        public static void The_test_pattern_is_drawn_in_every_rotation()
        {
            using Display display = GetWiring().Open();
            int width = display.Width;
            int height = display.Height;
            for (int turns = 3; turns >= 0; turns--)
            {
                display.Rotation = (Rotation)turns;
                TestPattern.Draw(display);
                Assert.AreEqual(turns % 2 == 0 ? width : height, display.Width);
            }
        }

        [TestMethod]
        public static void It_sleeps_and_wakes_with_its_brightness()
        {
            using Display display = GetWiring().Open();
            int brightness = display.Brightness;
            display.Sleep();
            Assert.IsTrue(display.IsAsleep);

            Draw(display);
            display.Wake();
            Assert.IsFalse(display.IsAsleep);
            Assert.AreEqual(brightness, display.Brightness);
        }

        [TestMethod]
        public static void Its_pins_are_taken_until_it_is_disposed()
        {
            using (Display first = GetWiring().Open())
            {
                Assert.ThrowsException(typeof(InvalidOperationException), () => GetWiring().Open());
                Draw(first);
            }

            using Display second = GetWiring().Open();
            Draw(second);
        }

        [TestMethod]
        public static void Reopening_does_not_shrink_the_heap()
        {
            // The first round leaves what lasts for ever, such as the default font.
            OpenDrawAndDispose();
            uint before = FreeBytes();
            for (int round = 0; round < 3; round++) OpenDrawAndDispose();
            uint after = FreeBytes();
            Assert.IsTrue(after >= before, "Free bytes fell from " + before + " to " + after + ".");
        }

        [TestMethod]
        public static void Kept_glyphs_leave_room_to_draw_them_in_a_nearly_full_heap()
        {
            GetWiring();
            Font font = SolidFont();
            var ballast = new ArrayList();
            for (uint free = FreeBytes(); free > 12_000; free = FreeBytes()) ballast.Add(new byte[(free - 8000) / 2]);

            // The last few hundred bytes are left out, where the outcome depends on how the heap is split.
            uint left = 7200;
            for (; Draws(font, left - 300, caches: false); left -= 48)
            {
                Assert.IsTrue(Draws(font, left, caches: true), "It failed with " + left + " bytes free.");
            }

            Assert.IsTrue(left < 7200, "Text needs " + left + " free bytes.");
        }

        [TestMethod]
        public static void Text_is_drawn_right_in_a_heap_of_small_holes()
        {
            GetWiring();
            Font font = SolidFont();
            var canvas = new Canvas(8, 8);
            var ballast = new ArrayList();
            for (uint free = FreeBytes(); free > 36_000; free = FreeBytes()) ballast.Add(new byte[(free - 30_000) / 2]);

            // Each hole has room for the first frames, but not for all.
            var pieces = new byte[160][];
            for (ushort hole = 240; hole <= 600; hole += 12)
            {
                FreeBytes();
                Fragment(pieces, hole);
                canvas.DrawText(0, 0, "H", font, hole, Rgb565.Black);
                Array.Clear(pieces, 0, pieces.Length);
                Assert.AreEqual(hole, canvas.GetPixel(4, 4));
            }

            Assert.IsNotNull(ballast);
        }

        [TestMethod]
        public static void The_controller_answers_with_its_id_and_its_power_mode()
        {
            using Display display = GetWiring().Open();
            int id = ReadIdOrSkip(display);
            Assert.AreEqual((int)PanelStatus.Ready, (int)display.Probe(), "The ID is 0x" + id.ToString("X6") + ".");

            display.Sleep();
            Assert.AreEqual(0, display.ReadPowerMode() & Awake);
            display.Wake();
            Assert.AreEqual(Awake, display.ReadPowerMode() & Awake);
        }

        private static Wiring GetWiring()
        {
            if (SystemInfo.TargetName == VirtualDevice) Assert.SkipTest("nanoclr has no SPI or GPIO.");

            Wiring wiring = TestBoard.GetWiring();
            if (wiring == null) Assert.SkipTest("Give your board's wiring in Hardware/TestBoard.cs.");
            return wiring;
        }

        private static void Draw(Display display)
        {
            display.FillCircle(60, 60, 20, Rgb565.Orange);
            display.DrawText(40, 100, "nf-lcm", Fonts.Default, Rgb565.White, Rgb565.Black);
        }

        private static bool Draws(Font font, uint freeBytes, bool caches)
        {
            var canvas = new Canvas(8, 8) { CachesGlyphs = caches };
            canvas.DrawText(0, 0, "H", font, Rgb565.Blue, Rgb565.Black);

            // Even a compacted heap is in several pieces, so all but the last of the ballast is small.
            var ballast = new byte[32][];
            uint spare = FreeBytes() - freeBytes;
            for (int i = 1; spare > BallastBytes; i++, spare -= BallastBytes) ballast[i] = new byte[BallastBytes - 24];
            ballast[0] = new byte[spare];
            try
            {
                canvas.DrawText(0, 0, "H", font, Rgb565.Red, Rgb565.Black);
            }
            catch (OutOfMemoryException)
            {
                return false;
            }

            // Using the ballast keeps it alive until here.
            return ballast.Length > 0 && canvas.GetPixel(4, 4) == Rgb565.Red;
        }

        // Fills the heap with pieces of one size, and frees every other one.
        private static void Fragment(byte[][] pieces, int size)
        {
            try
            {
                for (int i = 0; i < pieces.Length; i++) pieces[i] = new byte[size - 24];
            }
            catch (OutOfMemoryException)
            {
                for (int i = 0; i < pieces.Length; i += 2) pieces[i] = null;
            }
        }

        // It has only its fallback: 8 by 8 pixels of four bits, all set.
        private static Font SolidFont()
        {
            byte[] header = { 0x4C, 0x46, 1, 4, 0, 0, 51, 8, 8, 0, 0, 0, 0, 0, 15, 0, 8, 0, 8 };
            var data = new byte[header.Length + (8 * 4)];
            for (int i = 0; i < data.Length; i++) data[i] = i < header.Length ? header[i] : (byte)0xFF;
            return new Font(data);
        }

        private static void OpenDrawAndDispose()
        {
            using Display display = GetWiring().Open();
            Draw(display);
        }

        // An object with a finalizer is freed only by the collection after the one that finds it.
        private static uint FreeBytes()
        {
            nanoFramework.Runtime.Native.GC.Run(compactHeap: true);
            System.GC.WaitForPendingFinalizers();
            return nanoFramework.Runtime.Native.GC.Run(compactHeap: true);
        }

        private static int ReadIdOrSkip(Display display)
        {
            try
            {
                return display.ReadId();
            }
            catch (NotSupportedException e)
            {
                throw new SkipTestException(e.Message);
            }
        }
    }
}
