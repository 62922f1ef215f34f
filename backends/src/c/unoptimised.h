/* For a function that runs once and is soon done. Optimising it would take longer than it saves. */
#if defined __clang__
#define UNOPTIMISED __attribute__((optnone))
#elif defined __GNUC__ && !defined __TINYC__
#define UNOPTIMISED __attribute__((optimize("O0")))
#else
#define UNOPTIMISED
#endif
