// The method table of NfLcm.Native.Interop, with the names, order and checksum that the metadata processor derives
// from NativeMethods.cs. The tests derive them too, and print the right ones when these differ.
#include "nflcm/calls.h"
#include "nflcm_marshal.h"

// clang-format off
struct Library_NfLcm_Native_Interop_NfLcm_Native_Interop_NativeMethods
{
    NFLCM_EXTERN(Version___STATIC__I4, version)
    NFLCM_EXTERN(Send___STATIC__I4__SZARRAY_I4__I4__SZARRAY_U1__I4__I4, send)
    NFLCM_EXTERN(Rectangle___STATIC__I4__SZARRAY_I4__SZARRAY_U1__I4__I4__I4__I4__U2, rectangle)
    NFLCM_EXTERN(RoundedRectangle___STATIC__I4__SZARRAY_I4__SZARRAY_U1__I4__I4__I4__I4__I4__BOOLEAN__U2, roundedRectangle)
    NFLCM_EXTERN(Ellipse___STATIC__I4__SZARRAY_I4__SZARRAY_U1__I4__I4__I4__I4__BOOLEAN__U2, ellipse)
    NFLCM_EXTERN(Arc___STATIC__I4__SZARRAY_I4__SZARRAY_U1__I4__I4__I4__I4__R8__R8__BOOLEAN__U2, arc)
    NFLCM_EXTERN(Line___STATIC__I4__SZARRAY_I4__SZARRAY_U1__I4__I4__I4__I4__I4__U2, line)
    NFLCM_EXTERN(Polyline___STATIC__I4__SZARRAY_I4__SZARRAY_U1__SZARRAY_I4__I4__BOOLEAN__I4__U2, polyline)
    NFLCM_EXTERN(Triangle___STATIC__I4__SZARRAY_I4__SZARRAY_U1__I4__I4__I4__I4__I4__I4__U2, triangle)
    NFLCM_EXTERN(Polygon___STATIC__I4__SZARRAY_I4__SZARRAY_U1__SZARRAY_I4__I4__I4__SZARRAY_I4__U2, polygon)
    NFLCM_EXTERN(Gradient___STATIC__I4__SZARRAY_I4__SZARRAY_U1__I4__I4__I4__I4__U2__U2__BOOLEAN, gradient)
    NFLCM_EXTERN(Text___STATIC__I4__SZARRAY_I4__SZARRAY_U1__I4__I4__I4__I4__STRING__SZARRAY_U1__I4__U2__I4__I4, text)
    NFLCM_EXTERN(Picture___STATIC__I4__SZARRAY_I4__SZARRAY_U1__I4__I4__SZARRAY_U1__SZARRAY_U1, picture)
    NFLCM_EXTERN(Slice___STATIC__I4__SZARRAY_I4__SZARRAY_U1__I4__I4__SZARRAY_U1__SZARRAY_U1__SZARRAY_U1__I4, slice)
    NFLCM_EXTERN(Bitmap___STATIC__I4__SZARRAY_I4__SZARRAY_U1__I4__I4__I4__I4__SZARRAY_U1__I4__U2__I4, bitmap)
    NFLCM_EXTERN(Blit___STATIC__I4__SZARRAY_I4__SZARRAY_U1__I4__I4__I4__I4__SZARRAY_U1__I4__I4, blit)
    NFLCM_EXTERN(BlitKeyed___STATIC__I4__SZARRAY_I4__SZARRAY_U1__I4__I4__I4__I4__SZARRAY_U1__I4__I4__U2, blitKeyed)
    NFLCM_EXTERN(BlitBlended___STATIC__I4__SZARRAY_I4__SZARRAY_U1__I4__I4__I4__I4__SZARRAY_U1__I4__I4__I4, blitBlended)
    NFLCM_EXTERN(Shift___STATIC__I4__SZARRAY_I4__SZARRAY_U1__I4__I4__U2, shift)
    NFLCM_EXTERN(Smooth___STATIC__I4__SZARRAY_I4__SZARRAY_U1__SZARRAY_I4__SZARRAY_U1, runJob)
};

using Methods = Library_NfLcm_Native_Interop_NfLcm_Native_Interop_NativeMethods;

static const CLR_RT_MethodHandler method_lookup[] =
{
    Methods::Version___STATIC__I4,
    Methods::Send___STATIC__I4__SZARRAY_I4__I4__SZARRAY_U1__I4__I4,
    Methods::Rectangle___STATIC__I4__SZARRAY_I4__SZARRAY_U1__I4__I4__I4__I4__U2,
    Methods::RoundedRectangle___STATIC__I4__SZARRAY_I4__SZARRAY_U1__I4__I4__I4__I4__I4__BOOLEAN__U2,
    Methods::Ellipse___STATIC__I4__SZARRAY_I4__SZARRAY_U1__I4__I4__I4__I4__BOOLEAN__U2,
    Methods::Arc___STATIC__I4__SZARRAY_I4__SZARRAY_U1__I4__I4__I4__I4__R8__R8__BOOLEAN__U2,
    Methods::Line___STATIC__I4__SZARRAY_I4__SZARRAY_U1__I4__I4__I4__I4__I4__U2,
    Methods::Polyline___STATIC__I4__SZARRAY_I4__SZARRAY_U1__SZARRAY_I4__I4__BOOLEAN__I4__U2,
    Methods::Triangle___STATIC__I4__SZARRAY_I4__SZARRAY_U1__I4__I4__I4__I4__I4__I4__U2,
    Methods::Polygon___STATIC__I4__SZARRAY_I4__SZARRAY_U1__SZARRAY_I4__I4__I4__SZARRAY_I4__U2,
    Methods::Gradient___STATIC__I4__SZARRAY_I4__SZARRAY_U1__I4__I4__I4__I4__U2__U2__BOOLEAN,
    Methods::Text___STATIC__I4__SZARRAY_I4__SZARRAY_U1__I4__I4__I4__I4__STRING__SZARRAY_U1__I4__U2__I4__I4,
    Methods::Picture___STATIC__I4__SZARRAY_I4__SZARRAY_U1__I4__I4__SZARRAY_U1__SZARRAY_U1,
    Methods::Slice___STATIC__I4__SZARRAY_I4__SZARRAY_U1__I4__I4__SZARRAY_U1__SZARRAY_U1__SZARRAY_U1__I4,
    Methods::Bitmap___STATIC__I4__SZARRAY_I4__SZARRAY_U1__I4__I4__I4__I4__SZARRAY_U1__I4__U2__I4,
    Methods::Blit___STATIC__I4__SZARRAY_I4__SZARRAY_U1__I4__I4__I4__I4__SZARRAY_U1__I4__I4,
    Methods::BlitKeyed___STATIC__I4__SZARRAY_I4__SZARRAY_U1__I4__I4__I4__I4__SZARRAY_U1__I4__I4__U2,
    Methods::BlitBlended___STATIC__I4__SZARRAY_I4__SZARRAY_U1__I4__I4__I4__I4__SZARRAY_U1__I4__I4__I4,
    Methods::Shift___STATIC__I4__SZARRAY_I4__SZARRAY_U1__I4__I4__U2,
    Methods::Smooth___STATIC__I4__SZARRAY_I4__SZARRAY_U1__SZARRAY_I4__SZARRAY_U1,
};

extern const CLR_RT_NativeAssemblyData g_CLR_AssemblyNative_NfLcm_Native_Interop;

// The firmware's CMake reads the checksum and the version from this text.
const CLR_RT_NativeAssemblyData g_CLR_AssemblyNative_NfLcm_Native_Interop =
{
    "NfLcm.Native.Interop",
    0x543D9B8B,
    method_lookup,
    { 1, 0, 0, 0 }
};
// clang-format on
