// Usage: jpeg-fuzz SEED ROUNDS FILE...
// Each file is a sound job and then its data. They are spoilt, and drawn on a canvas a piece at a time.
#include <climits>
#include <cstddef>
#include <cstring>
#include <fstream>
#include <iterator>

#include "../differential/harness.h"
#include "nflcm/buses/panel.h"
#include "nflcm/calls.h"
#include "nflcm/jpeg/job.h"

using namespace nflcm;
using namespace nflcm::jpegs;

void nflcm::hal::feedWatchdog()
{
}

// A canvas needs no bus.
Status nflcm::runOnPanel(State& /*state*/, PanelJob /*job*/, const void* /*context*/)
{
    return StatusBadArgument;
}

namespace
{

constexpr int Side = 40, Refused = OutcomeDamaged + 1;

struct Call
{
    std::vector<int> job;
    Buffer data;
};

Call load(const char* path)
{
    std::ifstream file(path, std::ios::binary);
    const Buffer bytes{std::istreambuf_iterator<char>(file), {}};
    Call call{std::vector<int>(JobLength), Buffer(bytes.begin() + JobLength * sizeof(int), bytes.end())};
    std::memcpy(call.job.data(), bytes.data(), JobLength * sizeof(int));
    return call;
}

void spoil(Call& call)
{
    const int how = pick(0, 9);
    const int length = static_cast<int>(call.data.size());
    if (how == 0) call.data = Buffer(call.data.begin(), call.data.begin() + pick(1, length));
    for (int i = 0; how == 1 && i < 200; i++)
        call.job[pick(offsetof(Drawing, huffman) / 4, JobLength - 1)] = generator();
    for (int i = pick(1, 4); within(how, 2, 6) && i > 0; i--) call.data[pick(0, length - 1)] = generator();
    if (how < 7) return;
    int& number = call.job[pick(1, offsetof(Drawing, huffman) / 4 - 1)];
    const int values[] = {INT_MIN, INT_MAX, -1, 0, 1, 2, 3, 4, 8, 9, 33, 65535, 65536, -65535, pick(-50, 50)};
    number = values[pick(0, 14)];
}

// Returns an Outcome, or Refused.
int draw(Call& call, State& state, Buffer& canvas)
{
    const Job job = [](const Invocation& invocation, void* context) {
        Call& self = *static_cast<Call*>(context);
        return jpeg(invocation, {self.job.data(), JobLength}, {self.data.data(), static_cast<int>(self.data.size())});
    };
    const Status status = run({&state.kind, StateLength}, {canvas.data(), 2 * Side * Side}, job, &call);
    return status == StatusOk ? call.job[offsetof(Drawing, outcome) / 4] : Refused;
}

int drawInPieces(Call call, bool isSpoilt)
{
    State state{};
    state.bounds = {0, 0, Side - 1, Side - 1};
    state.clip = {pick(0, 9), pick(0, 9), pick(9, Side - 1), pick(9, Side - 1)};
    state.touched = Nowhere;
    Buffer canvas(2 * Side * Side);

    // Each window is an array that ends where it does.
    int& end = call.job[offsetof(Drawing, end) / 4];
    const Buffer whole = call.data;
    int outcome = OutcomeNeedsData;
    int size = call.job[offsetof(Drawing, next) / 4];
    const int last = isSpoilt && pick(0, 7) == 0 ? pick(size, end) : end;
    while (outcome == OutcomeNeedsData && size < last)
    {
        end = size = lesser(size + pick(1, 600), last);
        call.data = Buffer(whole.begin(), whole.begin() + size);
        if (isSpoilt) spoil(call);
        outcome = draw(call, state, canvas);
    }

    expect(state.touched.isEmpty() || state.clip.contains(state.touched), "jpeg", "It drew outside the clip.");
    return outcome;
}

} // namespace

int main(int count, char** arguments)
{
    expect(count > 3, "jpeg-fuzz", "Give a seed, the rounds and some files.");
    generator.seed(std::strtoul(arguments[1], nullptr, 10));
    std::vector<Call> calls;
    for (int i = 3; i < count; i++) calls.push_back(load(arguments[i]));
    for (const Call& call : calls) expect(drawInPieces(call, false) == OutcomeFinished, "jpeg", "A sound job failed.");

    int outcomes[Refused + 1] = {};
    for (long round = std::strtol(arguments[2], nullptr, 10); round > 0; round--)
        outcomes[drawInPieces(calls[round % calls.size()], true)]++;
    std::printf("finished %d damaged %d starved %d refused %d\n", outcomes[OutcomeFinished], outcomes[OutcomeDamaged],
                outcomes[OutcomeNeedsData], outcomes[Refused]);
}
