/* Go's built-in `print` and `println`. Each function takes the descriptor of the stream first. */

#include "runtime.h"

void front_show_string(int32_t to, void *bytes, int64_t length) { front_put(to, bytes, (size_t)length); }

void front_show_bool(int32_t to, bool value) { front_put_text(to, value ? "true" : "false"); }

void front_show_unsigned(int32_t to, uint64_t value) {
  char digits[FRONT_DIGITS_SIZE], *end = digits + sizeof digits, *start = front_format_integer(end, value, false);
  front_show_string(to, start, end - start);
}

void front_show_signed(int32_t to, int64_t value) {
  if (value < 0) front_show_string(to, "-", 1);
  front_show_unsigned(to, value < 0 ? -(uint64_t)value : (uint64_t)value);
}

/* The fewest digits that read back, with an exponent unless that is from -4 to 5. */
static void show_real(int32_t to, double value, bool is_single) {
  if (value - value != 0) {
    front_put_text(to, value != value ? "NaN" : value > 0 ? "+Inf" : "-Inf");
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
    front_put_text(to, text);
  } else {
    front_put_numbers(to, "%.*f", decimals > exponent ? decimals - exponent : 0, value);
  }
}

void front_show_float(int32_t to, float value) { show_real(to, value, true); }

void front_show_double(int32_t to, double value) { show_real(to, value, false); }

static unsigned long long as_number(void *pointer) { return (uintptr_t)pointer; }

void front_show_pointer(int32_t to, void *pointer) { front_put_numbers(to, "0x%llx", as_number(pointer)); }

void front_show_function(int32_t to, void (*function)(void), void *environment) {
  (void)environment;
  front_put_numbers(to, "0x%llx", (unsigned long long)(uintptr_t)function);
}

void front_show_slice(int32_t to, void *elements, int64_t length, int64_t capacity) {
  front_put_numbers(to, "[%lld/%lld]0x%llx", (long long)length, (long long)capacity, as_number(elements));
}

void front_show_interface(int32_t to, void *table, void *data) {
  front_put_numbers(to, "(0x%llx,0x%llx)", as_number(table), as_number(data));
}
