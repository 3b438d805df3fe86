// A drawing of a JPEG, which takes a call for each window of the file. NfLcm.Jpeg has read the header, and its managed
// decoder defines every pixel. All state is in the job, a managed int[], so each call checks what it relies on.
#pragma once

#include "nflcm/invocation.h"

namespace nflcm::jpegs
{

constexpr int BlockSide = 8, BlockArea = 64;
constexpr int MostComponents = 3, MostBlocks = 10, MostLumaBlocks = 8;

// The data starts with the file's Huffman tables: the number of codes of each length, and then their symbols.
constexpr int HuffmanCount = 4, LongestCode = 16, HuffmanBytes = LongestCode + 256;

// Codes up to this length are looked up at once.
constexpr int ShortCode = 8;

enum Outcome
{
    OutcomeNeedsData,
    OutcomeFinished,
    OutcomeDamaged,
};

struct Component
{
    // Its blocks in an MCU, and the side of one once it is scaled.
    int across, down, side;

    // Where its quantisation table is in the data: the bytes of a step, and 64 steps.
    int stepsAt;
    int dcTable, acTable;

    int blocks() const
    {
        return across * down;
    }
};

// As NativeDecoder.cs writes it. Layout.cs says what the numbers mean.
struct Plan
{
    // The upright picture, from the clip rectangle's corner.
    int x, y, width, height;
    int swapsAxes, flipsX, flipsY;
    int columns, firstColumn, lastColumn, firstRow, lastRow;
    int restartInterval, componentCount;
    Component components[MostComponents];
};

// What comes next. It starts as zeros.
struct Progress
{
    int isPrepared;
    int column, row;

    // The component, and its block in the MCU.
    int component, block;

    // The MCUs since the last restart marker, and the markers so far.
    unsigned sinceRestart, restarts;
    uint32_t lastDc[MostComponents];

    // The highest bitCount bits are unread, and the others are zero.
    uint32_t bits;
    int bitCount;
};

struct HuffmanTable
{
    // By the next 8 bits: a code's length times 256 plus its symbol, or 0 if it is longer.
    uint16_t shortCodes[1 << ShortCode];

    // For each longer length: the first number that is no such code, and what to add to a code to find its symbol.
    uint32_t limits[LongestCode - ShortCode], offsets[LongestCode - ShortCode];
};

struct Drawing
{
    int kind;
    int outcome;

    // The part of the data that is the unread part of the window.
    int next, end;

    Plan plan;
    Progress progress;

    // Working memory. Garbage in it makes only garbage pixels.
    HuffmanTable huffman[HuffmanCount];
    uint16_t steps[MostComponents][BlockArea];

    // Unsigned, as a damaged file's sums may wrap. They are zero between blocks.
    uint32_t values[BlockArea];

    // An MCU: each component's samples, row by row, and its upright pixels.
    uint8_t samples[MostBlocks * BlockArea];
    uint16_t pixels[MostLumaBlocks * BlockArea];
};

// NativeDecoder.JobLength.
constexpr int JobLength = 1216;
static_assert(sizeof(Drawing) <= JobLength * sizeof(int) && alignof(Drawing) == alignof(int));

// Where a component's samples start.
inline uint8_t* planeOf(Drawing& job, int component)
{
    const Component* components = job.plan.components;
    const int before = component == 0 ? 0 : components[0].blocks() + (component - 1) * components[1].blocks();
    return job.samples + before * BlockArea;
}

// Makes the working tables from those in the data.
void prepareTables(Drawing& job, const uint8_t* data);

// These two return OutcomeFinished if they have read all that they should. Otherwise they can be called again.

// Reads up to the end of the next marker, which must be the restart marker that is due.
Outcome readRestart(Drawing& job, const uint8_t* data);

// Reads a block, and puts as many of its first coefficients as are wanted among the values, times their steps.
// "used" gets a bit for each half of a row that has any.
Outcome readBlock(Drawing& job, const uint8_t* data, int wanted, unsigned& used);

// Turns the values into side by side samples, and clears them.
void transform(uint32_t* values, unsigned used, int side, uint8_t* samples, int stride);

// Draws the MCU whose samples are complete.
void drawMcu(const Invocation& call, Drawing& job);

} // namespace nflcm::jpegs
