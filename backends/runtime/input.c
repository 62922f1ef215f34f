/* Input. Output is flushed only when the program is about to wait, so that prompts appear. */

#include "runtime.h"

#include <unistd.h>

static uint8_t input_buffer[1 << 16];
static ssize_t input_next, input_end;

/* The next byte, which stays unread, or -1 at the end. */
static int32_t peek_byte(void) {
  if (input_next >= input_end) {
    fflush(stdout);
    input_next = 0;
    input_end = read(STDIN_FILENO, input_buffer, sizeof input_buffer);
  }
  return input_next < input_end ? input_buffer[input_next] : -1;
}

int32_t front_read_byte(void) {
  int32_t byte = peek_byte();
  input_next++;
  return byte;
}

static bool is_space(int32_t byte) { return byte == ' ' || (byte >= '\t' && byte <= '\r'); }

static bool is_digit(int32_t byte) { return byte >= '0' && byte <= '9'; }

/* The next decimal integer, wrapped to 32 bits, or the smallest integer if there is none. */
int32_t front_read_int(void) {
  while (is_space(peek_byte())) input_next++;
  bool is_negative = peek_byte() == '-';
  if (is_negative || peek_byte() == '+') input_next++;
  if (!is_digit(peek_byte())) return INT32_MIN;
  uint32_t magnitude = 0;
  while (is_digit(peek_byte())) magnitude = magnitude * 10 + (uint32_t)(front_read_byte() - '0');
  return (int32_t)(is_negative ? -magnitude : magnitude);
}
