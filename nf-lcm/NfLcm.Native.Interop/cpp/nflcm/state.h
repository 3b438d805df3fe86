// What a surface remembers between calls. It lives in a managed int[], so a soft reboot leaves nothing behind here.
#pragma once

#include "types.h"

namespace nflcm
{

// Raise this, and Slot.Version, whenever a field, a constant or the meaning of a call changes.
constexpr int LayoutVersion = 3;

// Where drawing goes. The buses are numbered as BusKind is.
enum Kind
{
    KindCanvas = 0,
    KindSpi4 = 1,
    KindSpi3 = 2,
    KindParallel8 = 4,
    KindParallel16 = 8,
    KindFrameBuffer = 16,
};

// What a call returns.
enum Status
{
    StatusOk = 0,
    StatusBadArgument = 1,
    StatusTransferFailed = 2,

    // Nothing was drawn. Managed code draws it, or says what is wrong with it.
    StatusDeclined = 3,
};

// Slot.cs lists the same fields in the same order.
struct State
{
    int kind;

    // What the last call that did not go well returned.
    int refusal;

    // The part of the surface that exists: a panel's glass, or what a canvas's array holds.
    Rect bounds;
    Rect clip;

    // Around what has been drawn in memory since managed code last took note.
    Rect touched;

    // A frame buffer's rotation and mirroring, as the bits of MADCTL.
    int addressMode;

    // A panel's window: where the glass starts, and the ranges that the controller holds, as Bus keeps them.
    int offsetX, offsetY, pairsAxes, columns, rows;

    int spiBus, chipSelectPin, dataCommandPin;

    // The 8080 bus: its shortest write cycle in nanoseconds, and what the data pins show now.
    int writePin, writeCycle, level;
    int dataPins[16];
};

constexpr int StateLength = sizeof(State) / sizeof(int);

} // namespace nflcm
