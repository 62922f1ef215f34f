/* Strings. Compiled code carries one as a pointer and a length. A zero byte follows the last, for
 * the sake of `extern` functions. */

#include "runtime.h"

static char *new_string(int64_t length) {
  if (length >= INT32_MAX) front_trap(0, "a string is too long");
  return front_allocate((int32_t)length, 1, false);
}

static void *copy_string(const char *bytes, size_t length) {
  return memcpy(new_string((int64_t)length), bytes, length);
}

void *front_join_strings(void *left, int32_t left_length, void *right, int32_t right_length) {
  char *joined = new_string((int64_t)left_length + right_length);
  memcpy(joined, left, (size_t)left_length);
  memcpy(joined + left_length, right, (size_t)right_length);
  return joined;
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

static void *integer_to_string(uint64_t magnitude, bool is_negative) {
  char digits[FRONT_DIGITS_SIZE];
  char *end = digits + sizeof digits;
  char *start = front_format_integer(end, magnitude, is_negative);
  return copy_string(start, (size_t)(end - start));
}

void *front_signed_to_string(int64_t value) {
  return integer_to_string(value < 0 ? -(uint64_t)value : (uint64_t)value, value < 0);
}

void *front_unsigned_to_string(uint64_t value) { return integer_to_string(value, false); }

void *front_real_to_string(void *format, double value) {
  char text[FRONT_REAL_SIZE];
  front_format_real(text, format, value);
  return copy_string(text, strlen(text));
}
