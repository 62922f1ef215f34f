/* The functions that a dynamic program starts with. */

#define NATIVE_PARAMETERS void *env, value self, int32_t depth
#define IGNORE_NATIVE_PARAMETERS (void)env, (void)self, (void)depth

/* A built-in refuses any other argument by returning UNDEFINED, and its caller reports that. */
static bool is_byte_argument(value v) { return is_number(v) && fabs(to_number(v)) < 1e18; }

static uint8_t byte_argument(value v) { return (uint8_t)(int64_t)to_number(v); }

static value native_clock(NATIVE_PARAMETERS) {
  IGNORE_NATIVE_PARAMETERS;
#ifdef __wasi__
  /* WASI has no processor time. */
  struct timespec now;
  clock_gettime(CLOCK_MONOTONIC, &now);
  return from_number((double)now.tv_sec + (double)now.tv_nsec / 1e9);
#else
  return from_number((double)clock() / CLOCKS_PER_SEC);
#endif
}

static value native_getc(NATIVE_PARAMETERS) {
  IGNORE_NATIVE_PARAMETERS;
  return from_number(front_read_byte());
}

static value native_chr(NATIVE_PARAMETERS, value code) {
  IGNORE_NATIVE_PARAMETERS;
  if (!is_byte_argument(code)) return UNDEFINED;
  uint8_t byte = byte_argument(code);
  return front_string_value(&byte, 1);
}

static value native_exit(NATIVE_PARAMETERS, value status) {
  IGNORE_NATIVE_PARAMETERS;
  if (!is_byte_argument(status)) return UNDEFINED;
  front_exit(byte_argument(status));
  return NIL;
}

static value native_print_error(NATIVE_PARAMETERS, value message) {
  IGNORE_NATIVE_PARAMETERS;
  if (is_number(message)) {
    front_put_numbers(FRONT_ERR, "%.17g", to_number(message));
  } else {
    write_object(FRONT_ERR, message);
  }
  front_put_text(FRONT_ERR, "\n");
  return NIL;
}

/* The first value of the global of this name. */
value front_native(void *name) {
  static const struct {
    const char *name;
    any_code code;
    int32_t arity;
  } natives[] = {{"clock", (any_code)native_clock, 0}, {"getc", (any_code)native_getc, 0},
                 {"chr", (any_code)native_chr, 1},     {"exit", (any_code)native_exit, 1},
                 {"print_error", (any_code)native_print_error, 1}};
  for (size_t i = 0; i < sizeof natives / sizeof *natives; i++) {
    if (strcmp(natives[i].name, name) != 0) continue;
    return from_object(new_callable(sizeof(struct callable), NATIVE, "<native fn>", natives[i].code, natives[i].arity));
  }
  return UNDEFINED;
}
