using System;
using System.Device.Gpio;

namespace NfLcm
{
    // Everything about a wiring that can be refused before a pin moves.
    internal sealed class WiringChecks
    {
        private readonly Wiring _wiring;
        private readonly PinCheck _pins;

        internal WiringChecks(Wiring wiring)
        {
            _wiring = wiring;
            _pins = new PinCheck(wiring.Mcu);
        }

        // What a bus makes of a signal.
        private enum Use
        {
            None,
            Optional,
            Needed,
        }

        internal void Validate()
        {
            Wiring wiring = _wiring;
            CheckGlass(wiring.Module);
            CheckOptions();
            CheckBusPins();
            CheckLines();
            if (!wiring.IsSpi) return;
            if (wiring.Bus == BusKind.Spi3 && wiring.Module.Controller.SpiPixelConverter != null)
            {
                throw new ArgumentException("18-bit pixels need 4-line SPI.");
            }

            wiring.Mcu.CheckSpi(wiring.SpiBus, wiring.ClockPin, wiring.MosiPin, wiring.MisoPin);
            if (wiring.PlannedClock <= 0) throw new ArgumentException("ClockFrequency is too low for this MCU.");
        }

        // Follows Validate.
        internal void RequireFree()
        {
            if (_wiring.JoinedPort == null && _wiring.SpiClockIsFixed)
            {
                if (_wiring.ExclusiveSpiBus)
                {
                    throw new InvalidOperationException("ClockPin is in use, though ExclusiveSpiBus is set.");
                }

                if (_wiring.ClockFrequency == 0)
                {
                    throw new InvalidOperationException("ClockPin is in use; dispose the touch panel or device "
                        + "on it, set SharesPinsWith, or set ClockFrequency to run at its clock.");
                }

                _pins.Share(_wiring.ClockPin);
                _pins.Share(_wiring.MosiPin);
                _pins.Share(_wiring.MisoPin);
            }

            _pins.RequireFree();
        }

        private static void CheckGlass(LcdModule module)
        {
            Controller controller = module.Controller;
            bool columnsFit = module.OffsetX >= 0 && module.OffsetX <= controller.MemoryWidth - module.Width;
            bool rowsFit = module.OffsetY >= 0 && module.OffsetY <= controller.MemoryHeight - module.Height;
            if (columnsFit && rowsFit) return;
            throw new ArgumentException("The glass's size and offsets exceed the " + controller.Name + "'s memory.");
        }

        private void CheckOptions()
        {
            Wiring wiring = _wiring;
            if (!wiring.TakesOver && wiring.SharesPinsWith == null) return;
            if (wiring.TakesOver && wiring.ResetLine != null && wiring.ResetLine.SwitchesSupply)
            {
                throw new ArgumentException(
                    "TakesOver finds no picture, as this panel's supply is off while it is closed; open it afresh.");
            }

            // Both open the bus while the panel is not held in reset.
            string problem = null;
            if (wiring.Bus == BusKind.Dsi) problem = "does not work on DSI";
            else if (wiring.IsSpi && wiring.ChipSelectPin < 0) problem = "needs a ChipSelectPin";
            else if (wiring.ReopeningHarms) problem = "would send this controller a NOP on 3-line SPI; use 4-line SPI";
            else if (wiring.SharesPinsWith != null) problem = SharingProblem(wiring.SharesPinsWith.SpiPort);
            if (problem == null) return;
            string option = wiring.SharesPinsWith != null ? nameof(Wiring.SharesPinsWith) : nameof(Wiring.TakesOver);
            throw new ArgumentException(option + " " + problem + ".");
        }

        private string SharingProblem(SpiPort port)
        {
            Wiring wiring = _wiring;
            if (port == null || !wiring.IsSpi) return "needs both displays on SPI";
            if (wiring.ExclusiveSpiBus) return "does not go with ExclusiveSpiBus";
            bool same = port.IsOn(wiring.SpiBus, wiring.ClockPin, wiring.MosiPin, wiring.MisoPin);
            return same ? null : "needs the other display's SpiBus, ClockPin, MosiPin and MisoPin";
        }

        private void CheckBusPins()
        {
            Wiring wiring = _wiring;
            BusKind bus = wiring.Bus;
            bool parallel = bus == BusKind.Parallel8 || bus == BusKind.Parallel16;
            int[] dataPins = wiring.DataPins ?? new int[0];
            int width = bus == BusKind.Parallel8 ? 8 : 16;
            if (!parallel) width = 0;
            if (dataPins.Length != width)
            {
                throw new ArgumentException(Wiring.BusName(bus) + " needs " + width + " DataPins.");
            }

            // The MCU knows whether it needs these named, and some never say whether they are taken.
            Use spi = wiring.IsSpi ? Use.Optional : Use.None;
            bool busShared = wiring.JoinedPort != null || !wiring.Mcu.OneClockPerSpiBus;
            Check(nameof(Wiring.ClockPin), wiring.ClockPin, spi, shared: busShared);
            Check(nameof(Wiring.MosiPin), wiring.MosiPin, spi, shared: busShared);
            Check(nameof(Wiring.MisoPin), wiring.MisoPin, spi, shared: busShared, output: false);

            Use chipSelect = bus == BusKind.Spi3 ? Use.Needed : Use.Optional;
            CheckOwn(nameof(Wiring.ChipSelectPin), wiring.ChipSelectPin, bus == BusKind.Dsi ? Use.None : chipSelect);
            CheckCard();

            GpioPin neighbours = wiring.SharesPinsWith?.Bus.Link.DataCommand;
            bool shared = neighbours != null && neighbours.PinNumber == wiring.DataCommandPin;
            Use dataCommand = bus == BusKind.Spi4 || parallel ? Use.Needed : Use.None;
            CheckOwn(nameof(Wiring.DataCommandPin), wiring.DataCommandPin, dataCommand, shared);

            CheckOwn(nameof(Wiring.WritePin), wiring.WritePin, parallel ? Use.Needed : Use.None);
            CheckOwn(nameof(Wiring.ReadPin), wiring.ReadPin, parallel ? Use.Optional : Use.None);
            for (int i = 0; i < width; i++) CheckOwn("DataPins[" + i + "]", dataPins[i], Use.Needed);
        }

        private void CheckCard()
        {
            Wiring wiring = _wiring;
            CheckOwn(nameof(Wiring.CardSelectPin), wiring.CardSelectPin, wiring.IsSpi ? Use.Optional : Use.None, true);
            if (wiring.CardSelectPin >= 0 && wiring.ChipSelectPin < 0)
            {
                throw Missing(nameof(Wiring.ChipSelectPin), " beside a card.");
            }
        }

        private void CheckLines()
        {
            Wiring wiring = _wiring;
            if (wiring.TearingPin >= 0 && !wiring.Module.Has(OptionalPin.Tearing))
            {
                throw new ArgumentException(wiring.Module.Name + " has no TE pin; set TearingPin to -1.");
            }

            if (wiring.ResetLine != null && wiring.ResetPin != -1)
            {
                throw new ArgumentException("ResetPin has no use beside a ResetLine; set it to -1.");
            }

            bool hasReset = wiring.ResetLine != null || wiring.ResetPin != -1;
            if (!hasReset && !wiring.Module.Controller.HasSoftReset) throw Missing(nameof(Wiring.ResetPin), ".");

            // Opening an SPI bus can add a clock edge, and only chip select or reset undoes that.
            if (!hasReset && wiring.IsSpi && wiring.ChipSelectPin == -1)
            {
                throw Missing(nameof(Wiring.ResetPin), " if CS is tied low.");
            }

            CheckOwn(nameof(Wiring.ResetPin), wiring.ResetPin, Use.Optional, wiring.SharesResetPin);
            CheckOwn(nameof(Wiring.TearingPin), wiring.TearingPin, Use.Optional, output: false);
            CheckOwn(nameof(Wiring.BacklightPin), wiring.BacklightPin, Use.Optional, wiring.SharesBacklightPin);
        }

        // Checks a pin that is not one of the SPI bus's three.
        private void CheckOwn(string name, int pin, Use use, bool shared = false, bool output = true)
        {
            Check(name, pin, use, shared, output);
            if (!_wiring.IsSpi || pin < 0 || !_wiring.Mcu.IsFixedSpiPin(_wiring.SpiBus, pin)) return;
            throw Wrong(name, pin, "belongs to SpiBus " + _wiring.SpiBus + "; choose another pin");
        }

        private void Check(string name, int pin, Use use, bool shared, bool output = true)
        {
            if (pin == -1 && use == Use.Needed) throw Missing(name, ".");
            if (pin == -1) return;
            if (pin < 0) throw Wrong(name, pin, "is no pin; use -1 for none");
            if (use == Use.None) throw Wrong(name, pin, "has no use on this bus; set it to -1");
            _pins.Add(name, pin, output);
            if (shared) _pins.Share(pin);
        }

        private ArgumentException Wrong(string name, int pin, string problem) =>
            new ArgumentException(_pins.Blame(name, pin, problem));

        private ArgumentException Missing(string name, string end) => new ArgumentException(
            name + " is missing; " + _wiring.Module.Name + " needs it on " + Wiring.BusName(_wiring.Bus) + end);
    }
}
