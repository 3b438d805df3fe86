using System.Text.RegularExpressions;

namespace NfLcm.Tools.Tests.Native;

/// <summary>The back ends that write to registers. The checks themselves are in tools/Tests/Cpp/buses.</summary>
public class RegisterTests
{
    [SkippableFact]
    public void An_STM32F411_sends_what_was_drawn_and_leaves_its_bus_ready_for_another_device()
    {
        (int sent, int refused) = Run(Cpp.Buses("stm32", "STM32F4XX", "STM32F411xE"));
        Assert.InRange(sent, 1000, int.MaxValue);
        Assert.Equal(0, refused);
    }

    [SkippableFact]
    public void An_ESP32_sends_what_was_drawn_and_leaves_its_bus_ready_even_after_a_refused_transfer()
    {
        string program = Cpp.Buses("esp32", "PLATFORM_ESP32", "CONFIG_IDF_TARGET_ESP32");
        (int sent, int refused) = Run(program);
        Assert.InRange(sent, 1000, int.MaxValue);
        Assert.InRange(refused, 10, int.MaxValue);
    }

    private static (int Sent, int Refused) Run(string program)
    {
        GroupCollection counts = Regex.Match(Cpp.Run(program), @"sent (\d+) refused (\d+)").Groups;
        return (int.Parse(counts[1].Value), int.Parse(counts[2].Value));
    }
}
