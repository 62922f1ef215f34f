/* Strings. Compiled code carries one as a pointer and a length. A zero byte follows the last, for
 * the sake of `extern` functions. */

#include "runtime.h"

static char *blank_string(int64_t length) { return front_new_string(length, INT32_MAX - 1); }

static void *copy_string(const char *bytes, size_t length) {
  return memcpy(blank_string((int64_t)length), bytes, length);
}

bool front_strings_equal(void *left, int32_t left_length, void *right, int32_t right_length) {
  return left_length == right_length && memcmp(left, right, (size_t)left_length) == 0;
}

/* Below, at or above zero, by the order of unsigned bytes. A prefix comes first. */
int32_t front_compare_strings(void *left, int32_t left_length, void *right, int32_t right_length) {
  int order = memcmp(left, right, (size_t)(left_length < right_length ? left_length : right_length));
  return order != 0 ? order : left_length - right_length;
}

/* The length of a string that holds no zero byte, as a formatted number does not. */
int32_t front_measure_string(void *bytes) { return (int32_t)strlen(bytes); }

void *front_byte_to_string(uint8_t byte) { return copy_string((char *)&byte, 1); }

/* An integer is measured first, so that its digits can be written in place. */
int32_t front_unsigned_length(uint64_t value) {
  int32_t length = 1;
  for (; value >= 10000; value /= 10000) length += 4;
  return length + (value >= 10) + (value >= 100) + (value >= 1000);
}

static uint64_t magnitude_of(int64_t value) { return value < 0 ? -(uint64_t)value : (uint64_t)value; }

int32_t front_signed_length(int64_t value) { return (value < 0) + front_unsigned_length(magnitude_of(value)); }

void *front_unsigned_to_string(uint64_t value, int32_t length) {
  return front_format_integer(blank_string(length) + length, value, false);
}

void *front_signed_to_string(int64_t value, int32_t length) {
  return front_format_integer(blank_string(length) + length, magnitude_of(value), value < 0);
}

void *front_real_to_string(void *format, double value) {
  char text[FRONT_REAL_SIZE];
  front_format_real(text, format, value);
  return copy_string(text, strlen(text));
}
