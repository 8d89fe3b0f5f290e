// Memory for factors. Faulting in hundreds of megabytes page by page takes as long as factorising them.
#pragma once

#include <cstddef>
#include <memory>

namespace tesoura::frame {

struct FreeValues {
    std::size_t alignment;

    void operator()(double* values) const;
};

using Values = std::unique_ptr<double[], FreeValues>;

/// Not initialised. It asks for large pages where the system has them.
Values allocateValues(std::size_t count);

/// For a program's start. Has the allocator keep freed blocks of a few megabytes, which each combination needs afresh,
/// in place of returning them to the system and faulting them in again.
void keepFreedMemory();

} // namespace tesoura::frame
