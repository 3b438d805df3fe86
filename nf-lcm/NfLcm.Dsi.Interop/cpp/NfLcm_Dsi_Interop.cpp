// The method table of NfLcm.Dsi.Interop, with the names, order and checksum that the metadata processor derives
// from DsiMethods.cs. The tests derive them too, and print the right ones when these differ.
#include "nflcm_dsi.h"
#include "nflcm_marshal.h"

// clang-format off
struct Library_NfLcm_Dsi_Interop_NfLcm_Dsi_Interop_DsiMethods
{
    NFLCM_EXTERN(Version___STATIC__I4, dsi::version)
    NFLCM_EXTERN(Open___STATIC__I4__SZARRAY_I4, dsi::open)
    NFLCM_EXTERN(Send___STATIC__I4__I4__SZARRAY_U1__I4__I4, dsi::send)
    NFLCM_EXTERN(Read___STATIC__I4__I4__SZARRAY_U1, dsi::read)
    NFLCM_EXTERN(StartVideo___STATIC__I4, dsi::startVideo)
    NFLCM_EXTERN(Show___STATIC__I4__I4__I4__I4__I4, dsi::show)
    NFLCM_EXTERN(DrawingFault___STATIC__I4, dsi::drawingFault)
    NFLCM_EXTERN(Close___STATIC__I4, dsi::close)
};

using Methods = Library_NfLcm_Dsi_Interop_NfLcm_Dsi_Interop_DsiMethods;

static const CLR_RT_MethodHandler method_lookup[] =
{
    Methods::Version___STATIC__I4,
    Methods::Open___STATIC__I4__SZARRAY_I4,
    Methods::Send___STATIC__I4__I4__SZARRAY_U1__I4__I4,
    Methods::Read___STATIC__I4__I4__SZARRAY_U1,
    Methods::StartVideo___STATIC__I4,
    Methods::Show___STATIC__I4__I4__I4__I4__I4,
    Methods::DrawingFault___STATIC__I4,
    Methods::Close___STATIC__I4,
};

extern const CLR_RT_NativeAssemblyData g_CLR_AssemblyNative_NfLcm_Dsi_Interop;

// The firmware's CMake reads the checksum and the version from this text.
const CLR_RT_NativeAssemblyData g_CLR_AssemblyNative_NfLcm_Dsi_Interop =
{
    "NfLcm.Dsi.Interop",
    0x78A366C7,
    method_lookup,
    { 1, 0, 0, 0 }
};
// clang-format on
