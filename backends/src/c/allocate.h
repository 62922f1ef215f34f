/* The fast path of allocation: take the next cell from the pool for this size, if it has one. */
extern char *front_next[], *front_end[];
void *front_allocate_cell(uint32_t size, bool holds_pointers);
static inline void *front_try_new(uint32_t size, bool holds_pointers) {
  uint32_t grains = (size + 7) / 8, pool = 2 * grains + holds_pointers;
  if (UNLIKELY(size > 256 || front_next[pool] == front_end[pool])) return NULL;
  char *cell = front_next[pool];
  if (cell == NULL) UNREACHABLE();
  front_next[pool] = cell + 8 * grains;
  return cell;
}
static inline void *front_new(uint32_t size, bool holds_pointers) {
  void *cell = front_try_new(size, holds_pointers);
  return cell != NULL ? cell : front_allocate_cell(size, holds_pointers);
}
