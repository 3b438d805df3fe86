// Checks a job, and goes through the scan block by block for as long as the window lasts.
#include "job.h"

#include "nflcm/calls.h"

namespace nflcm
{
namespace jpegs
{
namespace
{

constexpr int LongestSide = 0xFFFF, MostAcross = 4;

bool isSound(const Component& component, Bytes data)
{
    const int side = component.side;
    return within(component.across, 1, MostAcross) && within(component.down, 1, MostAcross) &&
           within(side, 1, BlockSide) && (side & (side - 1)) == 0 && data.holds(component.stepsAt, 1 + 2 * BlockArea) &&
           within(component.dcTable | component.acTable, 0, HuffmanCount - 1);
}

// Whether each colour sample covers a whole number of pixels.
bool fitTogether(const Component& luma, const Component& blue, const Component& red)
{
    return blue.across == red.across && blue.down == red.down && blue.side == red.side &&
           luma.across * luma.side % (blue.across * blue.side) == 0 &&
           luma.down * luma.side % (blue.down * blue.side) == 0;
}

bool isSound(const Plan& plan, Bytes data)
{
    if (plan.componentCount != 1 && plan.componentCount != MostComponents) return false;
    int blocks = 0;
    for (int i = 0; i < plan.componentCount; i++)
    {
        if (!isSound(plan.components[i], data)) return false;
        blocks += plan.components[i].blocks();
    }

    const Component* components = plan.components;
    if (plan.componentCount > 1 && !fitTogether(components[0], components[1], components[2])) return false;
    return blocks <= MostBlocks && components[0].blocks() <= MostLumaBlocks && within(plan.x, -LongestSide, 0) &&
           within(plan.y, -LongestSide, 0) &&
           within(plan.width | plan.height | plan.columns | plan.lastRow, 0, LongestSide) &&
           within(plan.lastColumn, 0, plan.columns - 1);
}

bool isSound(const Drawing& job, Bytes data)
{
    const Plan& plan = job.plan;
    const Progress& progress = job.progress;
    return data.holds(0, HuffmanCount * HuffmanBytes) && within(job.end, 0, data.length) &&
           within(job.next, 0, job.end) && isSound(plan, data) && within(progress.row, 0, plan.lastRow) &&
           within(progress.column, 0, plan.columns - 1) && within(progress.bitCount, 0, 32) &&
           within(progress.component, 0, plan.componentCount - 1) &&
           within(progress.block, 0, plan.components[progress.component].blocks() - 1);
}

// Goes on with the present MCU, and returns OutcomeFinished at its end.
Outcome readMcu(Drawing& job, const uint8_t* data, bool shows)
{
    Progress& progress = job.progress;
    for (; progress.component < job.plan.componentCount; progress.component++, progress.block = 0)
    {
        const Component& component = job.plan.components[progress.component];
        const int side = component.side;
        const int stride = component.across * side;
        const int wanted = !shows ? 0 : side == 1 ? 1 : BlockArea;
        uint8_t* plane = planeOf(job, progress.component);
        for (; progress.block < component.blocks(); progress.block++)
        {
            unsigned used = 0;
            const Outcome outcome = readBlock(job, data, wanted, used);
            if (outcome != OutcomeFinished) return outcome;
            if (!shows) continue;
            const int corner = progress.block / component.across * stride + progress.block % component.across;
            transform(job.values, used, side, plane + corner * side, stride);
        }
    }

    progress.component = 0;
    return OutcomeFinished;
}

Outcome drawWindow(const Invocation& call, Drawing& job, const uint8_t* data)
{
    const Plan& plan = job.plan;
    Progress& progress = job.progress;
    for (int step = 0;; step++)
    {
        keepAlive(step);
        if (plan.restartInterval != 0 && progress.sinceRestart == static_cast<unsigned>(plan.restartInterval))
        {
            const Outcome outcome = readRestart(job, data);
            if (outcome != OutcomeFinished) return outcome;
        }

        const bool shows = progress.row >= plan.firstRow && within(progress.column, plan.firstColumn, plan.lastColumn);
        const Outcome outcome = readMcu(job, data, shows);
        if (outcome != OutcomeFinished) return outcome;
        if (shows) drawMcu(call, job);
        if (progress.row == plan.lastRow && progress.column >= plan.lastColumn) return OutcomeFinished;

        progress.sinceRestart++;
        if (++progress.column < plan.columns) continue;
        progress.column = 0;
        progress.row++;
    }
}

} // namespace
} // namespace jpegs

Status jpeg(const Invocation& call, Ints numbers, Bytes data)
{
    using namespace jpegs;

    // A job that is only its kind asks whether the firmware has this code.
    if (numbers.length == 1) return StatusOk;
    if (numbers.length != JobLength) return StatusBadArgument;
    Drawing& job = *reinterpret_cast<Drawing*>(numbers.data);
    if (!isSound(job, data) || call.clip.isEmpty()) return StatusBadArgument;

    if (job.progress.isPrepared == 0) prepareTables(job, data.data);
    job.progress.isPrepared = 1;
    job.outcome = drawWindow(call, job, data.data);
    return StatusOk;
}

} // namespace nflcm
