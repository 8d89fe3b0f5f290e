#include "core/frame/solver/platform_memory.h"

#include <new>

#ifdef __linux__
#include <malloc.h>
#include <sys/mman.h>
#endif

namespace tesoura::frame {

void FreeValues::operator()(double* values) const
{
    operator delete(values, std::align_val_t{alignment});
}

Values allocateValues(std::size_t count)
{
    constexpr std::size_t largePage = std::size_t{1} << 21;
    const std::size_t bytes = count * sizeof(double);
    const std::size_t alignment = bytes >= largePage ? largePage : alignof(std::max_align_t);
    Values values(static_cast<double*>(operator new(bytes, std::align_val_t{alignment})), {alignment});
#ifdef __linux__
    if (bytes >= largePage) {
        madvise(values.get(), bytes, MADV_HUGEPAGE); // Only advice: nothing is lost if it is not taken.
    }
#endif
    return values;
}

void keepFreedMemory()
{
#ifdef __GLIBC__
    mallopt(M_MMAP_THRESHOLD, 32 << 20);
    mallopt(M_TRIM_THRESHOLD, 128 << 20);
#endif
}

} // namespace tesoura::frame
