/* The garbage-collected heap: mark and sweep, and nothing moves.
 *
 * The heap is one range of addresses, cut into blocks. A block holds cells of one size, or is part
 * of one large object. Allocation bumps a pointer through a run of free cells; runs are found from
 * the mark bits when they are needed, so there is no sweep over cells.
 *
 * Marking is conservative: any word on the stack, in a root or in an object that may hold pointers
 * keeps alive the cell that it points into. New memory is always zero.
 *
 * With FRONT_GC_STRESS set in the environment, every allocation collects first. */

#include "runtime.h"

enum {
  BLOCK_SIZE = 32 << 10,
  GRAIN = 8,
  /* Up to here there is a size class for every multiple of GRAIN, and compiled code allocates inline. */
  LARGEST_INLINE = 256,
  LARGEST_CELL = 8 << 10,
  /* Each size class has two pools: an even one without pointers, and an odd one with them. */
  POOL_COUNT = 2 * 56,
  SMALLEST_ALLOWANCE = 4 << 20
};

enum block_state { BLOCK_FREE, BLOCK_CELLS, BLOCK_LARGE_HEAD, BLOCK_LARGE_TAIL };

struct block {
  uint8_t state;
  bool holds_pointers;
  uint16_t pool;
  /* Multiplying an offset by this, and dropping 32 bits, divides it by `size`. */
  uint32_t reciprocal;
  /* The size of each cell, or of the large object. */
  size_t size;
  /* For cells, the next block of the pool that has free ones. For a tail, the head. */
  struct block *link;
  size_t marked_count;
  uint64_t marks[BLOCK_SIZE / GRAIN / 64];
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

/* For each pool, the blocks that have free cells, and the first cell not yet tried in the first. */
static struct block *pool_blocks[POOL_COUNT];
static size_t pool_position[POOL_COUNT];

static char *heap;
static struct block *blocks;
/* No block before `first_free` is free, and none from `used_blocks` on has ever been touched. */
static size_t first_free, used_blocks, reserved_blocks;
/* How many more bytes may be handed out before the next collection. */
static int64_t allowance = SMALLEST_ALLOWANCE;
static bool is_stressed;
static struct ranges roots, unscanned;

static _Noreturn void out_of_memory(void) { front_trap(0, "out of memory"); }

static char *block_start(const struct block *block) { return heap + (size_t)(block - blocks) * BLOCK_SIZE; }

static size_t blocks_for(size_t size) { return (size + BLOCK_SIZE - 1) / BLOCK_SIZE; }

static bool is_marked(const struct block *block, size_t cell) { return block->marks[cell / 64] >> cell % 64 & 1; }

/* ---- Collecting ---- */

static void grow_ranges(struct ranges *ranges) {
  ranges->capacity = 2 * ranges->capacity + 1024;
  ranges->items = realloc(ranges->items, ranges->capacity * sizeof *ranges->items);
  if (ranges->items == NULL) out_of_memory();
}

static inline void push_range(struct ranges *ranges, const void *start, size_t size) {
  if (ranges->count == ranges->capacity) grow_ranges(ranges);
  ranges->items[ranges->count++] = (struct range){start, (const char *)start + size};
}

void front_add_roots(void *start, int64_t size) { push_range(&roots, start, (size_t)size); }

void front_add_root(void *global) { front_add_roots(global, sizeof(void *)); }

/* Marks whatever lies at `offset` in the heap, and queues it to be scanned. */
static inline void mark(size_t offset) {
  struct block *block = &blocks[offset / BLOCK_SIZE];
  size_t cell = 0;
  if (block->state == BLOCK_CELLS) {
    cell = (size_t)((uint64_t)(offset % BLOCK_SIZE) * block->reciprocal >> 32);
    if ((cell + 1) * block->size > BLOCK_SIZE) return;
  } else if (block->state == BLOCK_LARGE_TAIL) {
    block = block->link;
    offset = (size_t)(block_start(block) - heap);
  }
  if (block->state == BLOCK_FREE || is_marked(block, cell)) return;
  block->marks[cell / 64] |= (uint64_t)1 << cell % 64;
  block->marked_count++;
  if (block->holds_pointers) {
    push_range(&unscanned, heap + offset / BLOCK_SIZE * BLOCK_SIZE + cell * block->size, block->size);
  }
}

static void mark_all_queued(void) {
  const uintptr_t heap_start = (uintptr_t)heap, heap_size = used_blocks * BLOCK_SIZE;
  while (unscanned.count > 0) {
    struct range range = unscanned.items[--unscanned.count];
    for (const char *at = range.start; at + sizeof(uintptr_t) <= range.end; at += sizeof(uintptr_t)) {
      uintptr_t word;
      memcpy(&word, at, sizeof word);
      if (word - heap_start < heap_size) mark(word - heap_start);
    }
  }
}

/* Marks all that is reachable, and returns the size of the stack and the other roots. */
static size_t mark_from_roots(void) {
  volatile uintptr_t stack_top = (uintptr_t)&stack_top;
  size_t root_size = (uintptr_t)front_stack_base - stack_top;
  push_range(&unscanned, (const void *)stack_top, root_size);
  for (struct range *root = roots.items; root != NULL && root < roots.items + roots.count; root++) {
    push_range(&unscanned, root->start, (size_t)(root->end - root->start));
    root_size += (size_t)(root->end - root->start);
  }
  mark_all_queued();
  return root_size;
}

/* Frees the blocks with nothing marked, gives the others to their pools, and counts the live bytes. */
static size_t sweep_blocks(void) {
  size_t live = 0;
  for (size_t index = used_blocks; index-- > 0;) {
    struct block *block = &blocks[index];
    const struct block *owner = block->state == BLOCK_LARGE_TAIL ? block->link : block;
    live += block->marked_count * block->size;
    if (owner->marked_count == 0) {
      block->state = BLOCK_FREE;
      first_free = index;
    } else if (block->state == BLOCK_CELLS && block->marked_count < BLOCK_SIZE / block->size) {
      block->link = pool_blocks[block->pool];
      pool_blocks[block->pool] = block;
    }
  }
  return live;
}

static void collect(void) {
  for (size_t pool = 0; pool < POOL_COUNT; pool++) {
    front_next[pool] = front_end[pool] = NULL;
    pool_blocks[pool] = NULL;
    pool_position[pool] = 0;
  }
  for (struct block *block = blocks; block < blocks + used_blocks; block++) {
    if (block->marked_count > 0) memset(block->marks, 0, sizeof block->marks);
    block->marked_count = 0;
  }
  size_t live = mark_from_roots();
  live += sweep_blocks();
  allowance = live > SMALLEST_ALLOWANCE ? (int64_t)live : SMALLEST_ALLOWANCE;
}

/* ---- Allocating ---- */

/* Reserves addresses only. Memory is taken from the system as it is first touched. */
static void reserve_heap(void) {
  is_stressed = getenv("FRONT_GC_STRESS") != NULL;
  for (reserved_blocks = sizeof(void *) == 8 ? 1 << 21 : 1 << 15; reserved_blocks > 0; reserved_blocks /= 2) {
    heap = front_reserve(reserved_blocks * (BLOCK_SIZE + sizeof *blocks));
    if (heap != NULL) {
      blocks = (struct block *)(heap + reserved_blocks * BLOCK_SIZE);
      return;
    }
  }
  out_of_memory();
}

/* The first of `count` free blocks in a row, with their first `size` bytes zeroed, or NULL. */
static struct block *find_blocks(size_t count, size_t size) {
  while (first_free < used_blocks && blocks[first_free].state != BLOCK_FREE) first_free++;
  size_t first = first_free;
  for (size_t index = first; index < used_blocks && index - first < count; index++) {
    if (blocks[index].state != BLOCK_FREE) first = index + 1;
  }
  if (count > reserved_blocks - first) return NULL;
  size_t touched = (used_blocks - first) * BLOCK_SIZE;
  memset(heap + first * BLOCK_SIZE, 0, size < touched ? size : touched);
  if (used_blocks < first + count) used_blocks = first + count;
  return &blocks[first];
}

static struct block *take_blocks(size_t size) {
  struct block *block = find_blocks(blocks_for(size), size);
  if (block == NULL) {
    front_request_collection(collect);
    block = find_blocks(blocks_for(size), size);
  }
  if (block == NULL) out_of_memory();
  allowance -= (int64_t)(blocks_for(size) * BLOCK_SIZE);
  return block;
}

static void *allocate_large(size_t size, bool holds_pointers) {
  struct block *head = take_blocks(size);
  head->state = BLOCK_LARGE_HEAD;
  head->holds_pointers = holds_pointers;
  head->size = size;
  for (struct block *tail = head + 1; tail < head + blocks_for(size); tail++) {
    tail->state = BLOCK_LARGE_TAIL;
    tail->link = head;
  }
  return block_start(head);
}

/* Moves a pool on to its next run of unmarked cells, if it has one. */
static bool reuse_cells(size_t pool, size_t size) {
  for (struct block *block; (block = pool_blocks[pool]) != NULL; pool_blocks[pool] = block->link) {
    size_t first = pool_position[pool], cells = BLOCK_SIZE / size;
    while (first < cells && is_marked(block, first)) first++;
    size_t end = first;
    while (end < cells && !is_marked(block, end)) end++;
    pool_position[pool] = first < end ? end : 0;
    if (first < end) {
      front_next[pool] = memset(block_start(block) + first * size, 0, (end - first) * size);
      front_end[pool] = block_start(block) + end * size;
      allowance -= (int64_t)((end - first) * size);
      return true;
    }
  }
  return false;
}

static void start_block(size_t pool, size_t size) {
  struct block *block = take_blocks(BLOCK_SIZE);
  block->state = BLOCK_CELLS;
  block->holds_pointers = pool % 2;
  block->pool = (uint16_t)pool;
  block->size = size;
  block->reciprocal = (uint32_t)(UINT32_MAX / size + 1);
  front_next[pool] = block_start(block);
  front_end[pool] = block_start(block) + BLOCK_SIZE / size * size;
}

static void collect_if_due(void) {
  if (heap == NULL) reserve_heap();
  if (allowance <= 0 || is_stressed) front_request_collection(collect);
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

/* One object of `size` bytes. Compiled code comes here when its pool's run is used up. */
void *front_allocate_cell(uint32_t exact_size, bool holds_pointers) {
  size_t size = exact_size;
  if (size > LARGEST_CELL) return collect_if_due(), allocate_large(size, holds_pointers);
  size_t pool = 2 * size_class(&size) + holds_pointers;
  if (front_next[pool] == front_end[pool]) {
    collect_if_due();
    if (!reuse_cells(pool, size)) start_block(pool, size);
    if (is_stressed) front_end[pool] = front_next[pool] + size;
  }
  front_next[pool] += size;
  return front_next[pool] - size;
}

/* Room for `size` bytes and one more, so that a pointer just past the last keeps them alive. */
void *front_allocate_bytes(int64_t size, bool holds_pointers) {
  if (size < LARGEST_CELL) return front_allocate_cell((uint32_t)size + 1, holds_pointers);
  if ((uint64_t)size > SIZE_MAX / 2) out_of_memory();
  collect_if_due();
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
