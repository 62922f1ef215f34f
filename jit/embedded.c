
/* ---- What the runtime needs besides, to run inside `front` ----
 *
 * `build.rs` puts this after the whole runtime, in one file. All of that code keeps its frame pointers, as
 * compiled code does, so the frames on the program's stack form a list. */

#include <dlfcn.h>

/* What the collector reads of a frame, as `backends/src/cranelift/frame.rs` describes it. */
struct stack_map {
  uint64_t filled_roots;
  uint32_t depth, first_unmapped, end;
};

/* The compiler, as `Host` in `src/host.rs` describes it. */
struct host {
  void *compiler;
  void (*entry)(void);
  void *(*compile)(void *compiler, int64_t *count);
  void (*optimise)(void *compiler, int64_t *count);
  void *(*resume)(void *compiler, int64_t *count, uint32_t head);
  struct stack_map (*stack_map)(void *compiler, uintptr_t return_address);
  void (*trace_call)(void *compiler, uintptr_t return_address);
  void (*write_trace)(void *compiler, int32_t line);
  void (*exit)(void *compiler);
};

static struct host host;

static void tell_of_exit(void) { host.exit(host.compiler); }

_Noreturn void run_embedded(const struct host *given, char **arguments) {
  host = *given;
  atexit(tell_of_exit);
  start_runtime(0, arguments);
  abort();
}

void front_main(void) { host.entry(); }

/* ---- Symbols ---- */

struct symbol {
  const char *name;
  void *address;
};

extern const struct symbol symbols_of_runtime[];

/* Naming these makes sure that they are linked, even where nothing can be looked up. */
#define MATH(name) {#name, (void *)&name}
static const struct symbol symbols_of_math[] = {
    MATH(atan),  MATH(atan2), MATH(ceil),  MATH(cos),   MATH(erf),    MATH(erfc),   MATH(expm1), MATH(floor),
    MATH(fma),   MATH(fmod),  MATH(hypot), MATH(lgamma), MATH(log),   MATH(log1p),  MATH(pow),   MATH(rint),
    MATH(round), MATH(sin),   MATH(tan),   MATH(tgamma), MATH(trunc), {NULL, NULL}};

/* The address of something in the runtime, or in the C library, or else NULL. */
void *find_symbol(const char *name) {
  const struct symbol *symbol = strncmp(name, "front_", strlen("front_")) == 0 ? symbols_of_runtime : symbols_of_math;
  while (symbol->name != NULL && strcmp(symbol->name, name) != 0) symbol++;
  return symbol->name != NULL ? symbol->address : dlsym(RTLD_DEFAULT, name);
}

void publish_code(char *start, size_t size) { __builtin___clear_cache(start, start + size); }

/* ---- The operations on bytes. Where there are none, an address may be null. ---- */

void front_move_bytes(void *to, void *from, int64_t size) {
  if (size > 0) memmove(to, from, (size_t)size);
}

void front_clear_bytes(void *start, int64_t size) {
  if (size > 0) memset(start, 0, (size_t)size);
}

int32_t front_compare_bytes(void *left, void *right, int64_t size) { return size > 0 ? memcmp(left, right, (size_t)size) : 0; }

/* ---- Compiling while the program runs; see `mir/src/tiers.rs` ---- */

/* The compiler works on the program's stack. If that is nearly full, it overflows here and not in there. */
static void require_stack(void) {
  uintptr_t lowest = (uintptr_t)__builtin_frame_address(0) - SMALLEST_GUARD;
  (void)*(volatile char *)lowest;
}

void *front_compile(int64_t *count) {
  require_stack();
  return host.compile(host.compiler, count);
}

void front_count_call(int64_t *count) {
  if (--*count >= 0) return;
  require_stack();
  host.optimise(host.compiler, count);
}

void *front_count_round(int64_t *count, uint32_t head) {
  if (--*count >= 0) return NULL;
  require_stack();
  return host.resume(host.compiler, count, head);
}

/* ---- Frames ---- */

struct frame {
  const struct frame *caller;
  uintptr_t return_address;
};

static bool is_frame(const struct frame *frame) {
  uintptr_t address = (uintptr_t)frame;
  return address % sizeof(void *) == 0 && address >= (uintptr_t)stack_limit() &&
         address < (uintptr_t)front_stack_base;
}

static const struct frame *caller_of(const struct frame *frame) {
  return frame->caller > frame && is_frame(frame->caller) ? frame->caller : NULL;
}

/* ---- The collector's view of the stack ---- */

/* Code is never freed, so an address keeps its map. A deep stack has the same few over and over. */
static const struct stack_map *stack_map_at(uintptr_t return_address) {
  enum { REMEMBERED = 1021 };
  static struct remembered {
    uintptr_t return_address;
    struct stack_map map;
  } maps[REMEMBERED];
  struct remembered *entry = &maps[return_address % REMEMBERED];
  if (entry->return_address != return_address) {
    *entry = (struct remembered){return_address, host.stack_map(host.compiler, return_address)};
  }
  return &entry->map;
}

static void mark_from_stack(const void *top, size_t size) {
  (void)top, (void)size;
  const struct frame *callee = __builtin_frame_address(0), *frame;
  for (; (frame = caller_of(callee)) != NULL; callee = frame) {
    const struct stack_map *map = stack_map_at(callee->return_address);
    const uintptr_t *words = (const uintptr_t *)((const char *)frame - map->depth);
    for (uint64_t left = map->filled_roots; left != 0; left &= left - 1) mark_from(&words[__builtin_ctzll(left)], sizeof *words);
    if (map->end > map->first_unmapped) mark_from(&words[map->first_unmapped], (map->end - map->first_unmapped) * sizeof *words);
  }
}

/* ---- Stack traces ---- */

/* After an overflow, the handler is on a stack of its own, and the C library may have been using the frame
 * pointer for something else. But the stack is then full of frames, so the innermost is where a long list starts. */
static const struct frame *innermost_of_full_stack(void) {
  enum { LONG_LIST = 8 };
  for (const char *at = stack_limit(); is_frame((const struct frame *)at); at += sizeof(void *)) {
    const struct frame *frame = (const struct frame *)at;
    for (int length = 0; frame != NULL && length < LONG_LIST; length++) frame = caller_of(frame);
    if (frame != NULL) return (const struct frame *)at;
  }
  return NULL;
}

void front_write_trace(int32_t line) {
  if (front_stack_base == NULL) return;
  const struct frame *frame = __builtin_frame_address(0);
  if (!is_frame(frame)) frame = innermost_of_full_stack();
  for (; frame != NULL; frame = caller_of(frame)) host.trace_call(host.compiler, frame->return_address);
  host.write_trace(host.compiler, line);
}

/* A panic in Go is reported only after the deferred calls, when its frames are gone. So the return addresses of
 * those that it leaves on the way to each guard are kept with it, in a list from the outermost piece inwards. */
struct unwound {
  struct unwound *inner;
  size_t count;
  uintptr_t return_addresses[];
};

static uintptr_t *just_unwound;
static size_t just_unwound_count;

void front_note_unwinding(void *guard) {
  just_unwound_count = 0;
  const struct frame *frame = __builtin_frame_address(0);
  for (; frame != NULL && (uintptr_t)frame < (uintptr_t)guard; frame = caller_of(frame)) {
    just_unwound = front_make_room(just_unwound, just_unwound_count, sizeof *just_unwound);
    just_unwound[just_unwound_count++] = frame->return_address;
  }
}

void *front_keep_unwound(void *inner) {
  size_t size = just_unwound_count * sizeof *just_unwound;
  struct unwound *calls = front_allocate_bytes((int64_t)(sizeof *calls + size), true);
  *calls = (struct unwound){inner, just_unwound_count};
  memcpy(calls->return_addresses, just_unwound, size);
  return calls;
}

void front_trace_unwound(void *outermost) {
  const struct unwound *calls = outermost;
  if (calls == NULL) return;
  front_trace_unwound(calls->inner);
  for (size_t i = 0; i < calls->count; i++) host.trace_call(host.compiler, calls->return_addresses[i]);
}
