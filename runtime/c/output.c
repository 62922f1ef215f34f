/* Printing numbers, truth values and strings on the standard output. */

#include "runtime.h"

#include <float.h>
#include <math.h>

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

void front_print_newline(void) { front_print_byte('\n'); }

void front_print_string(void *bytes, int32_t length) { front_put(FRONT_OUT, bytes, (size_t)length); }

void front_print_bool(bool value) { front_put_text(FRONT_OUT, value ? "true" : "false"); }

static void print_integer(uint64_t magnitude, bool is_negative) {
  char digits[FRONT_DIGITS_SIZE];
  char *end = digits + sizeof digits, *start = front_format_integer(end, magnitude, is_negative);
  front_put(FRONT_OUT, start, (size_t)(end - start));
}

void front_print_signed(int64_t value) { print_integer(value < 0 ? -(uint64_t)value : (uint64_t)value, value < 0); }

void front_print_unsigned(uint64_t value) { print_integer(value, false); }

void front_print_real(double value) {
  char text[FRONT_REAL_SIZE];
  front_format_real(text, "%f", value);
  front_put_text(FRONT_OUT, text);
}

void front_print_fixed(double value) {
  if (value != value) {
    front_put_text(FRONT_OUT, "NaN");
  } else {
    front_put_numbers(FRONT_OUT, "%f", value);
  }
}

int front_shortest_digits(char *digits, double magnitude) {
  char text[FRONT_DIGITS_SIZE + 8];
  /* Where 15 digits or fewer will do, these are they, and then zeros. The tiniest reals have fewer. */
  int precision = magnitude < DBL_MIN ? 0 : DBL_DIG - 1;
  do {
    snprintf(text, sizeof text, "%#.*e", precision & 31, magnitude);
  } while (strtod(text, NULL) != magnitude && ++precision < 17);
  char *exponent = strchr(text, 'e');
  size_t count = (size_t)(exponent - text) - 1;
  text[1] = text[0];
  while (count > 1 && text[count] == '0') count--;
  memcpy(digits, text + 1, count);
  digits[count] = '\0';
  return atoi(exponent + 1) + 1;
}

void front_print_digits(const char *digits, int point) {
  int count = (int)strlen(digits);
  for (int at = point > 0 ? 0 : point - 1; at < count || at < point; at++) {
    if (at == point) front_print_byte('.');
    front_print_byte(at >= 0 && at < count ? (uint8_t)digits[at] : '0');
  }
}

/* With no exponent, and with at least one decimal. */
void front_print_shortest(double value) {
  if (value - value != 0) {
    front_print_fixed(value);
    return;
  }
  if (signbit(value)) front_print_byte('-');
  char digits[FRONT_DIGITS_SIZE];
  int point = front_shortest_digits(digits, fabs(value));
  front_print_digits(digits, point);
  if (point >= (int)strlen(digits)) front_put_text(FRONT_OUT, ".0");
}

/* The strings that a program passes around by number. */
static struct handle {
  void *bytes;
  int32_t length;
} *handles;
static size_t string_count;

void front_add_handle(void *bytes, int32_t length) {
  handles = front_make_room(handles, string_count, sizeof *handles);
  handles[string_count++] = (struct handle){bytes, length};
}

void front_print_handle(int32_t line, int64_t handle) {
  if ((uint64_t)handle >= string_count) front_trap(line, "this number is not the handle of a string");
  front_print_string(handles[handle].bytes, handles[handle].length);
}
