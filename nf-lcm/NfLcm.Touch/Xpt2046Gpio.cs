using System.Device.Gpio;

namespace NfLcm
{
    // An XPT2046 on plain pins, clocked by toggling. DCLK and DIN rest low, and CS high.
    internal sealed class Xpt2046Gpio : Xpt2046Wires
    {
        // The chip holds a voltage for 1.6 ms, and an ESP32 takes up to 0.16 ms to read a bit. The two that are left
        // out are worth a third of a pixel.
        private const int ReadBits = 10, UnreadBits = 2;

        private readonly GpioController _gpio;
        private readonly int _clockPin, _mosiPin, _misoPin, _chipSelectPin;
        private GpioPin _clock, _mosi, _miso, _chipSelect;

        internal Xpt2046Gpio(GpioController gpio, int clockPin, int mosiPin, int misoPin, int chipSelectPin)
        {
            _gpio = gpio;
            _clockPin = clockPin;
            _mosiPin = mosiPin;
            _misoPin = misoPin;
            _chipSelectPin = chipSelectPin;
        }

        internal override void Open()
        {
            _chipSelect = GpioPins.Open(_chipSelectPin, PinMode.Output, true);
            _clock = GpioPins.Open(_clockPin, PinMode.Output);
            _mosi = GpioPins.Open(_mosiPin, PinMode.Output);
            _miso = GpioPins.Open(_misoPin, PinMode.Input);
        }

        internal override void Close()
        {
            GpioPins.Close(_miso);
            GpioPins.Close(_mosi);
            GpioPins.Close(_clock);
            GpioPins.Close(_chipSelect);
        }

        internal override void Convert(TouchInput input, int[] burst)
        {
            int value = ConvertOnce(input);
            for (int i = 0; i < burst.Length; i++) burst[i] = value;
        }

        // The command is so slow that the plates settle meanwhile.
        internal int ConvertOnce(TouchInput input)
        {
            GpioPin clock = _clock;
            _chipSelect.Toggle();

            // A bit is set where DIN must change. Every command ends with a zero, which leaves it low.
            int command = Command(input);
            int changes = command ^ (command >> 1);
            for (int bit = 0x80; bit != 0; bit >>= 1)
            {
                if ((changes & bit) != 0) _mosi.Toggle();
                clock.Toggle();
                clock.Toggle();
            }

            // Each falling edge brings a bit, starting with the one that ends the busy clock.
            GpioController gpio = _gpio;
            int misoPin = _misoPin, answer = 0;
            for (int i = 0; i < ReadBits; i++)
            {
                clock.Toggle();
                clock.Toggle();
                answer = (answer << 1) | (int)gpio.Read(misoPin);
            }

            // One clock after the last bit ends the conversion.
            for (int edge = 0; edge < 2 * (UnreadBits + 1); edge++) clock.Toggle();
            _chipSelect.Toggle();

            // The top bits fill the bottom, so that all ones is full scale.
            return (answer << UnreadBits) | (answer >> (ReadBits - UnreadBits));
        }
    }
}
