/* The memory behind Go's slices and strings. Where a function takes `longest`, that is the largest `int`. */

#include "runtime.h"

/* What Go itself allows on a 64-bit machine. Less may well run out of memory. */
#define MOST_BYTES ((int64_t)1 << 48)

static bool is_possible(int64_t count, int64_t size, int64_t longest) {
  return count >= 0 && count <= longest && (count < INT16_MAX || size <= MOST_BYTES / count);
}

void *front_make_slice(int32_t line, int64_t length, int64_t capacity, int64_t size, bool holds_pointers,
                       int64_t longest) {
  if (!is_possible(length, size, longest)) return front_panic(line, "makeslice: len out of range"), NULL;
  if (capacity < length || !is_possible(capacity, size, longest)) {
    return front_panic(line, "makeslice: cap out of range"), NULL;
  }
  return front_allocate_bytes(capacity * size, holds_pointers);
}

/* The bytes that Go's allocator gives when it is asked for `size`. */
static int64_t rounded_as_in_go(int64_t size, bool holds_pointers) {
  static const uint16_t classes[] = {
      8,     16,    24,    32,    48,    64,    80,    96,    112,   128,   144,   160,   176,   192,
      208,   224,   240,   256,   288,   320,   352,   384,   416,   448,   480,   512,   576,   640,
      704,   768,   896,   1024,  1152,  1280,  1408,  1536,  1792,  2048,  2304,  2688,  3072,  3200,
      3456,  4096,  4864,  5376,  6144,  6528,  6784,  6912,  8192,  9472,  9728,  10240, 10880, 12288,
      13568, 14336, 16384, 18432, 19072, 20480, 21760, 24576, 27264, 28672, 32768};
  enum { PAGE = 8192, HEADER = 8, LARGEST_WITHOUT_HEADER = 512, LARGEST_IN_CLASS = 32768 - HEADER };
  if (size > LARGEST_IN_CLASS) return (size + PAGE - 1) / PAGE * PAGE;
  int64_t header = holds_pointers && size > LARGEST_WITHOUT_HEADER ? HEADER : 0;
  const uint16_t *class = classes;
  while (*class < size + header) class++;
  return *class - header;
}

/* The capacity after `append`. It is the one that Go would choose, because programs print it. */
int64_t front_slice_capacity(int64_t capacity, int64_t needed, int64_t size, bool holds_pointers, int64_t longest) {
  enum { DOUBLING_LIMIT = 256 };
  if (!is_possible(needed, size, longest)) return front_panic(front_calling_line, "growslice: len out of range"), 0;
  if (size == 0) return needed;
  if (needed > 2 * capacity) {
    capacity = needed;
  } else if (capacity < DOUBLING_LIMIT) {
    capacity *= 2;
  }
  while (capacity < needed) capacity += (capacity + 3 * DOUBLING_LIMIT) / 4;
  capacity = rounded_as_in_go(capacity * size, holds_pointers) / size;
  return capacity < longest ? capacity : longest;
}

/* A copy of `used` bytes, in a new room of `size`. */
void *front_grow_slice(void *elements, int64_t used, int64_t size, bool holds_pointers) {
  void *copy = front_allocate_bytes(size, holds_pointers);
  return used == 0 ? copy : memcpy(copy, elements, (size_t)used);
}

/* Below, at or above zero, by the order of unsigned bytes. A prefix comes first. */
int32_t front_order_bytes(void *left, int64_t left_length, void *right, int64_t right_length) {
  int64_t shared = left_length < right_length ? left_length : right_length;
  int order = shared == 0 ? 0 : memcmp(left, right, (size_t)shared);
  return order != 0 ? order : (left_length > right_length) - (left_length < right_length);
}

static inline uint64_t mix(uint64_t hash, uint64_t bits) {
  hash = (hash ^ bits) * 0x9E3779B97F4A7C15u;
  return hash ^ hash >> 32;
}

static inline uint64_t four_bytes(const uint8_t *at) {
  uint32_t bits;
  memcpy(&bits, at, sizeof bits);
  return bits;
}

static inline uint64_t eight_bytes(const uint8_t *at) { return four_bytes(at) | four_bytes(at + 4) << 32; }

/* The last read overlaps the one before it, so there is no loop over single bytes. */
uint64_t front_hash_bytes(void *start, int64_t length) {
  const uint8_t *bytes = start;
  if (length == 0) return 0;
  uint64_t hash = (uint64_t)length * 0x9E3779B97F4A7C15u;
  if (length < 4) return mix(hash, (uint64_t)(bytes[0] << 16 | bytes[length / 2] << 8 | bytes[length - 1]));
  if (length <= 8) return mix(hash, four_bytes(bytes) | four_bytes(bytes + length - 4) << 32);
  for (int64_t at = 0; at < length - 8; at += 8) hash = mix(hash, eight_bytes(bytes + at));
  return mix(hash, eight_bytes(bytes + length - 8));
}
