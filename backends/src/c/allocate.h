/* The fast path of allocation: take the next cell from the pool for this size. */
extern char *front_next[], *front_end[];
void *front_allocate_cell(uint32_t size, bool holds_pointers);
static inline void *front_new(uint32_t size, bool holds_pointers) {
  uint32_t grains = (size + 7) / 8, pool = 2 * grains + holds_pointers;
  if (size > 256 || front_next[pool] == front_end[pool]) return front_allocate_cell(size, holds_pointers);
  char *cell = front_next[pool];
  front_next[pool] = cell + 8 * grains;
  return cell;
}
