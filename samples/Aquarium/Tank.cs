using NfLcm;

namespace Aquarium
{
    /// <summary>Six fish that do not flicker: the area around each is composed in memory, and sent once.</summary>
    internal sealed class Tank
    {
        private const int BandBytes = 2048;

        private readonly Surface _surface;
        private readonly Image _facingRight, _facingLeft;
        private readonly Sprite[] _school = new Sprite[6];
        private readonly FrameDrawer _drawArea;
        private Sprite _moving;

        public Tank(Surface surface, Image background, Image fish)
        {
            _surface = surface;
            _facingRight = fish;
            _facingLeft = fish.FlipHorizontally();
            _drawArea = DrawArea;
            for (int i = 0; i < _school.Length; i++)
            {
                _school[i] = new Sprite(surface, background, fish)
                {
                    X = 10 + (i * 30),
                    Y = 20 + (i * 35),
                    StepX = 1 + (i % 3),
                    StepY = i % 2 == 0 ? 1 : -1,
                };
            }

            surface.DrawImage(0, 0, background);
        }

        public void Step()
        {
            foreach (Sprite fish in _school)
            {
                if (!Fits(fish.X + fish.StepX, fish.Image.Width, _surface.Width)) fish.StepX = -fish.StepX;
                if (!Fits(fish.Y + fish.StepY, fish.Image.Height, _surface.Height)) fish.StepY = -fish.StepY;
                fish.Image = fish.StepX < 0 ? _facingLeft : _facingRight;

                _moving = fish;
                fish.StepAndClip(_surface);
                _surface.DrawFrame(_drawArea, bandBytes: BandBytes);
                _surface.PopClip();
            }
        }

        public void DrawFish(Surface surface)
        {
            foreach (Sprite fish in _school) surface.DrawImage(fish.X, fish.Y, fish.Image);
        }

        private static bool Fits(int start, int size, int room) => start >= 0 && start + size <= room;

        // Other fish may be in the area too.
        private void DrawArea(Surface frame)
        {
            _moving.DrawPatch(frame);
            DrawFish(frame);
        }
    }
}
