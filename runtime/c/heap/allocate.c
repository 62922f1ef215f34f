/* Allocation. It bumps a pointer through a run of free cells, and new memory is always zero.
 *
 * With FRONT_GC_STRESS set in the environment, every allocation collects first. */

enum {
  /* Up to here there is a size class for every multiple of GRAIN, and compiled code allocates inline. */
  LARGEST_INLINE = 256,
  LARGEST_CELL = 32 << 10,
  /* A span of cells has this many bytes, or more if it would otherwise have too few cells. */
  SPAN_BYTES = 32 << 10,
  FEWEST_CELLS = 4
};

static bool is_stressed;

static void collect_if_due(void) {
  if (heap == NULL) {
    is_stressed = getenv("FRONT_GC_STRESS") != NULL;
    reserve_heap();
  }
  if (allowance <= 0 || is_stressed) collect();
}

void front_collect(void) {
  if (heap != NULL) collect();
}

/* Called each time that an allocation finds no room, and before it tries again. The first time it
 * collects. After that it takes addresses from the stack, which matters when those are capped. */
static void make_space(int failures) {
  if (failures > 1) {
    if (!front_shrink_stack()) front_out_of_memory();
    return;
  }
  size_t heap_bytes = used_pages * PAGE_BYTES;
  collect();
  /* A heap that stays nearly full would be collected over and over. */
  if (live_bytes > heap_bytes / 8 * 7) front_shrink_stack();
}

static void *allocate_large(size_t size, bool holds_pointers) {
  collect_if_due();
  struct span *span;
  for (int failures = 1; (span = new_span(size)) == NULL; failures++) make_space(failures);
  span->cell_size = size;
  span->holds_pointers = holds_pointers;
  allowance -= (int64_t)size;
  return span_start(span);
}

static void start_run(size_t pool, char *start, size_t bytes) {
  front_next[pool] = start;
  front_end[pool] = start + bytes;
  allowance -= (int64_t)bytes;
}

/* Moves a pool on to its next run of unmarked cells, if it has one. */
static bool reuse_cells(size_t pool, size_t size) {
  for (struct span *span; (span = pool_spans[pool]) != NULL; pool_spans[pool] = span->next) {
    size_t first = pool_position[pool], cells = (uint32_t)span->extent / (uint32_t)size;
    while (first < cells && is_marked(span, first)) first++;
    size_t end = first;
    while (end < cells && !is_marked(span, end)) end++;
    pool_position[pool] = first < end ? end : 0;
    if (first < end) {
      size_t bytes = (end - first) * size;
      start_run(pool, memset(span_start(span) + first * size, 0, bytes), bytes);
      return true;
    }
  }
  return false;
}

/* Moves a pool on to a new span, if there is room for one. */
static bool add_cells(size_t pool, size_t size) {
  size_t cells = SPAN_BYTES / size > FEWEST_CELLS ? SPAN_BYTES / size : FEWEST_CELLS;
  struct span *span = new_span(cells * size);
  if (span == NULL) return false;
  span->cell_size = size;
  span->reciprocal = (uint32_t)(UINT32_MAX / size + 1);
  span->pool = (uint16_t)pool;
  span->holds_pointers = pool % 2;
  start_run(pool, span_start(span), span->extent);
  return true;
}

/* Rounds `size` up to its class, and returns the class. Past the inline ones, four classes double. */
static size_t size_class(size_t *size) {
  size_t step = GRAIN, class = 0;
  if (*size > LARGEST_INLINE) {
    step = LARGEST_INLINE / 4;
    for (class = LARGEST_INLINE / GRAIN - 4; *size > 8 * step; step *= 2) class += 4;
  }
  size_t steps = step == GRAIN ? (*size + GRAIN - 1) / GRAIN : (*size + step - 1) / step;
  *size = steps * step;
  return class + steps;
}

static void refill(size_t pool, size_t size) {
  collect_if_due();
  for (int failures = 1; !reuse_cells(pool, size) && !add_cells(pool, size); failures++) make_space(failures);
  if (is_stressed) front_end[pool] = front_next[pool] + size;
}

/* One object of `size` bytes. Compiled code comes here when its pool's run is used up. */
void *front_allocate_cell(uint32_t exact_size, bool holds_pointers) {
  size_t size = exact_size;
  if (size > LARGEST_CELL) return allocate_large(size, holds_pointers);
  size_t pool = 2 * size_class(&size) + holds_pointers;
  if (front_next[pool] == front_end[pool]) refill(pool, size);
  front_next[pool] += size;
  return front_next[pool] - size;
}

/* Room for `size` bytes and one more, so that a pointer just past the last keeps them alive. */
void *front_allocate_bytes(int64_t size, bool holds_pointers) {
  if (size < LARGEST_CELL) return front_allocate_cell((uint32_t)size + 1, holds_pointers);
  if ((uint64_t)size > SIZE_MAX / 2) front_out_of_memory();
  return allocate_large((size_t)size + 1, holds_pointers);
}

void *front_allocate(int32_t count, uint32_t size, bool holds_pointers) {
  return front_allocate_bytes((int64_t)count * size, holds_pointers);
}

void *front_new_string(int64_t length, int64_t longest) {
  if (length > longest) front_trap(0, "a string is too long");
  return front_allocate_bytes(length, false);
}

/* The capacity to which a full array of `length` elements grows. */
int32_t front_grown_capacity(int32_t length) {
  if (length == INT32_MAX) front_trap(0, "an array is too long");
  return length < 4 ? 4 : length > INT32_MAX / 2 ? INT32_MAX : 2 * length;
}

/* A copy of `length` elements, with room for `capacity`. */
void *front_reallocate(void *elements, int32_t length, int32_t capacity, uint32_t size, bool holds_pointers) {
  void *copy = front_allocate(capacity, size, holds_pointers);
  return length == 0 ? copy : memcpy(copy, elements, (size_t)length * size);
}
