namespace NfLcm.Ui
{
    // What is being typed, between a key that cancels and, for a password, one that shows or hides it.
    // It has dots for the hidden characters, then the others, then a caret, and keeps its end in view.
    internal sealed class EntryLine : KeyGroup
    {
        private const int CaretWidth = 2, CancelKey = 0;

        private readonly TextEditor _editor;
        private readonly bool _isPassword;
        private View _view = new View { Text = string.Empty };

        internal EntryLine(int x, int y, int width, int height, TextEditor editor)
            : base(x, y, width, height)
        {
            _editor = editor;
            _isPassword = editor.IsHidden;
        }

        internal override int KeyCount => _isPassword ? 2 : 1;

        private int KeyWidth => Height < Width / 6 ? Height : Width / 6;

        private int Start => KeyWidth * 6 / 5;

        private int End => Width - (_isPassword ? Start : 0) - CaretWidth;

        private int Dot => (Font.Height / 4) + 1;

        private string CutMark => Font.Contains('…') ? "…" : "...";

        internal override void Locate(int key, out int x, out int y, out int width, out int height)
        {
            width = KeyWidth;
            height = Height;
            x = key == CancelKey ? 0 : Width - width;
            y = 0;
        }

        internal override void Act(int key)
        {
            lock (SyncRoot) InvalidateKey(key);
            _editor.Type(JobOf(key));
        }

        // Shows a text whose first so many characters are hidden.
        internal void Show(char[] characters, int hidden)
        {
            lock (SyncRoot)
            {
                View before = _view;
                View after = Place(characters, hidden, before.First < characters.Length - 1 ? before.First : 0);
                if (after.CaretLeft > End) after = KeepEndInView(characters, hidden, after.First);

                int left = Start, right = (before.CaretLeft > after.CaretLeft ? before : after).CaretLeft + CaretWidth;
                if (after.First == before.First)
                {
                    bool startsAlike = after.TextLeft == before.TextLeft
                        && (after.Text.StartsWith(before.Text) || before.Text.StartsWith(after.Text));
                    if (startsAlike) left = (before.CaretLeft < after.CaretLeft ? before : after).CaretLeft;
                    else left = (before.TextLeft < after.TextLeft ? before : after).TextLeft;
                }

                Invalidate(left, (Height - Font.Height) / 2, right - left, Font.Height);
                _view = after;
            }
        }

        protected override void Draw(Surface surface)
        {
            Theme theme = Theme;
            Font font = Font;
            for (int key = 0; key < KeyCount; key++)
            {
                Locate(key, out int x, out int y, out int width, out int height);
                if (!surface.IsInClip(x, y, width, height)) continue;
                ushort cap = key == PressedKey ? Color : theme.Track;
                KeyCaps.Draw(surface, x, y, width, height, JobOf(key), null, font, theme.TextOn(cap), cap);
            }

            View view = _view;
            int top = (Height - font.Height) / 2, dot = Dot, dotTop = (Height - dot) / 2;
            if (view.First > 0) surface.DrawText(Start, top, CutMark, font, theme.Muted, Background);
            for (int x = view.DotsLeft; x < view.TextLeft; x += dot * 3 / 2)
            {
                if (surface.IsInClip(x, dotTop, dot, dot)) surface.FillSmoothBox(x, dotTop, dot, dot, dot, theme.Text);
            }

            if (view.Text.Length > 0) surface.DrawText(view.TextLeft, top, view.Text, font, theme.Text, Background);
            surface.FillRectangle(view.CaretLeft, top, CaretWidth, font.Height, Color);
        }

        private char JobOf(int key) =>
            key == CancelKey ? KeyRows.Cancel : _editor.IsHidden ? KeyRows.Reveal : KeyRows.Conceal;

        // The text moves by several characters at a time, so that most keys paint only their own.
        private View KeepEndInView(char[] characters, int hidden, int first)
        {
            // No more characters than pixels can show.
            if (first < characters.Length - Width) first = characters.Length - Width;
            while (true)
            {
                first += (characters.Length - first + 3) / 4;
                if (first < characters.Length && TextEditor.IsSecondHalf(characters[first])) first++;
                View view = Place(characters, hidden, first);
                if (view.CaretLeft <= End - ((End - Start) / 8) || first == characters.Length) return view;
            }
        }

        private View Place(char[] characters, int hidden, int first)
        {
            int plain = hidden > first ? hidden : first, count = characters.Length - plain;
            var view = new View { First = first };
            view.Text = count > 0 ? new string(characters, plain, count) : string.Empty;
            view.DotsLeft = Start + (first > 0 ? Font.MeasureWidth(CutMark) : 0);
            view.TextLeft = view.DotsLeft + ((plain - first) * (Dot * 3 / 2));
            view.CaretLeft = view.TextLeft + Font.MeasureWidth(view.Text);
            return view;
        }

        private sealed class View
        {
            // The first character that shows. If that is not the text's first, a mark stands before it.
            internal int First;
            internal int DotsLeft, TextLeft, CaretLeft;
            internal string Text;
        }
    }
}
