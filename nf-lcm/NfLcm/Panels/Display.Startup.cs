using System;
using System.Collections;

namespace NfLcm
{
    // Starting a panel, and letting go of it.
    public partial class Display
    {
        private const int ResetPulse = 1, NoCommand = -1;

        // Set while the reset line is worked, and so left set if that fails.
        private bool _resetPending;

        /// <summary>Resets and initialises the panel, as after a brown-out, and restores every setting.</summary>
        /// <remarks>The picture is lost, also on a display that shares the reset line: the glass is black.</remarks>
        public void Reinitialize()
        {
            ArrayList displays = ResetTogether();
            foreach (Display display in displays) display.SetLight(false);
            Resync();
            if (Reset == null)
            {
                SoftReset();
            }
            else
            {
                foreach (Display display in displays) display.MarkReset(true);
                Reset.SetHeld(true);
                Wait(ResetPulse);
                Reset.SetHeld(false);
                foreach (Display display in displays) display.MarkReset(false);
                Wait(SleepWait);
            }

            foreach (Display display in displays) display.Initialize();
        }

        /// <summary>Puts the panel to sleep, and releases its pins. The wiring can then be opened again.</summary>
        public void Dispose()
        {
            if (IsDisposed) return;
            Attempt(() => SetLight(false));
            if (!_resetPending) Attempt(EnterSleep);
            Release();
            GC.SuppressFinalize(this);
        }

        /// <summary>
        /// Disposes the display, but leaves the panel running with its picture, to be taken over later.
        /// </summary>
        /// <remarks>The pins float afterwards, so resistors must hold reset, chip select and the backlight.</remarks>
        /// <exception cref="NotSupportedException">The panel takes video, and so keeps no picture.</exception>
        public void Detach()
        {
            if (IsDisposed) return;
            if (Module.Buses == BusKind.Dsi) throw new NotSupportedException("A DSI panel keeps no picture.");
            Attempt(Bus.StandBy);
            Release();
        }

        internal Display Start(Startup startup)
        {
            try
            {
                OpenLines(startup);
                if (startup.CardSelectPin >= 0) SdCard.EnterSpiMode(Bus.Link, startup.CardSelectPin);
                if (Bus.Link != null) Bus.Link.Panel = Bus;
                Bus.Open();
                if (startup.TakesOver) TakeOver();
                else if (ResetTogether().Count == 1) Reinitialize();
                else Join();
                return this;
            }
            catch
            {
                if (_lightLevel > 0) Attempt(() => SetLight(false));
                Release();
                throw;
            }
        }

        // Starts a panel whose reset line must stay as it is, for another display's sake.
        private void Join()
        {
            Resync();
            SoftReset();
            Initialize();
        }

        // The panel may be asleep, even since a moment ago, or awake. Waking it does no harm then.
        private void TakeOver()
        {
            SetLight(true);
            Wait(SleepWait);
            Send(Dcs.SleepOut);
            Wait(SleepWait);
            if (_tearing != null) Send(Dcs.TearingOn, 0, 1);
            Send(Dcs.DisplayOn);
        }

        private void MarkReset(bool pending)
        {
            _resetPending = pending;
            Bus.Unsure = true;
            Bus.StandsBy = false;
        }

        private void SoftReset()
        {
            // Power may only just have come on.
            Wait(SleepWait);
            if (!Module.Controller.HasSoftReset) return;
            Bus.SoftReset();
            Wait(SleepWait);
        }

        // Frame memory holds noise until it is cleared, so that goes in before the table turns the display on.
        private void Initialize()
        {
            byte[] table = Module.Table;
            bool awake = false;
            if (_next != this) Resync();
            int rest = SendTable(table, 0, Dcs.DisplayOn, ref awake);
            SendSettings();
            WipeCount++;
            Panel.Fill(0, 0, Width - 1, Height - 1, Rgb565.Black);
            Bus.Unsure = true;
            SendTable(table, rest, NoCommand, ref awake);
            if (!awake) SendTable(new byte[] { Dcs.SleepOut, 0 }, 0, NoCommand, ref awake);

            // Whatever follows the table's DISPON may have changed a setting.
            if (rest + 2 < table.Length) SendSettings();
            Bus.Unsure = false;
            if (_tearing != null) Send(Dcs.TearingOn, 0, 1);
            bool tableTurnedOn = rest < table.Length;
            if (!tableTurnedOn || !_on) Send(_on ? Dcs.DisplayOn : Dcs.DisplayOff);

            bool wasAsleep = IsAsleep;
            IsAsleep = false;
            if (wasAsleep) EnterSleep();
            else SetLight(true);
        }

        // Sends entries up to the first stop command and returns its index. Waits that the table lacks are added.
        private int SendTable(byte[] table, int at, int stop, ref bool awake)
        {
            int needed = 0;
            while (true)
            {
                int listed = 0;
                while (at < table.Length && table[at] == InitTable.Wait && table[at + 1] == 1)
                {
                    listed += table[at + 2];
                    at += 3;
                }

                int wait = listed > needed ? listed : needed;
                if (wait > 0) Wait(wait);
                if (at == table.Length || table[at] == stop) return at;

                byte command = table[at];
                int count = table[at + 1];

                // Register 0 is written with a 0 before its parameters, which sets it apart from a wait.
                int mark = command == InitTable.Wait && count > 0 ? 1 : 0;
                Bus.RawCommand(command, table, at + 2 + mark, count - mark);
                at += 2 + count;

                bool changesPower = command == Dcs.SleepOut || command == Dcs.SleepIn || command == Dcs.SoftReset;
                if (changesPower) awake = command == Dcs.SleepOut;
                needed = changesPower ? SleepWait : 0;
            }
        }

        // Finishes a failed reset on behalf of a drawing call, whose pixels may be waiting in the bus's buffer.
        private void RepeatReset()
        {
            byte[] waiting = (byte[])Bus.Buffer?.Clone();
            Reinitialize();
            waiting?.CopyTo(Bus.Buffer, 0);
            Bus.Resync();
        }

        private void Release()
        {
            Panel.Closed = true;
            Bus.Unsure = true;
            Attempt(Bus.Close);
            CloseLines();
        }
    }
}
