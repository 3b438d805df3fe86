// Sends random traffic through a register back end, on random pins, and compares what the panel samples with what
// was asked for. Between calls, another device uses the bus.
#include <algorithm>
#include <numeric>

#include "board.h"
#include "nflcm/buses/panel.h"

extern nanoSPI_BusConfig spiconfig[NUM_SPI_BUSES];

namespace
{

using namespace nflcm;

// Notes what a panel ought to sample, one value at a time.
class Recorder final : public PanelTarget
{
public:
    explicit Recorder(State& state) : PanelTarget(state), wide_(state.kind == KindParallel16)
    {
    }

    void command(uint8_t code, const uint8_t* parameters, int count) override
    {
        samples.push_back(code);
        for (int i = 0; i < count; i++) samples.push_back(Data | parameters[i]);
    }

    void pixelBytes(const uint8_t* bytes, int count) override
    {
        for (int i = 0; i < count; i++)
        {
            int value = bytes[i];
            if (wide_) value = 256 * value + (++i < count ? bytes[i] : 0);
            samples.push_back(Data | value);
        }
    }

    void repeat(uint16_t color, int count) override
    {
        const uint8_t pixel[] = {static_cast<uint8_t>(color / 256), static_cast<uint8_t>(color % 256)};
        for (int i = 0; i < count; i++) pixelBytes(pixel, 2);
    }

    Samples samples;

private:
    bool wide_;
};

// Mostly few, and often near the sizes of the command word, the FIFO and the buffers.
int pickPixelCount(std::mt19937& random)
{
    constexpr int Edges[] = {2, 2, 2, 2, 5, 32, 64, 96, 192, 1152, 2304};
    return std::max(1, Edges[random() % std::size(Edges)] + static_cast<int>(random() % 3) - 1);
}

// The same seed draws the same on any target.
void draw(PanelTarget& target, const void* seed)
{
    std::mt19937 random(*static_cast<const unsigned*>(seed));
    const auto bytes = [&](int count) {
        Buffer buffer(static_cast<size_t>(count));
        for (uint8_t& byte : buffer) byte = static_cast<uint8_t>(random());
        return buffer;
    };
    const auto color = [&] { return static_cast<uint16_t>(random() % 4 == 0 ? 0x5A5A : random()); };

    for (unsigned steps = random() % 6; steps > 0; steps--)
    {
        const int left = static_cast<int>(random() % 2);
        const int top = static_cast<int>(random() % 2) * 300;
        const Rect row{left, top, left + pickPixelCount(random) - 1, top};
        const unsigned kind = random() % 4;
        if (kind < 2)
        {
            target.fill(row, color());
            continue;
        }

        if (kind == 2)
        {
            const int count = static_cast<int>(random() % 20);
            const auto code = static_cast<uint8_t>(random());
            target.command(code, bytes(count).data(), count);
            target.pixelBytes(bytes(count).data(), count);
            continue;
        }

        target.begin(row);
        for (int remaining = row.width(); remaining > 0;)
        {
            const int count = std::min(remaining, pickPixelCount(random));
            if (random() % 2 == 0)
            {
                target.write(bytes(2 * count).data(), count);
            }
            else
            {
                target.repeat(color(), count);
            }

            remaining -= count;
        }
    }
}

// The words of 3-line SPI. A controller drops the bits that are left over.
Samples inNineBits(const Samples& bytes)
{
    Samples words;
    unsigned word = 0;
    for (size_t bit = 0; bit < 8 * bytes.size(); bit++)
    {
        word = (word << 1) | ((static_cast<unsigned>(bytes[bit / 8]) >> (7 - bit % 8)) & 1U);
        if (bit % 9 == 8) words.push_back(static_cast<int>(word & 0xFF) | ((word & 0x100) != 0 ? Data : 0));
    }

    return words;
}

// Pins in a row, which may cross into the next port, with any number of them moved elsewhere.
std::vector<int> pickPins()
{
    std::vector<int> pins(static_cast<size_t>(chip::pinCount));
    std::iota(pins.begin(), pins.end(), 0);
    std::rotate(pins.begin(), pins.begin() + pick(0, chip::pinCount - 1), pins.end());
    for (int moves = pick(0, 3) * pick(0, 8); moves > 0; moves--)
    {
        const int from = pick(0, 15);
        std::swap(pins[static_cast<size_t>(from)], pins[static_cast<size_t>(pick(0, chip::pinCount - 1))]);
    }

    return pins;
}

void wire(State& state, Kind kind)
{
    const std::vector<int> pins = pickPins();
    state = {};
    state.kind = kind;
    state.columns = state.rows = -1;
    state.pairsAxes = pick(0, 1);
    state.spiBus = pick(1, 2);
    std::copy_n(pins.begin(), 16, state.dataPins);
    state.writePin = pins[16];
    state.dataCommandPin = kind == KindSpi3 ? -1 : pins[17];
    state.chipSelectPin = kind == KindSpi4 && pick(0, 3) == 0 ? -1 : pins[18];
    state.writeCycle = pick(0, 100);

    board.wiring = &state;
    board.nanosecondsSinceEdge = 1000;
    board.overlap = pick(0, 4) > 0;
    board.stepsPerByte = pick(1, 12);
    for (size_t i = 0; i < pins.size(); i++) board.levels[pins[i]] = i >= 16;

    std::fill(std::begin(spiconfig), std::end(spiconfig), nanoSPI_BusConfig{});
    const int slot = pick(0, MAX_SPI_DEVICES - 1);
    spiconfig[state.spiBus - 1].deviceConfig[slot].DeviceChipSelect = state.chipSelectPin;
    spiconfig[state.spiBus - 1].deviceHandles[slot] = chip::open(state.spiBus - 1);
}

int callsSent, callsRefused;

void checkCall(State& state)
{
    const auto seed = static_cast<unsigned>(generator());
    State copy = state;
    Recorder expected(copy);
    draw(expected, &seed);

    board.samples.clear();
    board.watchdogResets = 0;
    chip::refuseTransfer(pick(1, 40));
    const Status status = runOnPanel(state, draw, &seed);
    const bool refused = chip::checkReleased();
    for (const int pin : {state.chipSelectPin, state.dataCommandPin, state.writePin})
    {
        require(pin < 0 || board.levels[pin], "chip select, D/C and WR rest high");
    }

    const Samples sampled = state.kind == KindSpi3 ? inNineBits(board.samples) : board.samples;
    require(status == (refused ? StatusTransferFailed : StatusOk), "a call fails if a transfer did, and only then");
    if (refused) expected.samples.resize(std::min(expected.samples.size(), sampled.size()));
    require(sampled == expected.samples, "the panel samples what was drawn, and nothing after a failure");
    require(static_cast<int>(sampled.size()) < 2500 * (board.watchdogResets + 1), "the watchdog is fed");
    (refused ? callsRefused : callsSent)++;
}

} // namespace

int main()
{
    generator.seed(1); // NOLINT(cert-msc51-cpp,cert-msc32-c): a failure must be repeatable.
    State state{};
    for (int round = 0; round < 60; round++)
    {
        for (const Kind kind : {KindSpi4, KindSpi4, KindSpi3, KindParallel8, KindParallel16})
        {
            wire(state, kind);
            for (int call = 0; call < 6; call++)
            {
                if (pick(0, 1) == 0) chip::serveAnotherDevice();
                checkCall(state);
            }
        }
    }

    wire(state, KindSpi4);
    state.spiBus = 3;
    require(runOnPanel(state, draw, nullptr) == StatusTransferFailed, "a closed device is not used");
    chip::checkReleased();
    std::printf("sent %d refused %d\n", callsSent, callsRefused);
}
