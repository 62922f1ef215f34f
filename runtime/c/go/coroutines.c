/* The stacks of goroutines, and switching between them. The package `runtime` decides which one runs.
 *
 * A stack for each goroutine would have to be small, and without a guard, since a process may have only some 65,000
 * mappings. So all but the main one take turns on a few large stacks, the lanes. One that is not running stays on its
 * lane until another needs that, and only then is the part that it uses copied out. It always comes back to the same
 * addresses, and escape analysis lets no other goroutine point into it, so nothing can tell that it was away. */

#include "runtime.h"

#ifdef __wasi__

void *front_new_coroutine(void (*entry)(void), void *environment) {
  (void)entry, (void)environment;
  return NULL;
}

void *front_running_coroutine(void) { return NULL; }

void front_switch(void *next, bool has_finished) { (void)next, (void)has_finished; }

#else

#include <setjmp.h>
#include <sys/mman.h>
#if defined __APPLE__ && !defined _XOPEN_SOURCE
#define _XOPEN_SOURCE
#endif
#include <ucontext.h>

enum { LANE_COUNT = 8, LARGEST_LANE = 256 << 20, SMALLEST_LANE = 4 << 20, LANE_GUARD = 16 << 20 };

struct lane {
  /* It grows down from `base` to `limit`. The program's own stack has no `limit` here. */
  char *base, *limit;
  /* The coroutine whose frames are on it now. */
  struct coroutine *occupant;
  /* A jump here runs `start_up` at the top of the lane. */
  jmp_buf top;
  void (*volatile start_up)(void);
};

struct coroutine {
  jmp_buf registers;
  /* NULL until it first runs. */
  struct lane *lane;
  void (*entry)(void *environment);
  /* While it is not running, its frames take this many bytes below the base of its lane. */
  size_t depth;
  /* They are in `copy` while another has the lane. */
  char *copy;
  size_t copy_room;
  struct coroutine *previous, *next;
};

/* A stack cannot be replaced by code that runs on it, so that is done on `side_lane`. */
static struct lane main_lane, side_lane, lanes[LANE_COUNT];
/* It heads a ring of all that have not finished. */
static struct coroutine main_coroutine;
static struct coroutine *running = &main_coroutine;

/* ---- Lanes ---- */

static struct lane *lane_being_made;
static jmp_buf lane_is_made;

static void at_top_of_lane(void) {
  if (_setjmp(lane_being_made->top) == 0) _longjmp(lane_is_made, 1);
  lane_being_made->start_up();
}

/* `setcontext` makes a system call, so it is used only to get onto the lane for the first time. */
static bool make_lane(struct lane *lane, size_t size, void (*start_up)(void)) {
  size_t guard = size / 4 < LANE_GUARD ? size / 4 : LANE_GUARD;
  char *memory = mmap(NULL, guard + size, PROT_READ | PROT_WRITE, MAP_PRIVATE | MAP_ANONYMOUS | MAP_NORESERVE, -1, 0);
  if (memory == MAP_FAILED || mprotect(memory, guard, PROT_NONE) != 0) return false;
  lane->limit = memory + guard;
  lane->base = lane->limit + size;
  lane->start_up = start_up;
  static ucontext_t context;
  getcontext(&context);
  context.uc_stack.ss_sp = lane->limit;
  context.uc_stack.ss_size = size;
  makecontext(&context, at_top_of_lane, 0);
  lane_being_made = lane;
  if (_setjmp(lane_is_made) == 0) setcontext(&context);
  return true;
}

static _Noreturn void go_to_top(struct lane *lane) {
  lane_being_made = lane;
  _longjmp(lane->top, 1);
}

static void start_coroutine(void) { running->entry(NULL); }

/* Under a cap on addresses there may be only one lane, and a small one. */
static struct lane *choose_lane(void) {
  static size_t count, most = LANE_COUNT, turn;
  for (size_t i = 0; i < count; i++) {
    if (lanes[i].occupant == NULL) return &lanes[i];
  }
  if (count < most && !front_has_address_cap() && make_lane(&lanes[count], LARGEST_LANE, start_coroutine)) return &lanes[count++];
  if (count == 0) {
    while (!make_lane(&lanes[0], 4 * SMALLEST_LANE, start_coroutine)) {
      if (!front_shrink_stack()) front_out_of_memory();
    }
    count = 1;
  }
  most = count;
  return &lanes[turn++ % count];
}

/* ---- Switching ---- */

static void evict(struct coroutine *coroutine) {
  if (coroutine->copy_room < coroutine->depth) {
    free(coroutine->copy);
    coroutine->copy_room = coroutine->depth + coroutine->depth / 4;
    coroutine->copy = malloc(coroutine->copy_room);
    if (coroutine->copy == NULL) front_out_of_memory();
  }
  memcpy(coroutine->copy, coroutine->lane->base - coroutine->depth, coroutine->depth);
}

/* Puts the frames of `running` on its lane, if they are not there, and goes on with it. */
static void resume(void) {
  struct lane *lane = running->lane;
  if (lane->occupant != running) {
    if (lane->occupant != NULL) evict(lane->occupant);
    if (running->depth > 0) memcpy(lane->base - running->depth, running->copy, running->depth);
    lane->occupant = running;
  }
  front_stack_base = lane->base;
  front_stack_limit = lane->limit;
  if (running->depth == 0) go_to_top(lane);
  _longjmp(running->registers, 1);
}

static void note_depth(void) {
  volatile char below_caller;
  running->depth = ((uintptr_t)running->lane->base - (uintptr_t)&below_caller) / sizeof(void *) * sizeof(void *);
}

/* Returns when some other coroutine switches back, which never happens if this one has finished. */
void front_switch(void *next, bool has_finished) {
  /* Called through a volatile pointer, it has a frame of its own, below this one. */
  static void (*const volatile measure)(void) = note_depth;
  struct lane *own_lane = running->lane;
  if (has_finished) {
    own_lane->occupant = NULL;
    running->previous->next = running->next;
    running->next->previous = running->previous;
    free(running->copy);
    free(running);
  } else {
    measure();
    if (_setjmp(running->registers) != 0) return;
  }
  running = next;
  if (running->lane == NULL) running->lane = choose_lane();
  if (running->lane == own_lane) go_to_top(&side_lane);
  resume();
}

/* ---- What else the runtime asks ---- */

/* The registers of one that is not running hold nothing that its frames do not; see `mir/src/passes/roots.rs`. */
static size_t mark_other_stacks(void (*mark)(const void *start, size_t size)) {
  size_t total = 0;
  struct coroutine *each = &main_coroutine;
  do {
    if (each != running && each->depth > 0) {
      mark(each->lane->occupant == each ? each->lane->base - each->depth : each->copy, each->depth);
      total += each->depth;
    }
    each = each->next;
  } while (each != &main_coroutine);
  return total;
}

static void prepare_coroutines(void) {
  main_lane.base = front_stack_base;
  main_lane.occupant = main_coroutine.previous = main_coroutine.next = &main_coroutine;
  main_coroutine.lane = &main_lane;
  front_mark_other_stacks = mark_other_stacks;
  while (!make_lane(&side_lane, SMALLEST_LANE, resume)) {
    if (!front_shrink_stack()) front_out_of_memory();
  }
}

/* `entry` is a function that captures nothing, and never returns. */
void *front_new_coroutine(void (*entry)(void), void *environment) {
  (void)environment;
  if (main_coroutine.lane == NULL) prepare_coroutines();
  struct coroutine *coroutine = calloc(1, sizeof *coroutine);
  if (coroutine == NULL) front_out_of_memory();
  coroutine->entry = (void (*)(void *))entry;
  coroutine->previous = main_coroutine.previous;
  coroutine->next = &main_coroutine;
  coroutine->previous->next = main_coroutine.previous = coroutine;
  return coroutine;
}

void *front_running_coroutine(void) { return running; }

#endif
