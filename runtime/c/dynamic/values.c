/* Dynamic values: their layout, and their errors. The files of this folder are compiled as one, with this
 * one first. They are the slow paths. The fast ones are MIR, in `mir-build/src/dynamic/support.rs`, and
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
static size_t property_count;
/* The members of whatever is no instance. */
static struct member *no_members;
static struct callable not_callable;
/* A root, for a class that must outlast an allocation. The collector may not see the runtime's own locals. */
static struct class *kept_class;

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
  front_put_text(FRONT_ERR, message);
  front_put_numbers(FRONT_ERR, "\n[line %d] in ", (int)line);
  front_put_text(FRONT_ERR, function);
  front_end_report_at(line);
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
  front_add_root(&kept_class);
  property_count = (size_t)count + 1;
  names = calloc(property_count, sizeof *names);
  no_members = not_callable.object.members = calloc(property_count, sizeof *no_members);
  if (names == NULL || no_members == NULL) front_out_of_memory();
}

void front_set_name(int32_t name, void *text) { names[name] = text; }
