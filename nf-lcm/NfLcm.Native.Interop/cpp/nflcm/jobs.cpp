// Hands the job of an optional assembly to its native half, by the kind that is its first number.
#include "calls.h"

#ifndef NFLCM_JPEG
#define NFLCM_JPEG 1
#endif

namespace nflcm
{

Status runJob(const Invocation& call, Ints job, Bytes data)
{
    if (job.length == 0 || job.data[0] < JobJpeg) return smooth(call, job, data);
#if NFLCM_JPEG
    if (job.data[0] == JobJpeg) return jpeg(call, job, data);
#endif
    return StatusDeclined;
}

} // namespace nflcm
