using System.Device.I2c;

namespace NfLcm
{
    // An I2cDevice's finalizer counts a user off its bus even if the constructor failed, and so can close the bus under
    // a device that was opened later. Nothing can reach the failed object to suppress that. nanoCLR runs only the
    // nearest method called Finalize, which here does nothing; a destructor would call the base class's.
    internal sealed class UnfinalizedI2cDevice : I2cDevice
    {
        internal UnfinalizedI2cDevice(I2cConnectionSettings settings)
            : base(settings)
        {
        }

#pragma warning disable CS0114, CS0465, CA1822 // Standing in for the destructor is the purpose.
        public void Finalize()
        {
        }
#pragma warning restore CS0114, CS0465, CA1822
    }
}
