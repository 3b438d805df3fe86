// The method table of NfLcm.Native.Interop, with the names, order and checksum that the metadata processor derives
// from NativeMethods.cs. The tests derive them too, and print the right ones when these differ.
#include "nflcm/calls.h"
#include "nflcm_marshal.h"

// clang-format off
struct Library_NfLcm_Native_Interop_NfLcm_Native_Interop_NativeMethods
{
    NFLCM_EXTERN(Version___STATIC__I4, version)
    NFLCM_EXTERN(Send___STATIC__I4__SZARRAY_I4__I4__SZARRAY_U1__I4__I4, send)
    NFLCM_EXTERN(Fill___STATIC__I4__SZARRAY_I4__SZARRAY_U1__I4__I4__I4__I4__I4, fill)
    NFLCM_EXTERN(FillRectangle___STATIC__I4__SZARRAY_I4__SZARRAY_U1__I4__I4__I4__I4__I4, fillRectangle)
    NFLCM_EXTERN(FillRuns___STATIC__I4__SZARRAY_I4__SZARRAY_U1__SZARRAY_I4__I4__I4, fillRuns)
    NFLCM_EXTERN(ThinLine___STATIC__I4__SZARRAY_I4__SZARRAY_U1__I4__I4__I4__I4__I4, thinLine)
    NFLCM_EXTERN(Rounded___STATIC__I4__SZARRAY_I4__SZARRAY_U1__I8__I8__I8__I8__I4__I4__I4__I4, rounded)
    NFLCM_EXTERN(Between___STATIC__I4__SZARRAY_I4__SZARRAY_U1__I4__I4__I4__I4__I4__I4__I4__I4__I4, between)
    NFLCM_EXTERN(Blit___STATIC__I4__SZARRAY_I4__SZARRAY_U1__I4__I4__I4__I4__SZARRAY_U1__I4__I4, blit)
    NFLCM_EXTERN(BlitOver___STATIC__I4__SZARRAY_I4__SZARRAY_U1__I4__I4__I4__I4__SZARRAY_U1__I4__I4__I4__I4, blitOver)
    NFLCM_EXTERN(MakeInks___STATIC__I4__SZARRAY_U1__I4__I4__I4, makeInks)
    NFLCM_EXTERN(DrawCells___STATIC__I4__SZARRAY_I4__SZARRAY_U1__I4__I4__I4__I4__I4__I4__SZARRAY_U1__SZARRAY_I4__I4__I4__I4__SZARRAY_U1, drawCells)
    NFLCM_EXTERN(FillCells___STATIC__I4__SZARRAY_I4__SZARRAY_U1__I4__I4__I4__I4__I4__I4__SZARRAY_U1__SZARRAY_I4__I4__I4__I4__I4, fillCells)
    NFLCM_EXTERN(DrawRunLengths___STATIC__I4__SZARRAY_I4__SZARRAY_U1__I4__I4__I4__I4__I4__I4__SZARRAY_U1__I4, drawRunLengths)
};

using Methods = Library_NfLcm_Native_Interop_NfLcm_Native_Interop_NativeMethods;

static const CLR_RT_MethodHandler method_lookup[] =
{
    Methods::Version___STATIC__I4,
    Methods::Send___STATIC__I4__SZARRAY_I4__I4__SZARRAY_U1__I4__I4,
    Methods::Fill___STATIC__I4__SZARRAY_I4__SZARRAY_U1__I4__I4__I4__I4__I4,
    Methods::FillRectangle___STATIC__I4__SZARRAY_I4__SZARRAY_U1__I4__I4__I4__I4__I4,
    Methods::FillRuns___STATIC__I4__SZARRAY_I4__SZARRAY_U1__SZARRAY_I4__I4__I4,
    Methods::ThinLine___STATIC__I4__SZARRAY_I4__SZARRAY_U1__I4__I4__I4__I4__I4,
    Methods::Rounded___STATIC__I4__SZARRAY_I4__SZARRAY_U1__I8__I8__I8__I8__I4__I4__I4__I4,
    Methods::Between___STATIC__I4__SZARRAY_I4__SZARRAY_U1__I4__I4__I4__I4__I4__I4__I4__I4__I4,
    Methods::Blit___STATIC__I4__SZARRAY_I4__SZARRAY_U1__I4__I4__I4__I4__SZARRAY_U1__I4__I4,
    Methods::BlitOver___STATIC__I4__SZARRAY_I4__SZARRAY_U1__I4__I4__I4__I4__SZARRAY_U1__I4__I4__I4__I4,
    Methods::MakeInks___STATIC__I4__SZARRAY_U1__I4__I4__I4,
    Methods::DrawCells___STATIC__I4__SZARRAY_I4__SZARRAY_U1__I4__I4__I4__I4__I4__I4__SZARRAY_U1__SZARRAY_I4__I4__I4__I4__SZARRAY_U1,
    Methods::FillCells___STATIC__I4__SZARRAY_I4__SZARRAY_U1__I4__I4__I4__I4__I4__I4__SZARRAY_U1__SZARRAY_I4__I4__I4__I4__I4,
    Methods::DrawRunLengths___STATIC__I4__SZARRAY_I4__SZARRAY_U1__I4__I4__I4__I4__I4__I4__SZARRAY_U1__I4,
};

extern const CLR_RT_NativeAssemblyData g_CLR_AssemblyNative_NfLcm_Native_Interop;

// The firmware's CMake reads the checksum and the version from this text.
const CLR_RT_NativeAssemblyData g_CLR_AssemblyNative_NfLcm_Native_Interop =
{
    "NfLcm.Native.Interop",
    0xD1C79182,
    method_lookup,
    { 1, 0, 0, 0 }
};
// clang-format on
