using NfLcm.Cli;

namespace NfLcm.Tools.Tests.Assets;

public class SansTests
{
    private static readonly Font[] All = [Sans.Size12, Sans.Size16, Sans.Size24, Sans.Digits24, Sans.Digits48];

    [Fact]
    public void The_sizes_have_the_heights_that_the_manual_gives() =>
        Assert.Equal([16, 20, 29, 21, 42], All.Select(font => font.Height));

    [Fact]
    public void The_text_sizes_have_all_of_Latin_1()
    {
        int[] wanted = [.. Enumerable.Range(0x20, 0x5F), .. Enumerable.Range(0xA0, 0x60), .. "€–…₂"];
        Assert.All([Sans.Size12, Sans.Size16, Sans.Size24], font => Assert.Equal(wanted, wanted.Where(font.Contains)));
    }

    [Fact]
    public void The_text_sizes_have_what_phones_and_number_formats_send()
    {
        int[] wanted = [.. CharacterSet.OfRanges("punctuation,0x2002-200A"), .. "µμʼ"];
        Assert.All(All[..3], font => Assert.Equal(wanted, wanted.Where(font.Contains)));
        Assert.All(All[3..], font => Assert.All("−…\u00A0\u2009\u202F", sign => Assert.True(font.Contains(sign))));
    }

    [Fact]
    public void Invisible_characters_take_no_room()
    {
        const string Text = "\uFEFF1\u00AD\u200B\u200D\u200E\u202A\u2060\u2069\uFE0F\U000E00672";
        Assert.All(All, font => Assert.Equal(font.MeasureWidth("12"), font.MeasureWidth(Text)));
    }

    [Fact]
    public void One_line_adds_the_alphabets_of_Europe_and_another_the_icons()
    {
        Sans.AddFallback(SansEurope.Find);
        Sans.AddFallback(Icons.Find);

        // No living language has the three that are left out.
        int[] wanted = [.. CharacterSet.OfRanges("latin,greek,cyrillic").Except([0x138, 0x149, 0x17F]), .. "№₽₴₺"];
        Assert.All(All[..3], font => Assert.Equal(wanted, wanted.Where(font.Contains)));
        Assert.Equal([14, 18, 24], All[..3].Select(font => font.MeasureWidth(Icons.Wifi)));
        Assert.False(Sans.Size16.Contains('温'));
    }

    [Theory]
    [InlineData("ĄąĆćĘęŁłŃńŚśŹźŻż")]
    [InlineData("ĞğİıŞş")]
    [InlineData("АБЁЖЯабёжя")]
    [InlineData("ΆΑΩάαςώ")]
    public void A_language_loads_one_group_of_letters(string letters)
    {
        Font group = Assert.Single(letters.Select(letter => SansEurope.Find(letter, Sans.Size16.Height)).Distinct());
        Assert.InRange(group.Data.Length, 1, 4096);
    }

    [Fact]
    public void Digits_are_equally_wide_so_that_a_changing_value_stands_still() =>
        Assert.All(All, font => Assert.Single("0123456789".Select(digit => font.MeasureWidth($"{digit}")).Distinct()));
}
