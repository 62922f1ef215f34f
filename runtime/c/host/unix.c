/* What is particular to Unix: addresses, the program's stack, and signals.
 *
 * The program runs on a thread of its own, because that is the portable way to get a large stack:
 * in some of our languages recursion is the only loop. */

#include "runtime.h"

#include <pthread.h>
#include <setjmp.h>
#include <signal.h>
#include <sys/mman.h>
#include <sys/resource.h>
#include <unistd.h>
#ifdef __GLIBC__
#include <malloc.h>
#endif

/* Cranelift's frames are larger than those of an optimising C compiler, and must go as deep. */
#ifdef FRONT_EMBEDDED
enum { LARGEST_STACK = 512 << 20 };
#else
enum { LARGEST_STACK = 256 << 20 };
#endif
enum { SMALLEST_STACK = 4 << 20, SMALLEST_GUARD = 1 << 20 };

/* The stack grows down from `stack_end`. Below it lies a guard, which faults when it is touched. */
static char *stack_end;
static size_t stack_size = LARGEST_STACK;

/* ---- Addresses ---- */

/* Whether the heap's addresses are mapped only as it grows. */
static bool is_mapped_in_steps;

static void *map(void *where, size_t size) {
  void *memory = mmap(where, size, PROT_READ | PROT_WRITE, MAP_PRIVATE | MAP_ANONYMOUS | MAP_NORESERVE, -1, 0);
  return memory == MAP_FAILED ? NULL : memory;
}

/* Under a cap on addresses, only what is mapped counts. So the heap is then put where nothing else
 * will be, halfway down from the stack, and is mapped piece by piece. */
void *front_reserve(size_t size) {
  enum { ALIGNMENT = 1 << 30 };
  void *memory = map(NULL, size);
  is_mapped_in_steps = memory == NULL;
  return is_mapped_in_steps ? (void *)((uintptr_t)stack_end / 2 / ALIGNMENT * ALIGNMENT) : memory;
}

bool front_commit(void *start, size_t size) {
  if (!is_mapped_in_steps) return true;
  void *memory = map(start, size);
  if (memory != NULL && memory != start) munmap(memory, size);
  return memory == start;
}

bool front_has_address_cap(void) {
  struct rlimit cap;
  return getrlimit(RLIMIT_AS, &cap) == 0 && cap.rlim_cur != RLIM_INFINITY;
}

/* ---- The stack ---- */

/* The lowest address of the stack that is in use. */
static char *stack_limit(void) { return front_stack_limit != NULL ? front_stack_limit : stack_end - stack_size; }

/* No frame may be larger than this, or it could step over the guard; see `mir/src/ir/builder.rs`. */
static size_t guard_size(size_t stack) { return stack / 16 > SMALLEST_GUARD ? stack / 16 : SMALLEST_GUARD; }

static char *guard_start(size_t stack) { return stack_end - stack - guard_size(stack); }

static bool map_stack(void) {
  char *start = map(NULL, guard_size(stack_size) + stack_size);
  if (start == NULL) return false;
  stack_end = start + guard_size(stack_size) + stack_size;
  return mprotect(start, guard_size(stack_size), PROT_NONE) == 0;
}

bool front_shrink_stack(void) {
  size_t half = stack_size / 2, in_use = (uintptr_t)stack_end - (uintptr_t)&half;
  if (!is_mapped_in_steps || front_stack_limit != NULL || half < SMALLEST_STACK || half < in_use + SMALLEST_GUARD) return false;
  if (mprotect(guard_start(half), guard_size(half), PROT_NONE) != 0) return false;
  munmap(guard_start(stack_size), (size_t)(guard_start(half) - guard_start(stack_size)));
  stack_size = half;
  return true;
}

void front_call_with_registers_saved(void (*function)(void)) {
  /* The C library may scramble some of the registers that `setjmp` saves. The rest of the buffer is
   * cleared, or what earlier calls left there would be taken for pointers. */
  jmp_buf registers;
  memset(&registers, 0, sizeof registers);
  (void)_setjmp(registers);
#if defined __GNUC__ && !defined __TINYC__
  __builtin_unwind_init();
#endif
  /* Called through a volatile pointer, it has a frame of its own, below the saved registers. */
  void (*volatile below)(void) = function;
  below();
  below = NULL;
}

/* ---- Signals ---- */

/* The signals by which a user or a judge asks a program to stop. */
static const int stop_signals[] = {SIGINT, SIGTERM, SIGHUP, SIGXCPU};
static volatile sig_atomic_t fatal_signal;
static sigset_t inherited_mask;

static void set_handler(int number, void (*handler)(int, siginfo_t *, void *)) {
  struct sigaction action;
  memset(&action, 0, sizeof action);
  action.sa_sigaction = handler;
  action.sa_flags = SA_SIGINFO | SA_ONSTACK | SA_NODEFER;
  sigaction(number, &action, NULL);
}

static void die_by_signal(void) {
  signal(fatal_signal, SIG_DFL);
  raise(fatal_signal);
}

static void on_alarm(int number, siginfo_t *cause, void *context) {
  (void)number, (void)cause, (void)context;
  die_by_signal();
}

/* Writes out what was printed, and then lets the signal end the program. If nobody reads the
 * output, the alarm ends the wait. */
static void on_stop(int number, siginfo_t *cause, void *context) {
  (void)cause, (void)context;
  if (fatal_signal != 0) return;
  fatal_signal = number;
  set_handler(SIGALRM, on_alarm);
  alarm(1);
  front_flush_then(die_by_signal);
}

/* A fault in the guard is an overflow. Any other comes from `extern` code. */
static void on_fault(int number, siginfo_t *fault, void *context) {
  (void)context;
  uintptr_t address = (uintptr_t)fault->si_addr;
  if (address < (uintptr_t)front_stack_base && address + 2 * guard_size(stack_size) >= (uintptr_t)stack_limit()) {
    front_trap(0, "stack overflow");
  }
  fatal_signal = number;
  signal(number, SIG_DFL);
  front_flush_then(die_by_signal);
}

static void catch_signals(void) {
  static char handler_stack[1 << 17];
  stack_t stack = {.ss_sp = handler_stack, .ss_size = sizeof handler_stack};
  sigaltstack(&stack, NULL);
  set_handler(SIGSEGV, on_fault);
  set_handler(SIGBUS, on_fault);
  for (size_t i = 0; i < sizeof stop_signals / sizeof *stop_signals; i++) {
    struct sigaction inherited;
    sigaction(stop_signals[i], NULL, &inherited);
    if (inherited.sa_handler != SIG_IGN) set_handler(stop_signals[i], on_stop);
  }
  pthread_sigmask(SIG_SETMASK, &inherited_mask, NULL);
}

/* ---- Starting ---- */

static void *on_large_stack(void *unused) {
  catch_signals();
  /* Held from the start, the lock costs each write of `extern` code next to nothing. */
  flockfile(stdout);
  front_run_program();
  return unused;
}

void front_launch(void) {
#ifdef __GLIBC__
  /* Otherwise the thread's first `malloc` takes 64 MB of addresses. */
  mallopt(M_ARENA_MAX, 1);
#endif
  /* Under a cap the stack starts with half the addresses at most, and gives way if the heap needs more. */
  struct rlimit cap = {RLIM_INFINITY, RLIM_INFINITY};
  getrlimit(RLIMIT_AS, &cap);
  while (stack_size > SMALLEST_STACK && stack_size > cap.rlim_cur / 2) stack_size /= 2;
  while (!map_stack()) {
    if (stack_size == SMALLEST_STACK) front_out_of_memory();
    stack_size /= 2;
  }

  /* This thread only waits. With its signals blocked, they all go to the program's. */
  sigset_t all;
  sigfillset(&all);
  pthread_sigmask(SIG_SETMASK, &all, &inherited_mask);
  pthread_t thread;
  pthread_attr_t attributes;
  pthread_attr_init(&attributes);
  pthread_attr_setstack(&attributes, stack_end - stack_size, stack_size);
  if (pthread_create(&thread, &attributes, on_large_stack, NULL) != 0) front_trap(0, "cannot start a thread");
  pthread_join(thread, NULL);
}
