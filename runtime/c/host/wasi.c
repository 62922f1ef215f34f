/* What is particular to WebAssembly under WASI. It has no threads, no signals and no `setjmp`. */
#include "runtime.h"

enum { WASM_PAGE = 64 << 10 };

/* Compiled code reads this after each call that may panic; see `mir/src/passes/unwinding.rs`. */
bool front_is_unwinding;

/* The host takes memory from the system only as it is touched. */
void *front_reserve(size_t size) {
  size_t first_page = __builtin_wasm_memory_grow(0, (size + WASM_PAGE - 1) / WASM_PAGE);
  return first_page == SIZE_MAX ? NULL : (void *)(first_page * WASM_PAGE);
}

bool front_commit(void *start, size_t size) {
  (void)start, (void)size;
  return true;
}

bool front_shrink_stack(void) { return false; }

/* WebAssembly's locals cannot be read from outside their function. The roots that compiled code keeps
 * on the stack are all that the collector needs; see `mir/src/passes/roots.rs`. */
void front_call_with_registers_saved(void (*function)(void)) { function(); }

/* A host that has stopped the program for lack of stack may call this, to have it end as usual. */
__attribute__((export_name("front_stack_overflow"))) void front_stack_overflow(void) {
  __asm__ volatile(".globaltype __stack_pointer, i32\nlocal.get %0\nglobal.set __stack_pointer"
                   :
                   : "r"((uintptr_t)front_stack_base & ~(uintptr_t)15));
  front_trap(0, "stack overflow");
}

/* A host that is about to stop the program may call this, in the middle of anything. */
__attribute__((export_name("front_flush_unless_busy"))) bool front_flush_unless_busy(void) {
  return front_flush_then(NULL);
}

void front_launch(void) { front_run_program(); }
