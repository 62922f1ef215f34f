/* Prints dynamic values. */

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
