/* What is particular to Unix.
 *
 * The program runs on a thread of its own, because that is the portable way to get a large stack:
 * in some of our languages recursion is the only loop. */
#include "runtime.h"

#include <pthread.h>
#include <setjmp.h>
#include <signal.h>
#include <sys/mman.h>

enum { STACK_SIZE = 256 << 20, SMALLEST_STACK = 1 << 20, GUARD_SIZE = 1 << 20 };

static size_t stack_size = STACK_SIZE;

void *front_reserve(size_t size) {
  void *memory = mmap(NULL, size, PROT_READ | PROT_WRITE, MAP_PRIVATE | MAP_ANONYMOUS | MAP_NORESERVE, -1, 0);
  return memory == MAP_FAILED ? NULL : memory;
}

/* Once the registers are on the stack, the collector can see every pointer, and so can start at once. */
void front_request_collection(void (*collect)(void)) {
  /* The C library may scramble some of the registers that `setjmp` saves. */
  jmp_buf registers;
  (void)setjmp(registers);
#if defined __GNUC__ && !defined __TINYC__
  __builtin_unwind_init();
#endif
  /* Called through a volatile pointer, it has a frame of its own, below the saved registers. */
  void (*volatile below)(void) = collect;
  below();
  below = NULL;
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

static void *on_large_stack(void *unused) {
  catch_stack_overflow();
  /* Held from the start, the lock costs each later write next to nothing. */
  flockfile(stdout);
  front_run_program();
  return unused;
}

void front_launch(void) {
  pthread_attr_t attributes;
  pthread_attr_init(&attributes);
  pthread_attr_setguardsize(&attributes, GUARD_SIZE);
  for (; stack_size >= SMALLEST_STACK; stack_size /= 2) {
    pthread_t thread;
    pthread_attr_setstacksize(&attributes, stack_size);
    if (pthread_create(&thread, &attributes, on_large_stack, NULL) == 0) pthread_join(thread, NULL);
  }
  front_trap(0, "out of memory");
}
