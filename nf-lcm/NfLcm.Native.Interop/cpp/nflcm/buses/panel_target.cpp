#include "panel_target.h"

namespace nflcm
{
namespace
{

uint32_t moved(int firstAndLast, int offset)
{
    return static_cast<uint32_t>(firstAndLast + offset * 0x10001);
}

} // namespace

void PanelTarget::begin(const Rect& area)
{
    setWindow(area);
    command(WriteMemory, nullptr, 0);
}

void PanelTarget::setWindow(const Rect& area)
{
    const int columns = (area.left << 16) | area.right;
    const int rows = (area.top << 16) | area.bottom;
    const bool newColumns = columns != state_.columns;
    const bool newRows = rows != state_.rows;
    const bool paired = state_.pairsAxes != 0;
    state_.columns = columns;
    state_.rows = rows;
    if (newColumns || (paired && newRows)) range(SetColumns, moved(columns, state_.offsetX));
    if (newRows || (paired && newColumns)) range(SetRows, moved(rows, state_.offsetY));
}

void PanelTarget::range(uint8_t code, uint32_t firstAndLast)
{
    const uint32_t highByteFirst = __builtin_bswap32(firstAndLast);
    command(code, reinterpret_cast<const uint8_t*>(&highByteFirst), 4);
}

} // namespace nflcm
