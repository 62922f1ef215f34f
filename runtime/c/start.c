/* Starting, stopping and trapping. */
#include "runtime.h"

#include <unistd.h>

void front_main(void);

char *front_stack_base, *front_stack_limit, **front_arguments;
/* Unoptimised code passes pointers through these; see `mir/src/passes/dead_locals.rs`. */
uint64_t front_carrier0, front_carrier1, front_carrier2, front_carrier3;
int32_t front_calling_line;
static int trap_status = EXIT_FAILURE;
static int32_t reported_line;

/* Lines are numbered through all the source files in turn. */
static struct source {
  const char *name;
  int32_t first_line;
} *sources;
static size_t source_count;

/* The room doubles whenever the count reaches a power of two. */
void *front_make_room(void *array, size_t count, size_t element_size) {
  if ((count & (count - 1)) == 0) array = realloc(array, (2 * count + 1) * element_size);
  if (array == NULL) front_out_of_memory();
  return array;
}

void front_add_source(void *name, int32_t first_line) {
  sources = front_make_room(sources, source_count, sizeof *sources);
  sources[source_count++] = (struct source){name, first_line};
}

void front_set_trap_status(int32_t status) { trap_status = status; }

void front_exit(int32_t status) {
  front_flush();
  exit(status & 255);
}

static size_t source_of(int32_t line) {
  size_t file = 0;
  while (file + 1 < source_count && sources[file + 1].first_line <= line) file++;
  return file;
}

/* Where the program has called Go's library. Ask for the file only if the line is not 0. */
int32_t front_caller_line(void) {
  return front_calling_line > 0 ? front_calling_line - sources[source_of(front_calling_line)].first_line + 1 : 0;
}

void *front_caller_file(void) { return (void *)sources[source_of(front_calling_line)].name; }

void front_start_report(int32_t line) {
  size_t file = source_of(line);
  reported_line = line;
  if (source_count > 0) {
    front_put_text(FRONT_ERR, sources[file].name);
    front_put_text(FRONT_ERR, ":");
  }
  if (line > 0) front_put_numbers(FRONT_ERR, "%d:", (int)(line - sources[file].first_line + 1));
}

_Noreturn void front_end_report_at(int32_t line) {
  front_put_text(FRONT_ERR, "\n");
  front_write_trace(line);
  _exit(trap_status);
}

_Noreturn void front_end_report(void) { front_end_report_at(reported_line); }

_Noreturn void front_trap(int32_t line, void *message) {
  front_start_report(line);
  front_put_text(FRONT_ERR, " runtime error: ");
  front_put_text(FRONT_ERR, message);
  front_end_report();
}

_Noreturn void front_out_of_memory(void) { front_trap(0, "out of memory"); }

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

void front_run_program(void) {
  /* Called through a volatile pointer, the program is not inlined, and all its frames lie below. */
  void (*volatile program)(void) = front_main;
  front_stack_base = (char *)&program;
  program();
  front_exit(EXIT_SUCCESS);
  front_stack_base = NULL;
}

int main(int count, char **arguments) {
  (void)count;
  front_arguments = arguments;
  front_open_streams();
  front_launch();
  return EXIT_SUCCESS;
}
