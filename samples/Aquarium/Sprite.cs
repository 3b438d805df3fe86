using NfLcm;

namespace Aquarium
{
    /// <summary>A moving picture that keeps a patch of the background, so that the background is seldom read.</summary>
    internal sealed class Sprite
    {
        // How far it can go on one patch. A step must not be longer.
        private const int Slack = 16;

        private readonly Image _background;
        private readonly Canvas _patch;
        private int _patchX = int.MaxValue, _patchY;

        public Sprite(Surface surface, Image background, Image image)
        {
            _background = background;
            _patch = surface.CreateCanvas(image.Width + Slack, image.Height + Slack);
            Image = image;
        }

        public Image Image { get; set; }

        public int X { get; set; }

        public int Y { get; set; }

        public int StepX { get; set; }

        public int StepY { get; set; }

        /// <summary>Takes a step, and pushes a clip rectangle around where it was and where it is.</summary>
        public void StepAndClip(Surface surface)
        {
            int left = StepX < 0 ? X + StepX : X, right = (StepX < 0 ? X : X + StepX) + Image.Width;
            int top = StepY < 0 ? Y + StepY : Y, bottom = (StepY < 0 ? Y : Y + StepY) + Image.Height;
            X += StepX;
            Y += StepY;
            if (left < _patchX || top < _patchY || right > _patchX + _patch.Width || bottom > _patchY + _patch.Height)
            {
                // The new patch has all its slack ahead.
                _patchX = StepX < 0 ? right - _patch.Width : left;
                _patchY = StepY < 0 ? bottom - _patch.Height : top;
                _patch.DrawImage(-_patchX, -_patchY, _background);
            }

            surface.PushClip(left, top, right - left, bottom - top);
        }

        public void DrawPatch(Surface frame) =>
            frame.Blit(_patchX, _patchY, _patch.Width, _patch.Height, _patch.Pixels);
    }
}
