/* Output. It shares the C library's buffer, so it keeps its order with what `extern` code prints. */

#include "runtime.h"

char *front_format_integer(char *end, uint64_t magnitude, bool is_negative) {
  do {
    *--end = (char)('0' + magnitude % 10);
    magnitude /= 10;
  } while (magnitude != 0);
  if (is_negative) *--end = '-';
  return end;
}

void front_format_real(char *buffer, const char *format, double value) {
  if (value != value) {
    strcpy(buffer, "nan");
  } else {
    snprintf(buffer, FRONT_REAL_SIZE, format, value);
  }
}

void front_print_byte(uint8_t byte) { putc_unlocked(byte, stdout); }

void front_print_newline(void) { front_print_byte('\n'); }

void front_print_string(void *bytes, int32_t length) { fwrite(bytes, 1, (size_t)length, stdout); }

void front_print_bool(bool value) { fputs(value ? "true" : "false", stdout); }

static void print_integer(uint64_t magnitude, bool is_negative) {
  char digits[FRONT_DIGITS_SIZE];
  char *end = digits + sizeof digits;
  for (char *digit = front_format_integer(end, magnitude, is_negative); digit < end; digit++) {
    front_print_byte((uint8_t)*digit);
  }
}

void front_print_signed(int64_t value) { print_integer(value < 0 ? -(uint64_t)value : (uint64_t)value, value < 0); }

void front_print_unsigned(uint64_t value) { print_integer(value, false); }

void front_print_real(double value) {
  char text[FRONT_REAL_SIZE];
  front_format_real(text, "%f", value);
  fputs(text, stdout);
}
