// The ESP32-P4's one DSI host. These are the externs of DsiMethods.cs, which says what each does.
#pragma once

#include "nflcm/types.h"

namespace nflcm::dsi
{

// Raise it, and Faults.Version, when Settings, Step or the flags of a Look change.
constexpr int LayoutVersion = 1;

// The int[] that VideoMode.cs fills.
struct Settings
{
    int width, height, pixelBytes, lanes;

    // Megabits a second on each lane, and what divides 240 MHz down to the pixel clock.
    int laneRate, clockDivider;
    int horizontalSync, horizontalBackPorch, horizontalFrontPorch;
    int verticalSync, verticalBackPorch, verticalFrontPorch;
};

// Faults.cs names these.
enum Step
{
    StepCheckCall = 1,
    StepPowerPhy,
    StepOpenBus,
    StepOpenCommands,
    StepOpenVideo,
    StepFindFrame,
    StepAllocatePicture,
    StepSend,
    StepRead,
    StepStartVideo,
    StepWriteBack,
    StepCloseVideo,
    StepCloseCommands,
    StepCloseBus,
    StepReleasePhy,
};

int version();
int open(Ints values);
int send(int command, Bytes data, int offset, int count);
int read(int command, Bytes answer);
int startVideo();
int show(int flags, int top, int height, int shift);
int drawingFault();
int close();

} // namespace nflcm::dsi
