namespace NfLcm
{
    /// <summary>How far the drawing is turned clockwise on the glass.</summary>
    public enum Rotation
    {
        /// <summary>The glass's own orientation.</summary>
        Deg0,

        /// <summary>A quarter turn: the origin is the glass's top right corner.</summary>
        Deg90,

        /// <summary>Upside down.</summary>
        Deg180,

        /// <summary>Three quarter turns: the origin is the glass's bottom left corner.</summary>
        Deg270,
    }
}
