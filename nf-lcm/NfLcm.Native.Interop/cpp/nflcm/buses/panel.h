// Opens the bus that a state describes, for the length of one call.
#pragma once

#include "panel_target.h"

namespace nflcm
{

using PanelJob = void (*)(PanelTarget& target, const void* context);

// Checks the state's bus, takes it, runs the job, and sees that everything is sent.
Status runOnPanel(State& state, PanelJob job, const void* context);

} // namespace nflcm
