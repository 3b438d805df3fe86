namespace NfLcm
{
    // Each icon has the code point that it has in the font Material Icons.
    public static partial class Icons
    {
        /// <summary>A plus sign.</summary>
        public const string Add = "\uE145";

        /// <summary>A minus sign.</summary>
        public const string Remove = "\uE15B";

        /// <summary>A tick.</summary>
        public const string Check = "\uE5CA";

        /// <summary>A cross.</summary>
        public const string Close = "\uE5CD";

        /// <summary>An arrow to the left.</summary>
        public const string Left = "\uE5C4";

        /// <summary>An arrow to the right.</summary>
        public const string Right = "\uE5C8";

        /// <summary>An arrow upwards.</summary>
        public const string Up = "\uE5D8";

        /// <summary>An arrow downwards.</summary>
        public const string Down = "\uE5DB";

        /// <summary>Three bars.</summary>
        public const string Menu = "\uE5D2";

        /// <summary>A house.</summary>
        public const string Home = "\uE88A";

        /// <summary>A cogwheel.</summary>
        public const string Settings = "\uE8B8";

        /// <summary>A magnifying glass.</summary>
        public const string Search = "\uE8B6";

        /// <summary>A pencil.</summary>
        public const string Edit = "\uE3C9";

        /// <summary>A bin.</summary>
        public const string Delete = "\uE872";

        /// <summary>The backspace key.</summary>
        public const string Backspace = "\uE14A";

        /// <summary>A circling arrow.</summary>
        public const string Refresh = "\uE5D5";

        /// <summary>An eye.</summary>
        public const string Eye = "\uE8F4";

        /// <summary>An eye, struck out.</summary>
        public const string EyeOff = "\uE8F5";

        /// <summary>A closed padlock.</summary>
        public const string Lock = "\uE897";

        /// <summary>An open padlock.</summary>
        public const string Unlock = "\uE898";

        /// <summary>The standby sign.</summary>
        public const string Power = "\uE8AC";

        /// <summary>A bell.</summary>
        public const string Bell = "\uE7F4";

        /// <summary>A warning triangle.</summary>
        public const string Warning = "\uE002";

        /// <summary>An i in a disc.</summary>
        public const string Info = "\uE88E";

        /// <summary>A clock.</summary>
        public const string Clock = "\uE8B5";

        /// <summary>A calendar.</summary>
        public const string Calendar = "\uE878";

        /// <summary>A head and shoulders.</summary>
        public const string Person = "\uE7FD";

        /// <summary>A globe, for languages.</summary>
        public const string Globe = "\uE894";

        /// <summary>A rising curve.</summary>
        public const string Chart = "\uE6E1";

        /// <summary>Wi-Fi.</summary>
        public const string Wifi = "\uE63E";

        /// <summary>Wi-Fi, struck out.</summary>
        public const string WifiOff = "\uE648";

        /// <summary>Bluetooth.</summary>
        public const string Bluetooth = "\uE1A7";

        /// <summary>A full battery.</summary>
        public const string Battery = "\uE1A4";

        /// <summary>A battery with an exclamation mark.</summary>
        public const string BatteryAlert = "\uE19C";

        /// <summary>A flash of lightning.</summary>
        public const string Bolt = "\uEA0B";

        /// <summary>A thermometer.</summary>
        public const string Thermometer = "\uE1FF";

        /// <summary>A flame.</summary>
        public const string Flame = "\uEF55";

        /// <summary>A snowflake.</summary>
        public const string Snowflake = "\uEB3B";

        /// <summary>A drop of water.</summary>
        public const string Drop = "\uE798";

        /// <summary>Moving air.</summary>
        public const string Wind = "\uEFD8";

        /// <summary>The sun.</summary>
        public const string Sun = "\uE518";

        /// <summary>A crescent moon.</summary>
        public const string Moon = "\uE51C";

        /// <summary>A cloud.</summary>
        public const string Cloud = "\uE2BD";

        /// <summary>A light bulb.</summary>
        public const string Bulb = "\uE0F0";

        /// <summary>The triangle that means play.</summary>
        public const string Play = "\uE037";

        /// <summary>The two bars that mean pause.</summary>
        public const string Pause = "\uE034";

        /// <summary>The square that means stop.</summary>
        public const string Stop = "\uE047";

        /// <summary>A loudspeaker.</summary>
        public const string Volume = "\uE050";
    }
}
