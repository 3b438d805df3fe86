// Text, images and bitmaps, from data that is made here by the formats in the docs.
#include <string>

#include "cases.h"
#include "nflcm/calls.h"

using namespace nflcm;

namespace
{

void appendCell(Buffer& data, int width, int blankRows, int rows, int bits)
{
    append(data, width, 2);
    append(data, blankRows, 1);
    append(data, rows, 1);
    const Buffer indices = noise((width * bits + 7) / 8 * rows);
    data.insert(data.end(), indices.begin(), indices.end());
}

int indexInCell(const Buffer& data, int64_t cell, int64_t x, int64_t y, int bits)
{
    const int64_t row = y - data.at(cell + 2), stride = (pixelAt(data, cell) * bits + 7) / 8;
    return row < 0 || row >= data.at(cell + 3) ? 0 : indexAt(data, cell + 4 + row * stride, x, bits);
}

// A font with the letters a to f. Four other characters share the first's cell. Returns where the cells start.
std::vector<int> makeFont(Buffer& data, int bits, int height)
{
    constexpr int Letters = 6, TableAt = 50, CellsAt = TableAt + 3 * Letters;
    Buffer cells;
    std::vector<int> starts;
    for (int i = 0; i < Letters; i++)
    {
        starts.push_back(CellsAt + static_cast<int>(cells.size()));
        const int blankRows = pick(0, height / 3);
        appendCell(cells, pick(0, pick(0, 4) == 0 ? 60 : 5), blankRows, pick(0, height - blankRows), bits);
    }

    data = {'L', 'F', 1, static_cast<uint8_t>(bits), 0, 0, 0, static_cast<uint8_t>(height), 0, 0, 0, 5};
    append(data, starts.back(), 3);
    for (const int first : {0x20, 0x61, 0xB0, 0x6E29, 0x1F600})
    {
        append(data, first, 3);
        append(data, first == 'a' ? Letters : 1, 1);
        append(data, TableAt, 3);
    }

    for (int i = 0; i < Letters; i++) append(data, starts[i], 3);
    data.insert(data.end(), cells.begin(), cells.end());
    return starts;
}

void appendRuns(Buffer& data, int width, int rows)
{
    Buffer runs;
    for (int row = 0; row < rows; row++)
    {
        append(data, 2 * rows + static_cast<int>(runs.size()), 2);
        for (int done = 0, length = 0; done < width; done += length)
        {
            length = pick(1, std::min(128, width - done));
            const bool repeats = pick(0, 1) == 0;
            const Buffer pixels = noise(repeats ? 2 : 2 * length);
            append(runs, length - 1 + (repeats ? 128 : 0), 1);
            runs.insert(runs.end(), pixels.begin(), pixels.end());
        }
    }

    data.insert(data.end(), runs.begin(), runs.end());
}

int pixelInRuns(const Buffer& data, int64_t table, int64_t column, int64_t row)
{
    for (int64_t at = table + pixelAt(data, table + 2 * row);;)
    {
        const int code = data.at(at), length = code % 128 + 1;
        if (column < length) return pixelAt(data, at + 1 + (code < 128 ? 2 * column : 0));
        column -= length;
        at += code < 128 ? 1 + 2 * length : 3;
    }
}

// One opaque part, which leaves out the first columns, and the pixels.
void appendSlice(Buffer& data, int bits, int width, int rows, int skipped)
{
    for (const int number : {1, skipped, width - skipped, rows}) append(data, number, 2);
    if (bits == 0) return appendRuns(data, width, rows);
    if (bits < 16) return appendCell(data, width, rows / 3, rows - rows / 3, bits);
    const Buffer pixels = noise(2 * width * rows);
    data.insert(data.end(), pixels.begin(), pixels.end());
}

} // namespace

Case textCase(int side, bool canBlend)
{
    const int bits = 1 << pick(0, 2), height = pick(1, 40), scale = pick(0, 1) == 0 ? 1 : pick(2, 4);
    const int background = pick(0, 1) == 0 ? -1 : pick(0, 0xFFFF);
    const bool isLaidOut = pick(0, 1) == 0;
    Case c{"text", {pick(-20, side / 2), pick(-9, side / 2), -1, pick(0, 2 * side), scale, background, 0}};
    const std::vector<int> starts = makeFont(c.data, bits, height);
    const std::string pieces[] = {"a", "b", "c", "d", "e", "f", " ", "\n", "\r", "\t", "°", "温", "😀"};
    for (int i = pick(0, 40); i > 0; i--)
    {
        const std::string& piece = pieces[pick(0, isLaidOut ? 12 : 5)];
        c.text.insert(c.text.end(), piece.begin(), piece.end());
    }

    c.call = [](Case& a, const Invocation& call) {
        const std::vector<int>& n = a.numbers;
        return text(call, n[0], n[1], n[2], n[3], a.text.data(), view(a.data), n[4], Ink, n[5], n[6]);
    };

    // Which pixels of shaded text a panel gets is compared with managed code elsewhere.
    c.isExact = canBlend || bits == 1 || background >= 0;
    c.ruleSurvivesDamage = false;
    if (isLaidOut)
    {
        c.numbers[2] = pick(-1, 2 * side);
        c.numbers[6] = pick(0, 31);
        return c;
    }

    c.rule = [=](const Case& a, int64_t x, int64_t y, int old) {
        if (x < a.numbers[0] || y < a.numbers[1] || y >= a.numbers[1] + height * scale) return old;
        int64_t column = (x - a.numbers[0]) / scale;
        for (const char* letter = a.text.data(); *letter != 0; letter++)
        {
            const int cell = starts.at(*letter - 'a');
            if (column < pixelAt(a.data, cell))
            {
                const int level = indexInCell(a.data, cell, column, (y - a.numbers[1]) / scale, bits);
                return mix(background < 0 ? old : background, Ink, level * 255 / ((1 << bits) - 1));
            }

            column -= pixelAt(a.data, cell);
        }

        return old;
    };
    return c;
}

Case imageCase(int side)
{
    const int bits = (1 << pick(0, 5)) % 32, width = pick(1, side + 9), height = pick(1, side + 9);
    const int sliceRows = pick(1, 30), slices = (height - 1) / sliceRows + 1, skipped = pick(0, width / 3);
    const bool isStencil = bits == 1 && pick(0, 1) == 0, isWhole = pick(0, 3) > 0;
    Case c{"an image", {pick(-9, side / 2), pick(-9, side / 2), 0}};
    c.palette = noise(bits % 16 == 0 ? 0 : 2 << bits);
    c.data = {'L', 'I', 1, static_cast<uint8_t>(bits), 0, 0, 0};
    for (const int number : {width, height, sliceRows * 256 + (isStencil ? 1 : 0)}) append(c.data, number, 2);
    c.data.insert(c.data.end(), c.palette.begin(), c.palette.end());

    Buffer body;
    std::vector<int> starts;
    const int bodyAt = static_cast<int>(c.data.size()) + 3 * slices;
    for (int top = 0; top < height; top += sliceRows)
    {
        starts.push_back(bodyAt + static_cast<int>(body.size()));
        append(c.data, starts.back(), 3);
        appendSlice(body, bits, width, std::min(sliceRows, height - top), skipped);
    }

    c.data.insert(c.data.end(), body.begin(), body.end());
    c.numbers[2] = bodyAt;
    c.call = [=](Case& a, const Invocation& call) {
        const std::vector<int>& n = a.numbers;
        if (isWhole) return picture(call, n[0], n[1], view(a.data), view(a.palette));
        return slice(call, n[0], n[1], view(a.data), view(a.palette), view(a.data), n[2]);
    };
    c.ruleSurvivesDamage = false;
    c.rule = [=](const Case& a, int64_t x, int64_t y, int old) {
        const int opaque[] = {skipped, 0, width - skipped, isWhole ? height : std::min(height, sliceRows)};
        x -= a.numbers[0];
        y -= a.numbers[1];
        if (!inBox(opaque, x, y)) return old;
        const int64_t pixels = starts.at(y / sliceRows) + 8, row = y % sliceRows;
        if (bits == 0) return pixelInRuns(a.data, pixels, x, row);
        if (bits == 16) return pixelAt(a.data, pixels + 2 * (row * width + x));
        const int index = indexInCell(a.data, pixels, x, row, bits);
        return isStencil && index == 0 ? old : pixelAt(a.palette, 2 * index);
    };
    return c;
}

Case bitmapCase(int side)
{
    const int width = pick(1, side + 30), height = pick(1, side + 30), scale = pick(0, 1) == 0 ? 1 : pick(2, 5);
    const int background = pick(0, 1) == 0 ? -1 : pick(0, 0xFFFF);
    Case c{"bitmap", {pick(-30, side / 2), pick(-30, side / 2), width, height, scale, background}};
    c.data = noise((width + 7) / 8 * height);
    c.call = [](Case& a, const Invocation& call) {
        const std::vector<int>& n = a.numbers;
        return bitmap(call, n[0], n[1], n[2], n[3], view(a.data), n[4], Ink, n[5]);
    };
    c.rule = [](const Case& a, int64_t x, int64_t y, int old) {
        const std::vector<int>& n = a.numbers;
        const int box[] = {n[0], n[1], n[2] * n[4], n[3] * n[4]};
        if (!inBox(box, x, y)) return old;
        const bool isSet = indexAt(a.data, (y - n[1]) / n[4] * ((n[2] + 7) / 8), (x - n[0]) / n[4], 1) != 0;
        return isSet ? Ink : n[5] < 0 ? old : n[5];
    };
    return c;
}
