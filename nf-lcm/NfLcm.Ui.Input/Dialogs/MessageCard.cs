namespace NfLcm.Ui
{
    // Lays out a dialog's text and buttons. The buttons stand in a row if they fit, and what is too tall scrolls.
    internal static class MessageCard
    {
        private const int SmallGlass = 160, WidestInLines = 14, MostLines = 100;

        internal static Card Make(Screen screen, string text, string[] buttons, AnswerHandler answer)
        {
            Container glass = screen.Overlay;
            Font font = screen.Theme.Font;
            bool isSmall = glass.Width < SmallGlass || glass.Height < SmallGlass;
            int gap = isSmall ? 4 : font.Height / 2;
            int buttonHeight = isSmall ? font.Height + 6 : 2 * font.Height;

            // Round glass has room for the square inside it, and a little more as the corners are round.
            int widest = screen.IsRound ? glass.Width * 3 / 4 : glass.Width - (isSmall ? 2 * gap : 4 * gap);
            int tallest = screen.IsRound ? glass.Height * 7 / 10 : glass.Height - gap;
            int width = Least(widest, WidestInLines * font.Height), room = width - (2 * gap);

            int textHeight = Least(font.MeasureHeight(text, room), MostLines * font.Height);
            var label = new Label(gap, gap, room, textHeight + gap, text)
            {
                Layout = TextLayout.Center | TextLayout.Middle | TextLayout.Wrap,
            };
            int top = textHeight + (3 * gap);

            int columns = CountColumns(buttons, font, room, gap);
            int height = top + (buttons.Length / columns * (buttonHeight + gap));
            int shownHeight = Least(height, tallest);
            var card = new Card((glass.Width - width) / 2, (glass.Height - shownHeight) / 2, width, shownHeight);
            Container holder = card;
            if (height > tallest)
            {
                card.Add(holder = new ScrollPanel(0, gap, width - 2, tallest - (2 * gap)));
                label.MoveTo(gap, 0);
                top -= gap;
            }

            holder.Add(label);
            int pitch = (room + gap) / columns;
            for (int i = 0; i < buttons.Length; i++)
            {
                int index = i, x = gap + (i % columns * pitch), y = top + (i / columns * (buttonHeight + gap));
                var button = new Button(x, y, pitch - gap, buttonHeight, buttons[i]);

                // "OK", or the "Yes" after a "No", stands out. Of more choices, none does.
                if (i < buttons.Length - 1 || i > 1) button.Color = screen.Theme.Track;
                button.Clicked += () => answer(index);
                holder.Add(button);
            }

            card.Add(new Outline(width, shownHeight));
            return card;
        }

        private static int CountColumns(string[] buttons, Font font, int room, int gap)
        {
            foreach (string button in buttons)
            {
                if ((font.MeasureWidth(button) + (2 * gap)) * buttons.Length > room + gap) return 1;
            }

            return buttons.Length == 0 ? 1 : buttons.Length;
        }

        private static int Least(int one, int other) => one < other ? one : other;
    }
}
