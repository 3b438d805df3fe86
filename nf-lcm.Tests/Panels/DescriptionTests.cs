using nanoFramework.TestFramework;
using static NfLcm.Tests.Refusal;

namespace NfLcm.Tests
{
    // Modules and wirings are checked without touching a pin.
    [TestClass]
    public static class DescriptionTests
    {
        [TestMethod]
        public static void A_malformed_table_is_refused_with_its_position()
        {
            Refused("byte 2 runs past the end", () => Module(Controller.St7789, 0x11, 0, 0xB2, 3, 1, 2));
            Refused("byte 2 runs past the end", () => Module(Controller.St7789, 0x11, 0, 0x29));
            Refused("byte 0 is a wait with more", () => Module(Controller.St7789, 0, 2, 1, 1));
            Refused("byte 0 is a NOP", () => Module(Controller.Gc9a01, 0, 0));
        }

        [TestMethod]
        public static void The_table_says_whether_the_glass_is_inverted()
        {
            Assert.IsTrue(Module(Controller.St7789, 0x21, 0).Inverted);
            Assert.IsFalse(Module(Controller.St7789, 0x21, 0, 0x20, 0).Inverted);
            Assert.IsFalse(Module(Controller.St7789, 0xB2, 1, 0x21).Inverted);
        }

        [TestMethod]
        public static void Each_connector_has_its_datasheet_s_pin_count()
        {
            Assert.AreEqual(12, Modules.HT020SQV003NS.Connector.Split(' ').Length);
            Assert.AreEqual(12, Modules.HS20HS072RX.Connector.Split(' ').Length);
            Assert.AreEqual(40, Modules.TFT_H020A4QVIST6N40.Connector.Split(' ').Length);
            Assert.AreEqual(10, Modules.TFT_H013A6QQIGC7N10.Connector.Split(' ').Length);
        }

        [TestMethod]
        public static void A_bus_that_the_module_lacks_is_refused_by_name()
        {
            Refused("HS20HS072RX has no 3-line SPI", () => _ = new Wiring(Modules.HS20HS072RX, Mcu.Generic, BusKind.Spi3));
            Refused("has no such bus", () => _ = new Wiring(Modules.TFT_H020A4QVIST6N40, Mcu.Generic, BusKind.Spi3 | BusKind.Spi4));
        }

        [TestMethod]
        public static void A_wrong_wiring_is_refused_with_the_signal()
        {
            LcdModule module = Modules.TFT_H020A4QVIST6N40;
            Refused("DataCommandPin is missing", new Wiring(module, Mcu.Generic).Validate);
            Refused("ChipSelectPin is missing", new Wiring(module, Mcu.Generic, BusKind.Spi3).Validate);
            Refused("ResetPin is missing", new Wiring(Modules.TFT_H013A6QQIGC7N10, Mcu.Generic) { DataCommandPin = 1 }.Validate);
            Refused("on 4-line SPI if CS is tied low", new Wiring(module, Mcu.Generic) { DataCommandPin = 1 }.Validate);
            Refused("ResetPin 1 is also DataCommandPin", new Wiring(module, Mcu.Generic) { DataCommandPin = 1, ResetPin = 1 }.Validate);
            Refused("ResetPin -2 is no pin", new Wiring(module, Mcu.Generic) { DataCommandPin = 1, ResetPin = -2 }.Validate);
            Refused("WritePin 2 has no use", new Wiring(module, Mcu.Generic) { DataCommandPin = 1, ResetPin = 0, WritePin = 2 }.Validate);
            Refused("has no TE pin", new Wiring(module, Mcu.Generic) { DataCommandPin = 1, TearingPin = 2 }.Validate);
            Refused("ClockFrequency", new Wiring(module, Mcu.Generic) { DataCommandPin = 1, ResetPin = 0, ClockFrequency = -1 }.Validate);
            Refused("needs 16 DataPins", new Wiring(module, Mcu.Generic, BusKind.Parallel16) { DataPins = new int[8] }.Validate);
            Refused(
                "DataPins[7] 2 is also WritePin",
                new Wiring(module, Mcu.Generic, BusKind.Parallel8) { DataCommandPin = 1, WritePin = 2, DataPins = new[] { 3, 4, 5, 6, 7, 8, 9, 2 } }.Validate);

            module = new LcdModule("test", Controller.St7789, 240, 320, new byte[0]) { OffsetY = 1 };
            Refused("exceed the ST7789's memory", new Wiring(module, Mcu.Generic) { DataCommandPin = 1 }.Validate);
        }

        [TestMethod]
        public static void The_clock_is_rounded_down_and_only_exceeds_the_datasheet_on_request()
        {
            Assert.AreEqual(13_333_333, new Wiring(Modules.HS20HS072RX, Mcu.Generic).ActualClockFrequency);
            Assert.AreEqual(40_000_000, new Wiring(Modules.TFT_H013A6QQIGC7N10, Mcu.Generic).ActualClockFrequency);
            Assert.AreEqual(40_000_000, new Wiring(Modules.HS20HS072RX, Mcu.Generic) { ClockFrequency = 79_000_000 }.ActualClockFrequency);
        }

        private static LcdModule Module(Controller controller, params byte[] table) => new LcdModule("test", controller, 240, 240, table);
    }
}
