namespace NfLcm.Cli.Init;

/// <summary>Turns a call that waits into milliseconds, rounded up.</summary>
internal static class Waits
{
    private const int Millisecond = 1000, Second = 1_000_000, MostLikelySeconds = 5;

    /// <summary>The wait; or else the call with no role, if its arguments are not those of a wait.</summary>
    public static Act Read(Act call, bool python)
    {
        Name name = call.Name;
        Value[] values = call.Values;
        if (values.Length == 0 && Vocabulary.MultiplierOfDelay(name) is not null) values = [Value.Of(1)];
        if (values.Length != (name.Key.EndsWith("range", StringComparison.Ordinal) ? 2 : 1))
            return call with { Role = Role.Unknown };
        Value time = values[0];
        var (unit, guess) = UnitOf(call, time, python);
        return Lasting((time.Fraction ?? time.Number) * unit, call with { Values = values, Message = guess });
    }

    /// <summary>The call as a wait of this length, which may not be known.</summary>
    public static Act Lasting(double? microseconds, Act call)
    {
        // Rounded first, as 0.13 s is a hair more than 130 ms in binary.
        long? milliseconds = microseconds is double exact
            ? (long)Math.Ceiling(Math.Round(exact / Millisecond, 6))
            : null;
        Value time = call.Values[0] with { Number = milliseconds, Fraction = null };
        return call with { Kind = ActKind.Sent, Values = [time], Microseconds = microseconds };
    }

    // The unit in microseconds, and what the user must hear if it is a guess.
    private static (long Unit, string? Guess) UnitOf(Act call, Value time, bool python)
    {
        Name name = call.Name;
        bool isSmall = (time.Fraction ?? time.Number) <= MostLikelySeconds;
        (long, string) Guess(bool isSeconds) => isSeconds
            ? (Second, $"took {call.Site.Text} to count seconds; if not, write delay_ms")
            : (Millisecond, $"took {call.Site.Text} to count milliseconds; if not, write their number");

        if (name.Text == "sleep")
        {
            // POSIX counts seconds, but many a vendor's own sleep() counts milliseconds.
            bool isSure = python || time.Fraction is not null || call.Site.Owner.Word is "time" or "utime";
            return isSure ? (Second, null) : Guess(isSeconds: isSmall);
        }

        if (name.Text == "vTaskDelay" && !call.Site.Text.Contains("tick", StringComparison.OrdinalIgnoreCase))
        {
            const string Usual = "ESP-IDF's lasts 10 ms unless it is configured otherwise";
            return (Millisecond, $"took a tick of {name} to last 1 ms; {Usual}");
        }

        // Python's delays and Mbed's wait() take fractions of a second.
        bool isFraction = time.Fraction is not null && isSmall && !Vocabulary.SaysUnit(name);
        return isFraction ? Guess(isSeconds: python || name.Text == "wait") : (Vocabulary.UnitOfDelay(name), null);
    }
}
