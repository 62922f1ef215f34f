/* The collector: it marks what is reachable, and frees the spans in which nothing is.
 *
 * Marking is conservative: any word on the stack, in a root or in an object that may hold pointers
 * keeps alive the cell that it points into. */

enum {
  /* Each size class has two pools: an even one without pointers, and an odd one with them. */
  POOL_COUNT = 2 * 64,
  SMALLEST_ALLOWANCE = 4 << 20,
  /* A longer object is scanned in pieces, so that what it points to is not all queued at once. */
  LONGEST_SCAN = 4 << 10
};

struct range {
  const char *start, *end;
};

struct ranges {
  struct range *items;
  size_t count, capacity;
};

/* For each pool, the run of free cells that is being handed out. Compiled code uses these too. */
char *front_next[POOL_COUNT], *front_end[POOL_COUNT];

/* For each pool, the spans that have free cells, and the first cell not yet tried in the first. */
static struct span *pool_spans[POOL_COUNT];
static size_t pool_position[POOL_COUNT];

/* The bytes that the last collection found alive. */
static size_t live_bytes;
/* How many more bytes may be handed out before the next collection. */
static int64_t allowance = SMALLEST_ALLOWANCE;
static struct ranges roots, unscanned;

static uint64_t *marks_of(const struct span *span) { return marks + (size_t)(span - spans) * MARK_WORDS_PER_PAGE; }

static bool is_marked(const struct span *span, size_t cell) { return marks_of(span)[cell / 64] >> cell % 64 & 1; }

static void grow_ranges(struct ranges *ranges) {
  ranges->capacity = 2 * ranges->capacity + 4096;
  struct range *items;
  while ((items = realloc(ranges->items, ranges->capacity * sizeof *items)) == NULL) {
    if (!front_shrink_stack()) front_out_of_memory();
  }
  ranges->items = items;
}

static inline void push_range(struct ranges *ranges, const void *start, size_t size) {
  if (ranges->count == ranges->capacity) grow_ranges(ranges);
  ranges->items[ranges->count++] = (struct range){start, (const char *)start + size};
}

void front_add_roots(void *start, int64_t size) { push_range(&roots, start, (size_t)size); }

void front_add_root(void *global) { front_add_roots(global, sizeof(void *)); }

/* Marks whatever lies at `offset` in the heap, and queues it to be scanned. */
static inline void mark(size_t offset) {
  /* For a free page this entry is out of date. The span that it names is then free, or ends sooner. */
  size_t first_page = first_page_of[offset / PAGE_BYTES];
  struct span *span = &spans[first_page];
  size_t inside = offset - first_page * PAGE_BYTES;
  if (inside >= span->extent) return;
  size_t cell = (size_t)((uint64_t)inside * span->reciprocal >> 32);
  uint64_t *word = &marks[first_page * MARK_WORDS_PER_PAGE + cell / 64], bit = (uint64_t)1 << cell % 64;
  if (*word & bit) return;
  *word |= bit;
  span->marked_count++;
  if (span->holds_pointers) {
    push_range(&unscanned, heap + first_page * PAGE_BYTES + cell * span->cell_size, span->cell_size);
  }
}

static void mark_from(const void *start, size_t size) {
  const uintptr_t heap_start = (uintptr_t)heap, heap_size = used_pages * PAGE_BYTES;
  push_range(&unscanned, start, size);
  while (unscanned.count > 0) {
    struct range range = unscanned.items[--unscanned.count];
    if (range.end - range.start > LONGEST_SCAN) {
      range.end = unscanned.items[unscanned.count++].start += LONGEST_SCAN;
    }
    for (const char *at = range.start; at + sizeof(uintptr_t) <= range.end; at += sizeof(uintptr_t)) {
      uintptr_t word;
      memcpy(&word, at, sizeof word);
      if (word - heap_start < heap_size) mark(word - heap_start);
    }
  }
}

/* Code that runs inside `front` says which words of its frames matter; see `jit/embedded.c`. */
#ifdef FRONT_EMBEDDED
static void mark_from_stack(const void *top, size_t size);
#else
#define mark_from_stack mark_from
#endif

size_t (*front_mark_other_stacks)(void (*mark)(const void *start, size_t size));

/* Marks all that is reachable, and returns the size of the stack and the other roots. */
static size_t mark_from_roots(void) {
  volatile uintptr_t stack_top = (uintptr_t)&stack_top;
  size_t total = (uintptr_t)front_stack_base - stack_top;
  mark_from_stack((const void *)stack_top, total);
  if (front_mark_other_stacks != NULL) total += front_mark_other_stacks(mark_from);
  for (size_t i = 0; i < roots.count; i++) {
    size_t size = (size_t)(roots.items[i].end - roots.items[i].start);
    mark_from(roots.items[i].start, size);
    total += size;
  }
  return total;
}

static void clear_marks(void) {
  for (struct span *span = spans; span < spans + used_pages; span += span->page_count) {
    if (span->marked_count == 0) continue;
    memset(marks_of(span), 0, round_up(span->extent / span->cell_size, 64) / 8);
    span->marked_count = 0;
  }
}

/* Joins the spans with nothing marked into free runs, and gives those with free cells to their pools.
 * The cells themselves are not visited: allocation finds the free ones from the marks. */
static void sweep(void) {
  for (size_t pool = 0; pool < POOL_COUNT; pool++) {
    front_next[pool] = front_end[pool] = NULL;
    pool_spans[pool] = NULL;
    pool_position[pool] = 0;
  }
  memset(free_runs, 0, sizeof free_runs);
  live_bytes = 0;
  struct span *free_from = spans;
  for (struct span *span = spans; span < spans + used_pages; span += span->page_count) {
    if (span->marked_count == 0) {
      span->extent = 0;
      continue;
    }
    if (free_from < span) add_free_run(free_from, (size_t)(span - free_from));
    free_from = span + span->page_count;
    size_t marked_bytes = span->marked_count * span->cell_size;
    live_bytes += marked_bytes;
    if (marked_bytes < span->extent) {
      span->next = pool_spans[span->pool];
      pool_spans[span->pool] = span;
    }
  }
  used_pages = (size_t)(free_from - spans);
}

/* The next collection comes when as much has been allocated as this one had to look at. So the time
 * spent collecting stays in proportion to what is allocated. */
static void mark_and_sweep(void) {
  clear_marks();
  size_t root_bytes = mark_from_roots();
  sweep();
  size_t scanned = root_bytes + live_bytes;
  allowance = scanned > SMALLEST_ALLOWANCE ? (int64_t)scanned : SMALLEST_ALLOWANCE;
}

static void collect(void) { front_call_with_registers_saved(mark_and_sweep); }
