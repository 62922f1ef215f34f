/* Prints dynamic values. */

/* The fewest digits, with an exponent only from 1e21 up and below 1e-6. */
static void print_dynamic_number(double number) {
  if (number != number) {
    front_put_text(FRONT_OUT, "nan");
    return;
  }
  if (signbit(number)) front_print_byte('-');
  number = fabs(number);
  if (number < 1e15 && number == (double)(int64_t)number) {
    front_print_signed((int64_t)number);
  } else if (number - number != 0) {
    front_put_text(FRONT_OUT, "inf");
  } else {
    char digits[FRONT_DIGITS_SIZE];
    int point = front_shortest_digits(digits, number);
    bool has_exponent = point > 21 || point < -5;
    front_print_digits(digits, has_exponent ? 1 : point);
    if (has_exponent) front_put_numbers(FRONT_OUT, "e%+d", point - 1);
  }
}

static void write_object(int32_t to, value v) {
  struct callable *callable = as_callable(v);
  if (as_string(v) != NULL) {
    front_put(to, as_string(v)->bytes, as_string(v)->length);
  } else if (as_instance(v) != NULL) {
    front_put_text(to, class_of(as_instance(v))->callable.name);
    front_put_text(to, " instance");
  } else if (callable != NULL) {
    if (callable->kind == FUNCTION) front_put_text(to, "<fn ");
    front_put_text(to, callable->name);
    if (callable->kind == FUNCTION) front_put_text(to, ">");
  } else {
    front_put_text(to, v == NIL ? "nil" : v == TRUE_VALUE ? "true" : "false");
  }
}

void front_print_value(value v) {
  if (is_number(v)) {
    print_dynamic_number(to_number(v));
  } else {
    write_object(FRONT_OUT, v);
  }
  front_print_byte('\n');
}
