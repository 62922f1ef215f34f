/* Starting, stopping and trapping.
 *
 * The program runs on a thread of its own, because that is the portable way to get a large stack:
 * in some of our languages recursion is the only loop. */

#include "runtime.h"

#include <pthread.h>
#include <signal.h>
#include <unistd.h>

enum { STACK_SIZE = 256 << 20, SMALLEST_STACK = 1 << 20, GUARD_SIZE = 1 << 20 };

void front_main(void);

char *front_stack_base, **front_arguments;
static size_t stack_size = STACK_SIZE;
static int trap_status = EXIT_FAILURE;

/* Lines are numbered through all the source files in turn. */
static struct source {
  const char *name;
  int32_t first_line;
} *sources;
static size_t source_count;

/* The room doubles whenever the count reaches a power of two. */
void *front_make_room(void *array, size_t count, size_t element_size) {
  if ((count & (count - 1)) == 0) array = realloc(array, (2 * count + 1) * element_size);
  if (array == NULL) front_trap(0, "out of memory");
  return array;
}

void front_add_source(void *name, int32_t first_line) {
  sources = front_make_room(sources, source_count, sizeof *sources);
  sources[source_count++] = (struct source){name, first_line};
}

void front_set_trap_status(int32_t status) { trap_status = status; }

void front_exit(int32_t status) {
  if (fflush(stdout) != 0 || ferror(stdout)) front_trap(0, "cannot write the output");
  exit(status & 255);
}

/* Keeps the two streams in order when they go to one place, although both are buffered. */
FILE *front_stream(int32_t descriptor) {
  static FILE *latest;
  FILE *stream = descriptor == STDERR_FILENO ? stderr : stdout;
  if (latest != stream) fflush(stream == stdout ? stderr : stdout);
  return latest = stream;
}

void front_start_report(int32_t line) {
  fflush(stdout);
  size_t file = 0;
  while (file + 1 < source_count && sources[file + 1].first_line <= line) file++;
  if (source_count > 0) fprintf(stderr, "%s:", sources[file].name);
  if (line > 0) fprintf(stderr, "%d:", (int)(line - sources[file].first_line + 1));
}

_Noreturn void front_end_report(void) {
  fputc('\n', stderr);
  _exit(trap_status);
}

_Noreturn void front_trap(int32_t line, void *message) {
  front_start_report(line);
  fprintf(stderr, " runtime error: %s", (char *)message);
  front_end_report();
}

_Noreturn void front_trap_index(int32_t line, int32_t index, int32_t length) {
  char message[96];
  snprintf(message, sizeof message, "index %d is out of range for length %d", (int)index, (int)length);
  front_trap(line, message);
}

_Noreturn void front_trap_array_size(int32_t line, int32_t size) {
  char message[64];
  snprintf(message, sizeof message, "negative array size %d", (int)size);
  front_trap(line, message);
}

/* A fault just past the end of the stack is an overflow. Any other comes from `extern` code, and
 * is left to kill the program when the faulting instruction runs again. */
static void on_fault(int number, siginfo_t *fault, void *context) {
  (void)context;
  uintptr_t depth = (uintptr_t)front_stack_base - (uintptr_t)fault->si_addr;
  if (depth <= stack_size + 2 * GUARD_SIZE) front_trap(0, "stack overflow");
  fflush(stdout);
  signal(number, SIG_DFL);
}

static void catch_stack_overflow(void) {
  static char handler_stack[1 << 17];
  stack_t stack = {.ss_sp = handler_stack, .ss_size = sizeof handler_stack};
  sigaltstack(&stack, NULL);
  struct sigaction action;
  memset(&action, 0, sizeof action);
  action.sa_sigaction = on_fault;
  action.sa_flags = SA_SIGINFO | SA_ONSTACK;
  sigaction(SIGSEGV, &action, NULL);
  sigaction(SIGBUS, &action, NULL);
}

static void *run_program(void *unused) {
  /* Called through a volatile pointer, the program is not inlined, and all its frames lie below. */
  void (*volatile program)(void) = front_main;
  front_stack_base = (char *)&program;
  catch_stack_overflow();
  /* Held from the start, the lock costs each later write next to nothing. */
  flockfile(stdout);
  program();
  front_exit(EXIT_SUCCESS);
  front_stack_base = NULL;
  return unused;
}

int main(int count, char **arguments) {
  (void)count;
  front_arguments = arguments;
  static char output_buffer[1 << 16], error_buffer[1 << 10];
  setvbuf(stderr, error_buffer, _IOLBF, sizeof error_buffer);
  setvbuf(stdout, output_buffer, isatty(STDOUT_FILENO) ? _IOLBF : _IOFBF, sizeof output_buffer);
  pthread_attr_t attributes;
  pthread_attr_init(&attributes);
  pthread_attr_setguardsize(&attributes, GUARD_SIZE);
  for (; stack_size >= SMALLEST_STACK; stack_size /= 2) {
    pthread_t thread;
    pthread_attr_setstacksize(&attributes, stack_size);
    if (pthread_create(&thread, &attributes, run_program, NULL) == 0) return pthread_join(thread, NULL);
  }
  front_trap(0, "out of memory");
}
