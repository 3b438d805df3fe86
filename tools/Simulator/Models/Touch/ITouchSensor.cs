namespace NfLcm.Simulation;

/// <summary>Whatever lies over the glass and feels a finger.</summary>
internal interface ITouchSensor
{
    /// <summary>Runs before each measurement, so that the finger can move while device code waits.</summary>
    Action? Measuring { get; set; }

    /// <summary>Where the keys beside the glass are, in its pixels.</summary>
    IReadOnlyList<(int X, int Y)> Keys => [];

    /// <summary>Presses, or slides, at a pixel of the unrotated glass.</summary>
    void Press(double x, double y);

    void Lift();
}
