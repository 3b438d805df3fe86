using System;
using System.Collections;

namespace NfLcm.Ui
{
    /// <summary>Tabs that each show a page. Add it to <see cref="Screen.Overlay"/>, which all pages share.</summary>
    /// <remarks>
    /// The tab of <see cref="Screen.Page"/> is marked, whoever set that. A bar taller than it is wide is a column.
    /// </remarks>
    public sealed class TabBar : KeyGroup
    {
        private const int LineThickness = 3;

        private readonly ArrayList _tabs = new ArrayList();
        private Font _fittedFont;

        /// <summary>Places a bar without tabs, counting from the corner of the overlay or its card.</summary>
        /// <exception cref="ArgumentOutOfRangeException">A side is not 1 to 4096.</exception>
        public TabBar(int x, int y, int width, int height)
            : base(x, y, width, height)
        {
        }

        /// <summary>Raised when a tap or a key has shown another page, but not when your code has.</summary>
        public event Action Changed;

        internal override int KeyCount => _tabs.Count;

        /// <summary>Gives a page a tab after the others, or a new title if it has one.</summary>
        /// <param name="page">The page.</param>
        /// <param name="title">The title, which may have two lines, such as an icon over a word.</param>
        /// <exception cref="ArgumentNullException">The page or the title is null.</exception>
        public void SetTab(Page page, string title)
        {
            if (page == null) throw new ArgumentNullException(nameof(page));
            if (title == null) throw new ArgumentNullException(nameof(title));
            lock (SyncRoot)
            {
                int key = 0;
                while (key < _tabs.Count && TabAt(key).Page != page) key++;
                if (key == _tabs.Count)
                {
                    Invalidate();
                    ForgetTouch();
                    _tabs.Add(new Tab { Page = page, Title = title });
                }
                else if (title != TabAt(key).Title)
                {
                    InvalidateKey(key);
                    TabAt(key).Title = title;
                }

                _fittedFont = null;
            }
        }

        internal override void Locate(int key, out int x, out int y, out int width, out int height)
        {
            bool isUpright = Height > Width;
            int length = isUpright ? Height : Width;
            int start = length * key / _tabs.Count, share = (length * (key + 1) / _tabs.Count) - start;
            x = isUpright ? 0 : start;
            y = isUpright ? start : 0;
            width = isUpright ? Width : share;
            height = isUpright ? share : Height;
        }

        internal override void Act(int key)
        {
            Screen screen = ShownOn;
            Page page = TabAt(key).Page;
            if (screen == null || screen.Page == page) return;
            screen.Page = page;
            Changed?.Invoke();
        }

        /// <inheritdoc/>
        protected override void Draw(Surface surface)
        {
            const TextLayout centered = TextLayout.Center | TextLayout.Middle;
            if (_tabs.Count == 0) return;
            Theme theme = Theme;
            Font font = Font;
            if (font != _fittedFont) FitTitles(font);
            for (int key = 0; key < _tabs.Count; key++)
            {
                Locate(key, out int x, out int y, out int width, out int height);
                if (!surface.IsInClip(x, y, width, height)) continue;

                Tab tab = TabAt(key);
                bool isShown = tab.Page == ShownOn.Page;
                ushort ink = isShown && IsEnabled ? Color : theme.Muted;
                ushort fill = key == PressedKey ? theme.Track : theme.Card;
                surface.DrawTextBox(x, y, width, height, tab.Shown, font, ink, fill, centered);
                if (!isShown) continue;
                if (Height > Width) surface.FillRectangle(x, y + (height / 4), LineThickness, height / 2, ink);
                else surface.FillRectangle(x + (width / 4), y, width / 2, LineThickness, ink);
            }
        }

        /// <inheritdoc/>
        protected override void OnResize(int width, int height) => _fittedFont = null;

        private Tab TabAt(int key) => (Tab)_tabs[key];

        private void FitTitles(Font font)
        {
            _fittedFont = null;
            for (int key = 0; key < _tabs.Count; key++)
            {
                Locate(key, out _, out _, out int width, out int height);
                TabAt(key).Shown = FitText(TabAt(key).Title, font, width, height);
            }

            _fittedFont = font;
        }

        private sealed class Tab
        {
            internal Page Page;

            // The title, and what fits of it.
            internal string Title, Shown;
        }
    }
}
