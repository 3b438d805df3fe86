namespace nanoFramework.Hardware.Esp32;

public enum EspNativeError
{
    OK = 0,
}
