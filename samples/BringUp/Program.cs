using System;
using System.Threading;
using NfLcm;
using NfLcm.Boards;

namespace BringUp
{
    internal static class Program
    {
        private static void Main()
        {
            // On a Cheap Yellow Display, take the slashes off the next line to find out which kind you have.
            // while (true) CydKinds.Show(Expect);

            // Name your board and module here, then compare the panel with the debugger's output.
            Wiring wiring = Esp32DevKit.GetWiring(Modules.HT020SQV003NS).WithDimming();
            using Display display = wiring.Open();
            Console.WriteLine("Opened " + wiring.Module.Name + " on " + wiring.Mcu.Name + ".");
            while (true) Steps.Run(display, Expect);
        }

        private static void Expect(string sight)
        {
            Console.WriteLine("You should see " + sight);
            Thread.Sleep(4000);
        }
    }
}
