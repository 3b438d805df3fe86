using System;
using nanoFramework.TestFramework;

namespace NfLcm.Tests
{
    internal static class Refusal
    {
        /// <summary>Checks that an action refuses its arguments, and that the message names the cause.</summary>
        public static void Refused(string cause, Action action)
        {
            string message = "accepted";
            try
            {
                action();
            }
            catch (ArgumentException e)
            {
                message = e.Message;
            }
            catch (NotSupportedException e)
            {
                message = e.Message;
            }

            Assert.Contains(cause, message);
        }
    }
}
