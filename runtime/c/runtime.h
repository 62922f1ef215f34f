/* The runtime: what its parts share.
 *
 * Every function that compiled code calls is listed, with its type, in `mir/src/services.rs`. All that
 * other files can see begins with `front_`, so nothing clashes with the C library. `--emit=c` puts the
 * runtime in one file with the program, so no name here may start as the program's do, with `name` or `line`. */

#ifndef _DEFAULT_SOURCE
#define _DEFAULT_SOURCE
#endif

/* A fortified `longjmp` refuses to go to another stack, as a switch of goroutines must. */
#undef _FORTIFY_SOURCE

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum { FRONT_DIGITS_SIZE = 24, FRONT_REAL_SIZE = 512 };

/* The top of the stack that is in use, which grows down from here. */
extern char *front_stack_base;
/* How far it may grow, if it is a goroutine's. On the program's own, this is NULL. */
extern char *front_stack_limit;
/* If there are goroutines: gives the frames of all but the running one to `mark`, and returns their size. */
extern size_t (*front_mark_other_stacks)(void (*mark)(const void *start, size_t size));

/* The command line, with NULL after it. */
extern char **front_arguments;

/* While Go's library runs: the line of the program that has called it, or 0. */
extern int32_t front_calling_line;

/* Runs the program on the current stack, and exits. */
void front_run_program(void);

/* ---- What each file in `host/` defines ---- */

/* Calls `front_run_program` on a large stack. */
void front_launch(void);
/* A range of `size` addresses that nothing else will use, or NULL. */
void *front_reserve(size_t size);
/* Makes a part of that range usable, if the system allows it. It reads as zero. */
bool front_commit(void *start, size_t size);
/* Gives up addresses that the stack is not using, if that would leave more for the heap. */
bool front_shrink_stack(void);
/* Whether the system allows the program only so many addresses. */
bool front_has_address_cap(void);
/* Calls `function` with all that is in the registers on the stack. */
void front_call_with_registers_saved(void (*function)(void));

/* ---- What `go/files.c` and its part in `host/` share ---- */

/* Whether the program may name files. If not, this sets `errno`. */
bool front_can_use_paths(void);
/* A call's result as Go's library wants it: itself, or if it is negative, minus Linux's number for `errno`. */
int64_t front_outcome(int64_t result);
/* The permission bits of a file that has this `st_mode`. */
uint32_t front_permissions(uint32_t mode);

/* ---- Streams ---- */

/* The descriptors of the standard output and the standard error. */
enum { FRONT_OUT = 1, FRONT_ERR = 2 };

void front_open_streams(void);
void front_put(int32_t to, const void *start, size_t count);
void front_put_text(int32_t to, const char *text);
/* As `printf`, for text that is shorter than FRONT_REAL_SIZE. */
void front_put_numbers(int32_t to, const char *format, ...);
void front_flush(void);
/* For a signal's handler. If a flush was interrupted, this gives false, and that one calls `last_step`. */
bool front_flush_then(void (*last_step)(void));
/* After a read or a write has failed: whether it only came too early. If so, this waits for its time. */
bool front_should_retry(int32_t descriptor);

/* ---- Stack traces ---- */

/* Only a program that runs inside `front` has them; see `jit/embedded.c`. */
#ifdef FRONT_EMBEDDED
/* Writes the calls that are open. The error was at `line`, or with 0 at one that is unknown. */
void front_write_trace(int32_t line);
/* Remembers the calls that a panic is about to leave: those whose frames lie below `guard`. */
void front_note_unwinding(void *guard);
#else
#define front_write_trace(line) (void)(line)
#define front_note_unwinding(guard) (void)(guard)
#endif

/* ---- The rest ---- */

/* Starts a panic in Go. Without `longjmp` it returns, and so must its caller. */
#ifdef __wasi__
#define FRONT_UNWINDS
#else
#define FRONT_UNWINDS _Noreturn
#endif
FRONT_UNWINDS void front_panic(int32_t line, void *message);

/* Flushes the output, reports a run-time error and exits. A line of 0 is unknown. */
_Noreturn void front_trap(int32_t line, void *message);
_Noreturn void front_out_of_memory(void);
/* Ends the last line of such a report, adds a stack trace if there is one, and exits. */
_Noreturn void front_end_report_at(int32_t line);

/* Makes room for one more element in an array from `malloc` that has `count`. */
void *front_make_room(void *array, size_t count, size_t element_size);

/* Writes a number's digits so that they finish at `end`, and returns where they start. */
char *front_format_integer(char *end, uint64_t magnitude, bool is_negative);

/* Formats a real as `printf` does, except that a NaN never has a sign. */
void front_format_real(char *buffer, const char *format, double value);

/* Writes the fewest digits that read back as `magnitude`, and returns how many precede the point. */
int front_shortest_digits(char *digits, double magnitude);

/* Pads with zeros on either side, and leaves the point out if nothing follows it. */
void front_print_digits(const char *digits, int point);

void front_print_byte(uint8_t byte);
void front_print_signed(int64_t value);
int32_t front_read_byte(void);
int64_t front_read(void *buffer, int64_t room);
void front_exit(int32_t status);

void front_add_root(void *global);
void *front_allocate_cell(uint32_t size, bool holds_pointers);
void *front_allocate_bytes(int64_t size, bool holds_pointers);
void *front_allocate(int32_t count, uint32_t size, bool holds_pointers);
void *front_new_string(int64_t length, int64_t longest);
void *front_reallocate(void *elements, int32_t length, int32_t capacity, uint32_t size, bool holds_pointers);
