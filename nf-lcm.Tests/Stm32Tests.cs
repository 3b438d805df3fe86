using System;
using nanoFramework.TestFramework;
using NfLcm.Boards;

namespace NfLcm.Tests
{
    // Pin names are parsed and searched with the runtime's own string methods, so these run there too.
    [TestClass]
    public static class Stm32Tests
    {
        [TestMethod]
        public static void Pin_names_and_numbers_agree()
        {
            Assert.AreEqual(0, Stm32Mcu.Pin("PA0"));
            Assert.AreEqual(29, Stm32Mcu.Pin("PB13"));
            Assert.AreEqual(175, Stm32Mcu.Pin("PK15"));
            foreach (string name in new[] { null, "", "-1", "PA", "PA16", "PA01", "PA21", "PA111", "PL0", "pa1", "XA1", "GPIO4" })
            {
                Assert.ThrowsException(typeof(ArgumentException), () => Stm32Mcu.Pin(name));
            }
        }

        [TestMethod]
        public static void A_reservation_covers_its_pins_and_ports_only()
        {
            Stm32Mcu mcu = new Stm32Mcu("X", 42_000_000, 84_000_000).Reserve("PA10 PE", "is joined to PA1 by R=0").Reserve("PB2", "is joined to PA1 too");
            Assert.AreEqual("is joined to PA1 too on X; choose another pin", mcu.PinProblem(Stm32Mcu.Pin("PB2"), true));
            Assert.AreEqual("is joined to PA1 by R=0 on X; choose another pin", mcu.PinProblem(Stm32Mcu.Pin("PE15"), true));
            Assert.IsNull(mcu.PinProblem(Stm32Mcu.Pin("PA1"), true));
            Assert.IsNull(mcu.PinProblem(Stm32Mcu.Pin("PB12"), true));
        }

        [TestMethod]
        public static void A_malformed_target_is_refused()
        {
            Assert.ThrowsException(typeof(ArgumentException), () => _ = new Stm32Mcu("X", 42, 84));
            Assert.ThrowsException(typeof(ArgumentOutOfRangeException), () => Stm32Mcu.WeActF411.AddSpiBus(7, "PA5", "PA7", "PA6"));
            Assert.ThrowsException(typeof(ArgumentException), () => Stm32Mcu.WeActF411.AddSpiBus(3, "PA5", "PA5", "PA6"));
            Assert.ThrowsException(typeof(ArgumentException), () => Stm32Mcu.WeActF411.Reserve("PA2,PA3", "is taken"));
        }

        [TestMethod]
        public static void The_widest_wiring_passes_its_checks()
        {
            Wiring wiring = F769Discovery.GetWiring(Modules.TFT_H020A4QVIST6N40, BusKind.Parallel16);
            wiring.Validate();
            wiring.DataPins[15] = Stm32Mcu.Pin("PI10");
            Assert.ThrowsException(typeof(ArgumentException), wiring.Validate);
        }
    }
}
