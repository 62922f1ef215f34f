/* What is particular to WebAssembly under WASI. It has no threads, no signals and no `setjmp`. */
#include "runtime.h"

enum { WASM_PAGE = 64 << 10 };

/* Compiled code reads this after each call that may panic; see `passes/unwinding.rs`. */
bool front_is_unwinding;
/* Compiled code reads this before it allocates; see `passes/roots.rs`. */
bool front_is_collection_due;
static void (*requested_collection)(void);

/* The host takes memory from the system only as it is touched. */
void *front_reserve(size_t size) {
  size_t first_page = __builtin_wasm_memory_grow(0, (size + WASM_PAGE - 1) / WASM_PAGE);
  return first_page == SIZE_MAX ? NULL : (void *)(first_page * WASM_PAGE);
}

/* Locals cannot be scanned, so the collection waits until compiled code has put them on the stack. */
void front_request_collection(void (*collect)(void)) {
  requested_collection = collect;
  front_is_collection_due = true;
}

void front_collect(void) {
  front_is_collection_due = false;
  requested_collection();
}

/* A host that has stopped the program for lack of stack may call this, to have it end as usual. */
__attribute__((export_name("front_stack_overflow"))) void front_stack_overflow(void) {
  __asm__ volatile(".globaltype __stack_pointer, i32\nlocal.get %0\nglobal.set __stack_pointer"
                   :
                   : "r"((uintptr_t)front_stack_base & ~(uintptr_t)15));
  front_trap(0, "stack overflow");
}

void front_launch(void) { front_run_program(); }
