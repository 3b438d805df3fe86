using System;

namespace NfLcm
{
    /// <summary>A panel with its own frame memory. Drawing goes straight to it, so no frame buffer is needed.</summary>
    /// <remarks>Get one from a board's <c>Open</c> or from <see cref="Wiring.Open"/>.</remarks>
    public partial class Display : Surface, IDisposable
    {
        internal readonly PanelTarget Panel;

        private Rotation _rotation;
        private ColorOrder _colorOrder;
        private bool _mirrored, _inverted;

        internal Display(LcdModule module, Bus bus)
            : base(new Painter(new PanelTarget(module.Width, module.Height, bus)))
        {
            Panel = (PanelTarget)Painter.Target;
            Panel.Display = this;
            Module = module;
            bus.Unsure = true;
            bus.PairsAxes = module.Controller.NeedsBothAxes;
            _inverted = module.Inverted;
            _mirrored = module.Mirrored;
            _colorOrder = module.ColorOrder;
            _next = this;
        }

        /// <summary>Gets the module.</summary>
        public LcdModule Module { get; }

        /// <summary>Gets a value indicating whether the display has been disposed or detached.</summary>
        public bool IsDisposed => Panel.Closed;

        /// <summary>Gets the display's SPI bus, for another device to share. It is null on other buses.</summary>
        /// <exception cref="ObjectDisposedException">The display is disposed.</exception>
        public SpiPort SpiPort
        {
            get
            {
                CheckOpen();
                return Bus.Link?.Port;
            }
        }

        /// <summary>Gets or sets how far later drawing is turned clockwise. What is on the glass stays.</summary>
        /// <remarks>A change resets the clip rectangle, and ends scrolling and partial mode.</remarks>
        /// <exception cref="ArgumentOutOfRangeException">The value is not one of the four.</exception>
        public Rotation Rotation
        {
            get => _rotation;
            set
            {
                if (value < 0 || value > Rotation.Deg270) throw new ArgumentOutOfRangeException(nameof(Rotation));
                if (value != _rotation)
                {
                    _rotation = value;
                    WipeCount++;
                    Panel.Width = IsSideways ? Module.Height : Module.Width;
                    Panel.Height = IsSideways ? Module.Width : Module.Height;
                    ResetClip();
                    _areaMode = AreaMode.Normal;
                    _scrollOffset = 0;
                }

                SendSettings();
            }
        }

        /// <summary>Gets or sets a value indicating whether later drawing has the glass's columns reversed.</summary>
        /// <remarks>
        /// That is left to right at rotations 0 and 180, so one value puts a mirrored panel right in all four.
        /// It starts as <see cref="LcdModule.Mirrored"/>.
        /// </remarks>
        public bool Mirrored
        {
            get => _mirrored;
            set
            {
                if (value != _mirrored) WipeCount++;
                _mirrored = value;
                SendSettings();
            }
        }

        /// <summary>Gets or sets a value indicating whether the controller inverts colours.</summary>
        /// <remarks>It starts as <see cref="LcdModule.Inverted"/>.</remarks>
        public bool Inverted
        {
            get => _inverted;
            set
            {
                _inverted = value;
                SendSettings();
            }
        }

        /// <summary>Gets or sets the order of the colour filters. It starts as the module's.</summary>
        /// <exception cref="ArgumentOutOfRangeException">The value is not one of the two.</exception>
        public ColorOrder ColorOrder
        {
            get => _colorOrder;
            set
            {
                if (value < 0 || value > ColorOrder.Bgr) throw new ArgumentOutOfRangeException(nameof(ColorOrder));
                _colorOrder = value;
                SendSettings();
            }
        }

        internal Bus Bus => Panel.Bus;

        private bool IsSideways => _rotation == Rotation.Deg90 || _rotation == Rotation.Deg270;

        // The bits of MADCTL by which the rotation and the mirroring differ from the module's table.
        private int Turn
        {
            get
            {
                int turn = _rotation switch
                {
                    Rotation.Deg90 => Dcs.SwapAxes | Dcs.FlipColumns,
                    Rotation.Deg180 => Dcs.FlipColumns | Dcs.FlipRows,
                    Rotation.Deg270 => Dcs.SwapAxes | Dcs.FlipRows,
                    _ => 0,
                };
                return _mirrored ? turn ^ Dcs.FlipColumns : turn;
            }
        }

        private int AddressMode
        {
            get
            {
                int mode = Module.AddressMode ^ Turn;
                return _colorOrder == ColorOrder.Bgr ? mode | Dcs.Bgr : mode & ~Dcs.Bgr;
            }
        }

        /// <summary>Sends a command to the controller as it is, such as one for gamma or the frame rate.</summary>
        /// <param name="command">The command.</param>
        /// <param name="parameters">Its parameters, if it has any.</param>
        /// <remarks>
        /// The display neither waits after it nor repeats it after a reset: see
        /// <see cref="LcdModule.WithInitCommands"/>. For what the display has a property or a method, use that. It does
        /// not notice a change behind its back.
        /// </remarks>
        /// <exception cref="ArgumentException">The parameters are null, or it is a NOP that does harm.</exception>
        public void SendCommand(byte command, params byte[] parameters)
        {
            if (parameters == null) throw new ArgumentNullException(nameof(parameters));
            if (command == Dcs.Nop && Module.Controller.Nop == NopEffect.Harmful)
            {
                throw new ArgumentException("NOP upsets a " + Module.Controller.Name + ".");
            }

            if (Bus.Unsure) Recover();
            Bus.Unsure = true;
            Bus.RawCommand(command, parameters, 0, parameters.Length);

            // It may have moved the window.
            Bus.Resync();
            Bus.Unsure = false;
        }

        // Makes an unsure bus sure again. A disposed display is unsure for good, and is refused here.
        internal void Recover()
        {
            Headroom.Ensure();
            CheckOpen();
            if (!Bus.StandsBy)
            {
                SendSettings();
                return;
            }

            Resync();
            Bus.Unsure = false;
        }

        // Sends a command with the low bytes of a number as its parameters, highest first.
        internal void Send(byte command, long parameters = 0, int count = 0)
        {
            Headroom.Ensure();
            if (Bus.Unsure) Recover();
            Bus.Unsure = true;
            Bus.Command(command, parameters, count);
            Bus.Unsure = false;
        }

        private void CheckOpen()
        {
            if (Panel.Closed) throw Target.ClosedError();
        }

        // It leaves the bus unsure, for the caller to say when the controller has every setting.
        private void Resync()
        {
            Bus.Unsure = true;
            Bus.StandsBy = false;
            Bus.Link?.TakeTurn();
            Bus.Resync();
        }

        // Sends every setting that the controller holds for us. It serves changes, start-up and recovery alike.
        private void SendSettings()
        {
            CheckOpen();
            if (_resetPending)
            {
                RepeatReset();
                return;
            }

            SetOffsets();
            Resync();
            Bus.Unsure = false;
            Send(Dcs.PixelFormat, Bus.PixelFormat, 1);
            Send(Dcs.AddressMode, AddressMode, 1);
            Send(_inverted ? Dcs.InvertOn : Dcs.InvertOff);
            SendModes();
        }

        // A flipped axis counts from the far end of frame memory.
        private void SetOffsets()
        {
            LcdModule module = Module;
            int turn = Turn;
            int column = module.OffsetX;
            int row = module.OffsetY;
            if ((turn & Dcs.FlipColumns) != 0) column = module.Controller.MemoryWidth - module.Width - column;
            if ((turn & Dcs.FlipRows) != 0) row = module.Controller.MemoryHeight - module.Height - row;
            Bus.OffsetX = IsSideways ? row : column;
            Bus.OffsetY = IsSideways ? column : row;
        }
    }
}
