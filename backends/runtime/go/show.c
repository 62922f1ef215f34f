/* Go's built-in `print` and `println`. Each function takes the descriptor of the stream first. */

#include "runtime.h"

void front_show_string(int32_t to, void *bytes, int64_t length) {
  FILE *stream = front_stream(to);
  for (int64_t at = 0; at < length; at++) putc_unlocked(((char *)bytes)[at], stream);
}

void front_show_bool(int32_t to, bool value) { fputs(value ? "true" : "false", front_stream(to)); }

void front_show_unsigned(int32_t to, uint64_t value) {
  char digits[FRONT_DIGITS_SIZE], *end = digits + sizeof digits, *start = front_format_integer(end, value, false);
  front_show_string(to, start, end - start);
}

void front_show_signed(int32_t to, int64_t value) {
  if (value < 0) front_show_string(to, "-", 1);
  front_show_unsigned(to, value < 0 ? -(uint64_t)value : (uint64_t)value);
}

/* The fewest digits that read back, with an exponent unless that is from -4 to 5. */
static void show_real(FILE *stream, double value, bool is_single) {
  if (value - value != 0) {
    fputs(value != value ? "NaN" : value > 0 ? "+Inf" : "-Inf", stream);
    return;
  }
  char text[2 * FRONT_DIGITS_SIZE];
  int decimals = 0;
  for (;; decimals++) {
    snprintf(text, sizeof text, "%.*e", decimals & 31, value);
    if ((is_single ? strtof(text, NULL) : strtod(text, NULL)) == value) break;
  }
  int exponent = atoi(strchr(text, 'e') + 1);
  if (exponent < -4 || exponent > 5) {
    fputs(text, stream);
  } else {
    fprintf(stream, "%.*f", decimals > exponent ? decimals - exponent : 0, value);
  }
}

void front_show_float(int32_t to, float value) { show_real(front_stream(to), value, true); }

void front_show_double(int32_t to, double value) { show_real(front_stream(to), value, false); }

static unsigned long long as_number(void *pointer) { return (uintptr_t)pointer; }

void front_show_pointer(int32_t to, void *pointer) { fprintf(front_stream(to), "0x%llx", as_number(pointer)); }

void front_show_function(int32_t to, void (*function)(void), void *environment) {
  (void)environment;
  fprintf(front_stream(to), "0x%llx", (unsigned long long)(uintptr_t)function);
}

void front_show_slice(int32_t to, void *elements, int64_t length, int64_t capacity) {
  fprintf(front_stream(to), "[%lld/%lld]0x%llx", (long long)length, (long long)capacity, as_number(elements));
}

void front_show_interface(int32_t to, void *table, void *data) {
  fprintf(front_stream(to), "(0x%llx,0x%llx)", as_number(table), as_number(data));
}
