using System.Threading;
using NfLcm;
using NfLcm.Boards;

namespace Aquarium
{
    internal static class Program
    {
        private static void Main()
        {
            using Display display = Esp32DevKit.Open(Modules.HT020SQV003NS);

            // A photograph would be a ResourceImage, or an Image of a StreamSource.
            var tank = new Tank(display, Reef.Image, Fish.Image);
            while (true)
            {
                tank.Step();
                Thread.Sleep(10);
            }
        }
    }
}
