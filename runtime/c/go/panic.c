/* Go's panics: the faults that compiled code finds, and unwinding to the nearest function that defers.
 *
 * With no such function, a fault ends the program here. Otherwise it is left for the package
 * `runtime`, which makes a value of it and runs the deferred calls. */

#include "runtime.h"

static char fault_message[128];
static int32_t fault_line;

#ifdef __wasi__

extern bool front_is_unwinding;
static size_t guard_count;

bool front_attempt(void (*function)(void), void *environment) {
  int32_t line = front_calling_line;
  guard_count++;
  ((void (*)(void *))function)(environment);
  guard_count--;
  bool has_returned = !front_is_unwinding;
  front_is_unwinding = false;
  front_calling_line = line;
  return has_returned;
}

bool front_is_guarded(void) { return guard_count > 0; }

/* There is only one stack. */
void *front_exchange_guard(void *guard) { return guard; }

void front_unwind(void) { front_is_unwinding = true; }

#else

#include <setjmp.h>

static jmp_buf *nearest_guard;

/* Calls a closure, and says whether it came back without unwinding. */
bool front_attempt(void (*function)(void), void *environment) {
  jmp_buf guard, *outer = nearest_guard;
  volatile int32_t line = front_calling_line;
  nearest_guard = &guard;
  if (_setjmp(guard) != 0) {
    nearest_guard = outer;
    front_calling_line = line;
    return false;
  }
  ((void (*)(void *))function)(environment);
  nearest_guard = outer;
  return true;
}

bool front_is_guarded(void) { return nearest_guard != NULL; }

/* Each goroutine has guards of its own. */
void *front_exchange_guard(void *guard) {
  void *before = nearest_guard;
  nearest_guard = guard;
  return before;
}

_Noreturn void front_unwind(void) {
  front_note_unwinding(nearest_guard);
  _longjmp(*nearest_guard, 1);
}

#endif

/* With no stack traces, nothing is kept of the calls that a panic has left. */
#ifndef FRONT_EMBEDDED
void *front_keep_unwound(void *earlier) { return earlier; }

void front_trace_unwound(void *calls) { (void)calls; }
#endif

int32_t front_current_line(void) { return front_calling_line; }

void front_set_current_line(int32_t line) { front_calling_line = line; }

void *front_fault_message(void) { return fault_message; }

int32_t front_fault_length(void) { return (int32_t)strlen(fault_message); }

int32_t front_fault_line(void) { return fault_line; }

static FRONT_UNWINDS void raise_fault(int32_t line) {
  if (!front_is_guarded()) front_trap(line, fault_message);
  fault_line = line;
  front_unwind();
}

FRONT_UNWINDS void front_panic(int32_t line, void *message) {
  snprintf(fault_message, sizeof fault_message, "%s", (char *)message);
  raise_fault(line);
}

FRONT_UNWINDS void front_panic_nil(int32_t line) { front_panic(line, "invalid memory address or nil pointer dereference"); }

/* `form` has a place for the wrong number, and may have one for the limit. */
static FRONT_UNWINDS void panic_out_of_range(int32_t line, const char *what, const char *form, int64_t wrong, bool is_signed,
                                             int64_t limit) {
  char digits[FRONT_DIGITS_SIZE];
  snprintf(digits, sizeof digits, is_signed ? "%lld" : "%llu", (long long)wrong);
  int length = snprintf(fault_message, sizeof fault_message, "%s out of range ", what);
  snprintf(fault_message + length, sizeof fault_message - (size_t)length, form, digits, (long long)limit);
  raise_fault(line);
}

FRONT_UNWINDS void front_panic_index(int32_t line, int64_t index, int64_t length) {
  panic_out_of_range(line, "index", index < 0 ? "[%s]" : "[%s] with length %lld", index, true, length);
}

FRONT_UNWINDS void front_panic_unsigned_index(int32_t line, int64_t index, int64_t length) {
  panic_out_of_range(line, "index", "[%s] with length %lld", index, false, length);
}

/* The rows are in the order of `Bound` in the compiler. The second column is for a negative bound. */
FRONT_UNWINDS void front_panic_slice(int32_t line, int32_t bound, int64_t wrong, bool is_signed, int64_t limit) {
  static const char *const forms[][2] = {
      {"[%s:%lld]", "[%s:]"},
      {"[:%s] with length %lld", "[:%s]"},
      {"[:%s] with capacity %lld", "[:%s]"},
      {"[%s:%lld:]", "[%s::]"},
      {"[:%s:%lld]", "[:%s:]"},
      {"[::%s] with length %lld", "[::%s]"},
      {"[::%s] with capacity %lld", "[::%s]"},
  };
  panic_out_of_range(line, "slice bounds", forms[bound][is_signed && wrong < 0], wrong, is_signed, limit);
}
