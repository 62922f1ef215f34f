/* Dynamic values: the slow paths. The fast ones are MIR, in `lowering/dynamic/support.rs`, and
 * `word.rs` beside it describes the representation that the two share.
 *
 * Every function that can fail takes the line and the name of the function that it is called from. */

#include "runtime.h"

#include <math.h>
#include <time.h>

/* Compiled code reaches the same memory through structs of its own. */
#if defined __GNUC__ && !defined __TINYC__
#define SHARED __attribute__((may_alias))
#else
#define SHARED
#endif

typedef uint64_t value;
typedef void (*any_code)(void);

enum { UNDEFINED, NIL, FALSE_VALUE, TRUE_VALUE };
#define NUMBER_OFFSET ((value)1 << 49)

/* An object's signature is one of these, or for what can be called its arity plus one. */
enum { INSTANCE_SIGNATURE = 0, STRING_SIGNATURE = 1000 };
enum callable_kind { FUNCTION, NATIVE, CLASS };

/* What one name means in one class. */
struct SHARED member {
  /* The method, unless some instance has a field of this name. */
  void *unshadowed_method;
  void *method;
  /* The field's index plus one, or 0. */
  uint32_t slot;
};

struct SHARED object {
  /* Indexed by name. No name is 0: there an instance finds its class. */
  struct member *members;
  uint32_t field_count, signature;
};

struct SHARED instance {
  struct object object;
  value *fields;
};

struct SHARED string {
  struct object object;
  size_t length;
  char bytes[];
};

struct SHARED callable {
  struct object object;
  any_code code;
  void *env;
  /* The receiver of a bound method. */
  value self;
  const char *name;
  uint64_t kind;
};

/* A class is called like a function, with itself as the environment. */
struct SHARED class {
  struct callable callable;
  struct member *instance_members;
  void *initialiser_env;
  uint32_t field_count;
};

static const char **names;
static size_t name_count;
/* The members of whatever is no instance. */
static struct member *no_members;
static struct callable not_callable;

/* ---- Values ---- */

static bool is_number(value v) { return v >= NUMBER_OFFSET; }

static double to_number(value v) {
  double number;
  v -= NUMBER_OFFSET;
  memcpy(&number, &v, sizeof number);
  return number;
}

static value from_number(double number) {
  value v;
  memcpy(&v, &number, sizeof v);
  return v + NUMBER_OFFSET;
}

static value from_object(void *object) { return (value)(uintptr_t)object; }

/* Anything that is no object becomes one that has no members and cannot be called. */
static struct object *to_object(value v) {
  return v > TRUE_VALUE && !is_number(v) ? (struct object *)(uintptr_t)v : &not_callable.object;
}

static struct string *as_string(value v) {
  return to_object(v)->signature == STRING_SIGNATURE ? (struct string *)to_object(v) : NULL;
}

static struct instance *as_instance(value v) {
  return to_object(v)->members != no_members ? (struct instance *)to_object(v) : NULL;
}

static struct callable *as_callable(value v) {
  uint32_t signature = to_object(v)->signature;
  return signature != INSTANCE_SIGNATURE && signature != STRING_SIGNATURE ? (struct callable *)to_object(v) : NULL;
}

static struct class *class_of(struct instance *instance) { return instance->object.members[0].method; }

/* ---- Errors ---- */

_Noreturn void front_trap_dynamic(int32_t line, void *function, void *message) {
  fflush(stdout);
  fprintf(stderr, "%s\n", (char *)message);
  if (line > 0) fprintf(stderr, "[line %d] in %s\n", (int)line, (char *)function);
  exit(70);
}

_Noreturn void front_trap_undefined(int32_t line, void *function, void *what, void *name) {
  char *message = front_allocate((int32_t)strlen(name) + 32, 1, false);
  strcat(strcat(strcat(strcat(strcpy(message, "Undefined "), what), " '"), name), "'.");
  front_trap_dynamic(line, function, message);
}

_Noreturn void front_trap_property(int32_t line, void *function, int32_t name) {
  front_trap_undefined(line, function, "property", (void *)names[name]);
}

_Noreturn void front_trap_call(int32_t line, void *function, void *callee, uint32_t signature) {
  struct callable *callable = as_callable(from_object(callee));
  if (callable == NULL) front_trap_dynamic(line, function, "Can only call functions and classes.");
  char message[64];
  snprintf(message, sizeof message, "Expected %d arguments but got %d.", (int)callable->object.signature - 1,
           (int)signature - 1);
  front_trap_dynamic(line, function, message);
}

/* ---- Start-up ---- */

void front_start_dynamic(int32_t count) {
  name_count = (size_t)count + 1;
  names = calloc(name_count, sizeof *names);
  no_members = not_callable.object.members = calloc(name_count, sizeof *no_members);
  if (names == NULL || no_members == NULL) front_trap(0, "out of memory");
}

void front_set_name(int32_t name, void *text) { names[name] = text; }

/* ---- Strings ---- */

static struct string *new_dynamic_string(size_t length) {
  if (length > INT32_MAX / 2) front_trap(0, "a string is too long");
  struct string *string = front_allocate((int32_t)(sizeof *string + length), 1, false);
  string->object = (struct object){no_members, 0, STRING_SIGNATURE};
  string->length = length;
  return string;
}

value front_string_value(void *bytes, int32_t length) {
  struct string *string = new_dynamic_string((size_t)length);
  memcpy(string->bytes, bytes, string->length);
  return from_object(string);
}

value front_add_strings(int32_t line, void *function, value left_value, value right_value) {
  struct string *left = as_string(left_value), *right = as_string(right_value);
  if (left == NULL || right == NULL) front_trap_dynamic(line, function, "Operands must be two numbers or two strings.");
  struct string *sum = new_dynamic_string(left->length + right->length);
  memcpy(sum->bytes, left->bytes, left->length);
  memcpy(sum->bytes + left->length, right->bytes, right->length);
  return from_object(sum);
}

bool front_equal_strings(value left_value, value right_value) {
  struct string *left = as_string(left_value), *right = as_string(right_value);
  return left != NULL && right != NULL && left->length == right->length &&
         memcmp(left->bytes, right->bytes, left->length) == 0;
}

/* ---- Functions and classes ---- */

static void *new_callable(size_t size, enum callable_kind kind, const char *name, any_code code, int32_t arity) {
  struct callable *callable = front_allocate_cell((uint32_t)size, true);
  *callable = (struct callable){{no_members, 0, (uint32_t)arity + 1}, code, NULL, NIL, name, kind};
  return callable;
}

value front_function(void *name, any_code code, void *env, int32_t arity) {
  struct callable *function = new_callable(sizeof *function, FUNCTION, name, code, arity);
  function->env = env;
  return from_object(function);
}

value front_bind(void *method, value receiver) {
  struct callable *bound = front_allocate_cell(sizeof *bound, true);
  *bound = *(struct callable *)method;
  bound->self = receiver;
  return from_object(bound);
}

/* The code of a class that has no initialiser. */
static value construct(void *env, value self, int32_t depth) {
  (void)self, (void)depth;
  struct class *class = env;
  struct instance *instance = front_allocate_cell(sizeof *instance, true);
  instance->object.members = class->instance_members;
  return from_object(instance);
}

/* `superclass` is undefined if there is none. A subclass starts as a copy of it. */
void *front_class(int32_t line, void *function, void *name, value superclass) {
  struct class *parent = (struct class *)as_callable(superclass);
  if (superclass != UNDEFINED && (parent == NULL || parent->callable.kind != CLASS)) {
    front_trap_dynamic(line, function, "Superclass must be a class.");
  }
  struct class *class = new_callable(sizeof *class, CLASS, name, (any_code)construct, 0);
  struct member *members = front_allocate((int32_t)name_count, sizeof *members, true);
  if (parent != NULL) {
    *class = *parent;
    memcpy(members, parent->instance_members, name_count * sizeof *members);
  }
  class->callable.name = name;
  class->callable.env = members[0].method = class;
  class->instance_members = members;
  return class;
}

void front_add_method(void *class, int32_t name, value method) {
  struct member *member = &((struct class *)class)->instance_members[name];
  member->method = to_object(method);
  member->unshadowed_method = member->slot == 0 ? member->method : NULL;
}

/* `constructor` makes an instance and runs `initialiser` on it. */
void front_set_constructor(void *class_object, any_code constructor, value initialiser) {
  struct class *class = class_object;
  class->callable.code = constructor;
  class->callable.object.signature = to_object(initialiser)->signature;
  class->initialiser_env = ((struct callable *)to_object(initialiser))->env;
}

/* Gives the field a slot in every instance of the class, if it has none yet. */
void front_add_field(void *class_object, int32_t name) {
  struct class *class = class_object;
  struct member *member = &class->instance_members[name];
  if (member->slot == 0) member->slot = ++class->field_count;
  member->unshadowed_method = NULL;
}

/* ---- Properties ---- */

value front_get_property(int32_t line, void *function, value receiver, int32_t name) {
  struct instance *instance = as_instance(receiver);
  if (instance == NULL) front_trap_dynamic(line, function, "Only instances have properties.");
  struct member *member = &instance->object.members[name];
  if (member->slot - 1 < instance->object.field_count && instance->fields[member->slot - 1] != UNDEFINED) {
    return instance->fields[member->slot - 1];
  }
  if (member->method == NULL) front_trap_property(line, function, name);
  return front_bind(member->method, receiver);
}

void front_set_property(int32_t line, void *function, value receiver, int32_t name, value field) {
  struct instance *instance = as_instance(receiver);
  if (instance == NULL) front_trap_dynamic(line, function, "Only instances have fields.");
  struct class *class = class_of(instance);
  front_add_field(class, name);
  if (instance->object.field_count < class->field_count) {
    instance->fields = front_reallocate(instance->fields, (int32_t)instance->object.field_count,
                                        (int32_t)class->field_count, sizeof field, true);
    instance->object.field_count = class->field_count;
  }
  instance->fields[instance->object.members[name].slot - 1] = field;
}

/* Something that has a receiver to read. Whether it can be called is asked after the arguments. */
void *front_callee(value v) { return as_callable(v) != NULL ? as_callable(v) : &not_callable; }

/* ---- Printing ---- */

/* The fewest digits, with an exponent only from 1e21 up and below 1e-6. */
static void print_dynamic_number(double number) {
  if (number != number) {
    fputs("nan", stdout);
    return;
  }
  if (signbit(number)) front_print_byte('-');
  number = fabs(number);
  if (number < 1e15 && number == (double)(int64_t)number) {
    front_print_signed((int64_t)number);
  } else if (number - number != 0) {
    fputs("inf", stdout);
  } else {
    char digits[FRONT_DIGITS_SIZE];
    int point = front_shortest_digits(digits, number);
    bool has_exponent = point > 21 || point < -5;
    front_print_digits(digits, has_exponent ? 1 : point);
    if (has_exponent) printf("e%+d", point - 1);
  }
}

static void write_object(FILE *stream, value v) {
  struct callable *callable = as_callable(v);
  if (as_string(v) != NULL) {
    fwrite(as_string(v)->bytes, 1, as_string(v)->length, stream);
  } else if (as_instance(v) != NULL) {
    fprintf(stream, "%s instance", class_of(as_instance(v))->callable.name);
  } else if (callable != NULL) {
    fprintf(stream, callable->kind == FUNCTION ? "<fn %s>" : "%s", callable->name);
  } else {
    fputs(v == NIL ? "nil" : v == TRUE_VALUE ? "true" : "false", stream);
  }
}

void front_print_value(value v) {
  if (is_number(v)) {
    print_dynamic_number(to_number(v));
  } else {
    write_object(stdout, v);
  }
  front_print_byte('\n');
}

/* ---- Native functions ---- */

#define NATIVE_PARAMETERS void *env, value self, int32_t depth
#define IGNORE_NATIVE_PARAMETERS (void)env, (void)self, (void)depth

static uint8_t byte_argument(value v) {
  if (!is_number(v) || !(fabs(to_number(v)) < 1e18)) front_trap_dynamic(0, "", "Argument must be a number.");
  return (uint8_t)(int64_t)to_number(v);
}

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
  uint8_t byte = byte_argument(code);
  return front_string_value(&byte, 1);
}

static value native_exit(NATIVE_PARAMETERS, value status) {
  IGNORE_NATIVE_PARAMETERS;
  front_exit(byte_argument(status));
  return NIL;
}

static value native_print_error(NATIVE_PARAMETERS, value message) {
  IGNORE_NATIVE_PARAMETERS;
  fflush(stdout);
  if (is_number(message)) {
    fprintf(stderr, "%.17g", to_number(message));
  } else {
    write_object(stderr, message);
  }
  fputc('\n', stderr);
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
