/* The garbage-collected heap, in which nothing moves. The files of this folder are compiled as one,
 * with this one first.
 *
 * The heap is one range of addresses, cut into pages. A span is a run of pages that holds cells of one
 * size; a large object is a span with a single cell. This file hands out spans, whose memory is zero,
 * in a time that does not depend on how large the heap is. */

#include "runtime.h"

enum {
  PAGE_BYTES = 4 << 10,
  /* Every cell's size is a multiple of this. */
  GRAIN = 8,
  MARK_WORDS_PER_PAGE = PAGE_BYTES / GRAIN / 64,
  /* Memory is asked of the system in steps of this many bytes. */
  COMMIT_STEP = 256 << 10,
  BIN_COUNT = 96
};

struct span {
  /* The next span of the same pool that has free cells, or the next free run of the same bin. */
  struct span *next;
  size_t cell_size;
  /* The bytes that the cells take up together. It is 0 in a free run. */
  size_t extent;
  uint32_t page_count;
  /* Multiplying an offset by this, and dropping 32 bits, gives its cell. */
  uint32_t reciprocal;
  uint16_t marked_count, pool;
  bool holds_pointers;
};

static char *heap;
/* Three tables with an entry for each page. A span is described, and marked, at its first page. */
static struct span *spans;
static uint32_t *first_page_of;
static uint64_t *marks;

/* The pages from `used_pages` on are in no span, and those from `touched_pages` on are still zero. */
static size_t used_pages, touched_pages, reserved_pages;

/* The free runs below `used_pages`, sorted into bins by their lengths. */
static struct span *free_runs[BIN_COUNT];

/* An area of addresses, of which the first `committed` bytes may be used. */
static struct area {
  char *start;
  size_t bytes_per_page, committed;
} areas[] = {{NULL, PAGE_BYTES, 0},
             {NULL, sizeof *spans, 0},
             {NULL, sizeof *first_page_of, 0},
             {NULL, MARK_WORDS_PER_PAGE * sizeof *marks, 0}};

enum { AREA_COUNT = sizeof areas / sizeof *areas };

static size_t round_up(size_t size, size_t step) { return (size + step - 1) / step * step; }

static char *span_start(const struct span *span) { return heap + (size_t)(span - spans) * PAGE_BYTES; }

/* Finds addresses for the heap and its tables: 64 GB of them, or on WebAssembly 1 GB. */
static void reserve_heap(void) {
  for (reserved_pages = sizeof(void *) == 8 ? 1 << 24 : 1 << 18; reserved_pages > 0; reserved_pages /= 2) {
    size_t size = 0;
    for (int i = 0; i < AREA_COUNT; i++) size += round_up(reserved_pages * areas[i].bytes_per_page, COMMIT_STEP);
    char *start = front_reserve(size);
    if (start == NULL) continue;
    for (int i = 0; i < AREA_COUNT; i++) {
      areas[i].start = start;
      start += round_up(reserved_pages * areas[i].bytes_per_page, COMMIT_STEP);
    }
    heap = areas[0].start;
    spans = (void *)areas[1].start;
    first_page_of = (void *)areas[2].start;
    marks = (void *)areas[3].start;
    return;
  }
  front_out_of_memory();
}

/* Makes the first `count` pages usable, with their entries in the tables, if the system allows it. */
static bool commit_pages(size_t count) {
  for (struct area *area = areas; area < areas + AREA_COUNT; area++) {
    size_t needed = round_up(count * area->bytes_per_page, COMMIT_STEP);
    if (needed <= area->committed) continue;
    if (!front_commit(area->start + area->committed, needed - area->committed)) return false;
    area->committed = needed;
  }
  return true;
}

/* Each length up to 8 has a bin of its own. After that, four bins share each doubling. */
static size_t bin_of(size_t page_count) {
  size_t doublings = 0;
  while (page_count >> doublings >= 8) doublings++;
  return 4 * doublings + (page_count >> doublings);
}

static void add_free_run(struct span *run, size_t page_count) {
  struct span **bin = &free_runs[bin_of(page_count)];
  *run = (struct span){.next = *bin, .page_count = (uint32_t)page_count};
  *bin = run;
}

/* Takes `count` pages from a free run, or gives NULL. The runs in the bin of `count` itself may be
 * too short, so at most `patience` of those are tried. Any run in a later bin is long enough. */
static struct span *reuse_pages(size_t count, size_t patience) {
  for (size_t bin = bin_of(count); bin < BIN_COUNT; bin++) {
    struct span **link = &free_runs[bin];
    for (; *link != NULL && (*link)->page_count < count && patience > 0; patience--) link = &(*link)->next;
    struct span *run = *link;
    if (run == NULL || run->page_count < count) continue;
    *link = run->next;
    if (run->page_count > count) add_free_run(run + count, run->page_count - count);
    return run;
  }
  return NULL;
}

static struct span *grow_heap(size_t count) {
  if (count > reserved_pages - used_pages || !commit_pages(used_pages + count)) return NULL;
  used_pages += count;
  return &spans[used_pages - count];
}

/* A span of `extent` bytes, all zero, or NULL if there is no room. The caller describes its cells. */
static struct span *new_span(size_t extent) {
  enum { RUNS_WORTH_TRYING = 8 };
  size_t count = round_up(extent, PAGE_BYTES) / PAGE_BYTES;
  struct span *span = reuse_pages(count, RUNS_WORTH_TRYING);
  if (span == NULL) span = grow_heap(count);
  if (span == NULL) span = reuse_pages(count, SIZE_MAX);
  if (span == NULL) return NULL;

  *span = (struct span){.extent = extent, .page_count = (uint32_t)count};
  size_t first = (size_t)(span - spans);
  for (size_t page = first; page < first + count; page++) first_page_of[page] = (uint32_t)first;
  /* Pages that were never touched cost nothing, so they are left alone. */
  size_t dirty = (touched_pages - first) * PAGE_BYTES;
  memset(span_start(span), 0, extent < dirty ? extent : dirty);
  if (touched_pages < used_pages) touched_pages = used_pages;
  return span;
}
