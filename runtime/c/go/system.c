/* What Go's library needs from the operating system and from the C library. */

#include "runtime.h"

#include <time.h>

enum { NANOSECONDS_IN_A_SECOND = 1000000000 };

void front_write(int32_t to, void *bytes, int64_t length) {
  front_put(to == FRONT_ERR ? FRONT_ERR : FRONT_OUT, bytes, (size_t)length);
}

void *front_argument(int32_t index) { return front_arguments[index]; }

/* A variable as `NAME=value`, or NULL after the last. */
void *front_environment_entry(int32_t index) {
  extern char **environ;
  return environ == NULL ? NULL : environ[index];
}

/* Go's names for what the program was compiled for. */
void *front_system_name(void) {
#if defined __wasi__
  return "wasip1";
#elif defined __linux__
  return "linux";
#elif defined __APPLE__
  return "darwin";
#elif defined __FreeBSD__
  return "freebsd";
#else
  return "unknown";
#endif
}

void *front_processor_name(void) {
#if defined __wasm__
  return "wasm";
#elif defined __x86_64__
  return "amd64";
#elif defined __aarch64__
  return "arm64";
#elif defined __riscv
  return "riscv64";
#else
  return "unknown";
#endif
}

int64_t front_measure(void *text) { return (int64_t)strlen(text); }

int64_t front_find_byte(void *bytes, int64_t length, uint8_t byte) {
  char *found = length == 0 ? NULL : memchr(bytes, byte, (size_t)length);
  return found == NULL ? -1 : found - (char *)bytes;
}

static int64_t read_clock(clockid_t which) {
  struct timespec now;
  clock_gettime(which, &now);
  return (int64_t)now.tv_sec * NANOSECONDS_IN_A_SECOND + now.tv_nsec;
}

/* Nanoseconds since 1970. */
int64_t front_now(void) { return read_clock(CLOCK_REALTIME); }

/* Nanoseconds on a clock that nobody can set, since some moment in the past. */
int64_t front_monotonic_now(void) { return read_clock(CLOCK_MONOTONIC); }

void front_sleep(int64_t nanoseconds) {
  front_flush();
  struct timespec left = {nanoseconds / NANOSECONDS_IN_A_SECOND, nanoseconds % NANOSECONDS_IN_A_SECOND};
  if (nanoseconds > 0) nanosleep(&left, NULL);
}

int32_t front_format_float(void *buffer, int64_t room, uint8_t verb, int32_t precision, double value) {
  return snprintf(buffer, (size_t)room, verb == 'e' ? "%.*e" : "%.*f", (int)precision, value);
}

double front_parse_float(void *text, int32_t bits) { return bits == 32 ? strtof(text, NULL) : strtod(text, NULL); }
