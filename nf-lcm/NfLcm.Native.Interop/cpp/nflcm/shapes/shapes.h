// The two kinds of line. Their numbers must be small (see areSmall), but they need not show.
#pragma once

#include "nflcm/invocation.h"

namespace nflcm
{

void drawThinLine(const Invocation& call, int x0, int y0, int x1, int y1, uint16_t color);

void drawThickLine(const Invocation& call, int x0, int y0, int x1, int y1, int thickness, uint16_t color);

} // namespace nflcm
