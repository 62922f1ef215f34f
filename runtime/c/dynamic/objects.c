/* Makes strings, functions and classes, and reads and writes properties. */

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

/* The code of a class that has no initialiser. No caller keeps a root for `env`. */
static value construct(void *env, value self, int32_t depth) {
  (void)self, (void)depth;
  struct class *class = kept_class = env;
  struct instance *instance = front_allocate_cell(sizeof *instance, true);
  kept_class = NULL;
  instance->object.members = class->instance_members;
  return from_object(instance);
}

/* `superclass` is undefined if there is none. A subclass starts as a copy of it. */
void *front_class(int32_t line, void *function, void *name, value superclass) {
  struct class *parent = (struct class *)as_callable(superclass);
  if (superclass != UNDEFINED && (parent == NULL || parent->callable.kind != CLASS)) {
    front_trap_dynamic(line, function, "Superclass must be a class.");
  }
  struct class *class = kept_class = new_callable(sizeof *class, CLASS, name, (any_code)construct, 0);
  struct member *members = front_allocate((int32_t)property_count, sizeof *members, true);
  kept_class = NULL;
  if (parent != NULL) {
    *class = *parent;
    memcpy(members, parent->instance_members, property_count * sizeof *members);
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
