/* Written by front. This is C11: `cc -O2 this.c -lm` builds a program that is whole. */

#define _DEFAULT_SOURCE

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

#if defined __GNUC__ && !defined __TINYC__
/* The source program may do all of these things. */
#pragma GCC diagnostic ignored "-Wpragmas"
#ifdef __clang__
#pragma clang diagnostic ignored "-Wunknown-warning-option"
#pragma clang diagnostic ignored "-Wunneeded-internal-declaration"
#pragma STDC FP_CONTRACT OFF
#elif defined __FP_FAST_FMA
#pragma GCC optimize("fp-contract=off")
#endif
#pragma GCC diagnostic ignored "-Wunused-function"
#pragma GCC diagnostic ignored "-Wunused-parameter"
#pragma GCC diagnostic ignored "-Wunused-variable"
#pragma GCC diagnostic ignored "-Wunused-const-variable"
#pragma GCC diagnostic ignored "-Wunused-but-set-variable"
#pragma GCC diagnostic ignored "-Wunused-but-set-parameter"
#pragma GCC diagnostic ignored "-Wtautological-compare"
#pragma GCC diagnostic ignored "-Wtype-limits"
#pragma GCC diagnostic ignored "-Winfinite-recursion"
#pragma GCC diagnostic ignored "-Wattributes"
/* These are given for code that a failed check or tag test keeps from running. */
#pragma GCC diagnostic ignored "-Warray-bounds"
#pragma GCC diagnostic ignored "-Wstringop-overflow"
#pragma GCC diagnostic ignored "-Wstringop-overread"
#pragma GCC diagnostic ignored "-Wnonnull"
/* Nothing is ever read from `front_exposed`. */
#pragma GCC diagnostic ignored "-Wdangling-pointer"
#define COLD __attribute__((cold))
#define NOINLINE __attribute__((noinline))
#define OPAQUE(variable) __asm__("" : "+r"(variable))
#define UNLIKELY(condition) __builtin_expect(condition, 0)
#define BARRIER() __asm__ volatile("")
#define UNREACHABLE() __builtin_unreachable()
#else
#define COLD
#define NOINLINE
#define OPAQUE(variable) (void)0
#define UNLIKELY(condition) (condition)
#define BARRIER() (void)0
#define UNREACHABLE() for (;;)
#endif

#if defined __OPTIMIZE__ && defined __GNUC__ && !defined __TINYC__
#define INLINE inline __attribute__((always_inline))
#else
#define INLINE
#endif

/* A C function is declared under a name of ours, so that it cannot clash with a header. */
#ifdef __APPLE__
#define LINKED_AS(symbol) __asm__("_" symbol)
#else
#define LINKED_AS(symbol) __asm__(symbol)
#endif

typedef void (*code)(void);

/* Memory that can hold any scalars. */
typedef union {
  uint64_t u64;
  double f64;
  void *ptr;
  code code;
  uint32_t u32[2];
  float f32[2];
  uint16_t u16[4];
  bool flags[8];
} word;

/* Whatever has had its address stored here may be read by any call, and so by the collector. */
static void *volatile front_exposed;

#define AT(Type, address) (*(Type *)(address))
#define ADVANCE(address, count, size) ((void *)((char *)(address) + (count) * (ptrdiff_t)(size)))

double fabs(double), floor(double), sqrt(double);

/* Signed arithmetic that wraps. */
#define ADD32(a, b) ((int32_t)((uint32_t)(a) + (uint32_t)(b)))
#define SUB32(a, b) ((int32_t)((uint32_t)(a) - (uint32_t)(b)))
#define MUL32(a, b) ((int32_t)((uint32_t)(a) * (uint32_t)(b)))
#define SHL32(a, b) ((int32_t)((uint32_t)(a) << (b)))
#define ADD64(a, b) ((int64_t)((uint64_t)(a) + (uint64_t)(b)))
#define SUB64(a, b) ((int64_t)((uint64_t)(a) - (uint64_t)(b)))
#define MUL64(a, b) ((int64_t)((uint64_t)(a) * (uint64_t)(b)))
#define SHL64(a, b) ((int64_t)((uint64_t)(a) << (b)))

/* Clang would divide by a constant zero itself, and its NaN has another sign than the processor's. */
#if defined __clang__ && defined __OPTIMIZE__
static INLINE double DIVISOR(double x) {
  if (!__builtin_constant_p(x) || x != 0) return x;
  volatile double hidden = x;
  return hidden;
}
#define DIVISOR32(x) (float)DIVISOR(x)
#else
#define DIVISOR(x) (x)
#define DIVISOR32(x) (x)
#endif

#define REINTERPRET(From, To, value) (((union { From from; To to; }){.from = (value)}).to)
