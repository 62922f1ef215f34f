/* A real as an integer. A plain cast is undefined when the value does not fit. */
#define SATURATING(name, Type, min, max) \
  static inline Type name(double x) { return x >= (double)max ? max : x > (double)min ? (Type)x : x != x ? 0 : min; }
SATURATING(saturate_i32, int32_t, INT32_MIN, INT32_MAX)
SATURATING(saturate_u32, uint32_t, 0, UINT32_MAX)
SATURATING(saturate_i64, int64_t, INT64_MIN, INT64_MAX)
SATURATING(saturate_u64, uint64_t, 0, UINT64_MAX)
