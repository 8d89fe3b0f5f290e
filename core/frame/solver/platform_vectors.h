// Several doubles at a time, with the widest instructions that the processor in use has.
#pragma once

#if defined(__GNUC__) && defined(__x86_64__) && defined(__linux__)
/// Compiles a function twice; the loader chooses.
#define TESOURA_VECTORISED __attribute__((target_clones("arch=x86-64-v3", "default")))
/// For a function that is called only if TESOURA_HAS_WIDE_PACKS.
#define TESOURA_WIDE __attribute__((target("avx512f,fma")))
#define TESOURA_HAS_WIDE_PACKS __builtin_cpu_supports("avx512f")
#else
#define TESOURA_VECTORISED
#define TESOURA_WIDE
#define TESOURA_HAS_WIDE_PACKS false
#endif

namespace tesoura::frame {

#if defined(__GNUC__)

#define TESOURA_INLINED __attribute__((always_inline)) inline
#define TESOURA_UNROLLED _Pragma("GCC unroll 8")

using Pack __attribute__((vector_size(32), aligned(8), may_alias)) = double;
using WidePack __attribute__((vector_size(64), aligned(8), may_alias)) = double;

#else

#define TESOURA_INLINED inline
#define TESOURA_UNROLLED

struct Pack {
    double lanes[4];

    double operator[](int lane) const { return lanes[lane]; }
    Pack operator*(const Pack& b) const { return {lanes[0] * b[0], lanes[1] * b[1], lanes[2] * b[2], lanes[3] * b[3]}; }
    Pack operator*(double factor) const { return *this * Pack{factor, factor, factor, factor}; }
    void operator+=(const Pack& b) { *this = {lanes[0] + b[0], lanes[1] + b[1], lanes[2] + b[2], lanes[3] + b[3]}; }
    void operator-=(const Pack& b) { *this += b * -1; }
};

using WidePack = Pack;

#endif

} // namespace tesoura::frame
