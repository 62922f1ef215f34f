/* Input. Output is flushed only when the program is about to wait, so that prompts appear. */

#include "runtime.h"

#include <errno.h>
#include <poll.h>
#include <unistd.h>

static uint8_t input_buffer[1 << 16];
static ssize_t input_next, input_end;
/* Whether the buffer has moved on from the start of the input. */
static bool is_past_start;

/* Waits for more input and adds it to the buffer. Gives false at the end of the input. */
static bool read_more(void) {
  front_flush();
  ssize_t count;
  do {
    count = read(STDIN_FILENO, input_buffer + input_end, sizeof input_buffer - (size_t)input_end);
  } while (count < 0 && front_should_retry(STDIN_FILENO));
  if (count > 0) input_end += count;
  return count > 0;
}

/* The next byte, which stays unread, or -1 at the end. */
static int32_t peek_byte(void) {
  if (input_next >= input_end) {
    is_past_start |= input_end > 0;
    input_next = input_end = 0;
    if (!read_more()) return -1;
  }
  return input_buffer[input_next];
}

/* Editors on Windows put these three bytes at the start of a file. They may arrive one by one. */
static void skip_byte_order_mark(void) {
  static const uint8_t mark[] = {0xEF, 0xBB, 0xBF};
  if (is_past_start || input_next > 0) return;
  for (ssize_t at = 0; at < (ssize_t)sizeof mark; at++) {
    if ((at == input_end && !read_more()) || input_buffer[at] != mark[at]) return;
  }
  input_next = sizeof mark;
}

int32_t front_read_byte(void) {
  int32_t byte = peek_byte();
  input_next++;
  return byte;
}

/* Reads what has arrived, and waits only if nothing has. At the end of the input, that is 0 bytes. */
int64_t front_read(void *buffer, int64_t room) {
  if (peek_byte() < 0) return 0;
  int64_t count = input_end - input_next < room ? input_end - input_next : room;
  memcpy(buffer, input_buffer + input_next, (size_t)count);
  input_next += count;
  return count;
}

/* Forgets what has been read ahead, and says how many bytes that was. */
int64_t front_drop_input(void) {
  int64_t count = input_next < input_end ? input_end - input_next : 0;
  input_next = input_end;
  return count;
}

/* Whether a read would return at once, if need be after waiting for up to `patience` nanoseconds. */
bool front_has_input(int64_t patience) {
  if (input_next < input_end) return true;
#ifdef __wasi__
  (void)patience;
  return true;
#else
  enum { NANOSECONDS_IN_A_MILLISECOND = 1000000, LONGEST_WAIT = 1000000 };
  int64_t milliseconds = patience == 0 ? 0 : patience / NANOSECONDS_IN_A_MILLISECOND + 1;
  struct pollfd input = {.fd = STDIN_FILENO, .events = POLLIN};
  front_flush();
  return poll(&input, 1, milliseconds < LONGEST_WAIT ? (int)milliseconds : LONGEST_WAIT) > 0;
#endif
}

static bool is_space(int32_t byte) { return byte == ' ' || (byte >= '\t' && byte <= '\r'); }

static bool is_digit(int32_t byte) { return byte >= '0' && byte <= '9'; }

/* The next decimal integer, wrapped to 32 bits, or `fallback` if there is none. */
int32_t front_read_int(int32_t fallback) {
  skip_byte_order_mark();
  while (is_space(peek_byte())) input_next++;
  bool is_negative = peek_byte() == '-';
  if (is_negative || peek_byte() == '+') input_next++;
  if (!is_digit(peek_byte())) return fallback;
  uint32_t magnitude = 0;
  while (is_digit(peek_byte())) magnitude = magnitude * 10 + (uint32_t)(front_read_byte() - '0');
  return (int32_t)(is_negative ? -magnitude : magnitude);
}

int64_t front_require_byte(int32_t line) {
  int32_t byte = front_read_byte();
  if (byte < 0) front_trap(line, "there is no more input");
  return byte;
}

static bool ends_word(int32_t byte) { return byte < 0 || byte == ' ' || byte == '\t' || byte == '\r' || byte == '\n'; }

/* Reads a word of these characters, and the one space after it. The caller frees the word. */
static char *require_word(int32_t line, const char *characters) {
  skip_byte_order_mark();
  int32_t byte;
  do {
    byte = (int32_t)front_require_byte(line);
  } while (ends_word(byte));
  char *word = NULL;
  for (size_t length = 0;; length++, byte = front_read_byte()) {
    word = front_make_room(word, length, 1);
    word[length] = ends_word(byte) ? '\0' : (char)byte;
    if (ends_word(byte)) return word;
    if (byte == 0 || strchr(characters, byte) == NULL) front_trap(line, "the input is not a number");
  }
}

int64_t front_require_int(int32_t line) {
  char *word = require_word(line, "+-0123456789"), *end;
  errno = 0;
  int64_t number = strtoll(word, &end, 10);
  if (*end != '\0' || errno != 0) front_trap(line, "the input is not an integer of 64 bits");
  free(word);
  return number;
}

double front_require_real(int32_t line) {
  char *word = require_word(line, "+-0123456789.eEinfatyINFATY"), *end;
  double number = strtod(word, &end);
  if (*end != '\0') front_trap(line, "the input is not a number");
  free(word);
  return number;
}
