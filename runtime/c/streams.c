/* The standard output and the standard error.
 *
 * They share one buffer, so they stay in order when they go to one place. What is put on a terminal
 * shows at once, and the standard error is written at each line's end. The buffer is ours rather than
 * the C library's, so that a signal's handler can write it out with no byte lost or doubled. */

#include "runtime.h"

#include <errno.h>
#include <poll.h>
#include <stdarg.h>
#include <unistd.h>

/* Keeps the C compiler from counting bytes in `buffered` before it has stored them. */
#if defined __GNUC__ && !defined __TINYC__
#define FINISH_STORES() __asm__ volatile("" ::: "memory")
#else
#define FINISH_STORES() (void)0
#endif

static char stream_buffer[1 << 16];
static volatile size_t buffered;
/* The stream that the buffered bytes are for. */
static volatile int32_t current_stream = FRONT_OUT;
static bool is_terminal[FRONT_ERR + 1];

static volatile bool is_flushing;
/* What an interrupted flush does when it has finished. */
static void (*volatile after_flush)(void);

void front_open_streams(void) {
  static char library_buffer[1 << 16];
  is_terminal[FRONT_OUT] = isatty(FRONT_OUT);
  is_terminal[FRONT_ERR] = isatty(FRONT_ERR);
  setvbuf(stdout, library_buffer, is_terminal[FRONT_OUT] ? _IONBF : _IOFBF, sizeof library_buffer);
}

bool front_should_retry(int32_t descriptor) {
  if (errno != EAGAIN) return errno == EINTR;
  struct pollfd stream = {.fd = descriptor, .events = descriptor == STDIN_FILENO ? POLLIN : POLLOUT};
  return poll(&stream, 1, -1) >= 0 || errno == EINTR;
}

static bool write_all(int32_t to, const char *bytes, size_t count) {
  while (count > 0) {
    ssize_t written = write(to, bytes, count);
    if (written >= 0) {
      bytes += written;
      count -= (size_t)written;
    } else if (!front_should_retry(to)) {
      return false;
    }
  }
  return true;
}

/* Gives false if the standard output cannot be written. A failure of the standard error is ignored. */
static bool try_flush(void) {
  is_flushing = true;
  /* What `extern` code has printed comes before all that is in our buffer. */
  bool is_written = fflush(stdout) == 0 && !ferror(stdout);
  if (!write_all(current_stream, stream_buffer, buffered) && current_stream == FRONT_OUT) is_written = false;
  buffered = 0;
  is_flushing = false;
  if (after_flush != NULL) after_flush();
  return is_written;
}

void front_flush(void) {
  static bool has_failed;
  if (try_flush() || has_failed) return;
  has_failed = true;
  front_trap(0, "cannot write the output");
}

bool front_flush_then(void (*last_step)(void)) {
  after_flush = last_step;
  if (is_flushing) return false;
  try_flush();
  return true;
}

void front_hand_over_output(void) {
  if (buffered == 0) return;
  if (current_stream == FRONT_ERR) {
    front_flush();
    return;
  }
  size_t count = buffered;
  buffered = 0;
  fwrite(stream_buffer, 1, count, stdout);
}

void front_put(int32_t to, const void *start, size_t count) {
  if (count == 0) return;
  if (to != current_stream) {
    front_flush();
    current_stream = to;
  }
  bool is_urgent = is_terminal[to] || (to == FRONT_ERR && memchr(start, '\n', count) != NULL);
  for (const char *bytes = start; count > 0;) {
    if (buffered == sizeof stream_buffer) front_flush();
    size_t used = buffered, room = sizeof stream_buffer - used, piece = count < room ? count : room;
    memcpy(stream_buffer + used, bytes, piece);
    FINISH_STORES();
    buffered = used + piece;
    bytes += piece;
    count -= piece;
  }
  if (is_urgent) front_flush();
}

/* Some programs print everything byte by byte, so this does without `memcpy` when it can. */
void front_print_byte(uint8_t byte) {
  size_t used = buffered;
  if (current_stream != FRONT_OUT || is_terminal[FRONT_OUT] || used == sizeof stream_buffer) {
    front_put(FRONT_OUT, &byte, 1);
    return;
  }
  stream_buffer[used] = (char)byte;
  FINISH_STORES();
  buffered = used + 1;
}

void front_put_text(int32_t to, const char *text) { front_put(to, text, strlen(text)); }

void front_put_numbers(int32_t to, const char *format, ...) {
  char text[FRONT_REAL_SIZE];
  va_list numbers;
  va_start(numbers, format);
  vsnprintf(text, sizeof text, format, numbers);
  va_end(numbers);
  front_put_text(to, text);
}
