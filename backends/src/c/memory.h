/* Operations on bytes. Where there are none, an address may be null. */
void *memmove(void *, const void *, size_t), *memset(void *, int, size_t);
int memcmp(const void *, const void *, size_t);
static inline void front_move_bytes(void *to, void *from, int64_t size) {
  if (size > 0) memmove(to, from, (size_t)size);
}
static inline void front_clear_bytes(void *start, int64_t size) {
  if (size > 0) memset(start, 0, (size_t)size);
}
static inline int32_t front_compare_bytes(void *left, void *right, int64_t size) {
  return size > 0 ? memcmp(left, right, (size_t)size) : 0;
}
