// Searching an error and those it wraps, outermost first and depth first.

package errors

import "internal/value"

type (
	wrapsOne  interface{ Unwrap() error }
	wrapsMany interface{ Unwrap() []error }
)

// Unwrap returns the single error that err wraps, or nil.
func Unwrap(err error) error {
	if wrapper, ok := err.(wrapsOne); ok {
		return wrapper.Unwrap()
	}
	return nil
}

// Is reports whether err, or an error that it wraps, equals target or claims
// to with an Is method.
func Is(err, target error) bool {
	if err == nil || target == nil {
		return err == target
	}
	canCompare := value.Of(target).IsComparable()
	return search(err, func(candidate error) bool {
		if canCompare && candidate == target {
			return true
		}
		judge, ok := candidate.(interface{ Is(error) bool })
		return ok && judge.Is(target)
	})
}

// As finds the first of err and the errors it wraps that fits the variable
// that target points to, stores it there, and reports whether there was one.
func As(err error, target any) bool {
	if err == nil {
		return false
	}
	variable := errorVariable(target)
	return search(err, func(candidate error) bool {
		if variable.TrySet(candidate) {
			return true
		}
		converter, ok := candidate.(interface{ As(any) bool })
		return ok && converter.As(target)
	})
}

func errorVariable(target any) value.Value {
	if target == nil {
		panic("errors: target cannot be nil")
	}
	pointer := value.Of(target)
	if pointer.Kind() != value.Pointer || pointer.IsNil() {
		panic("errors: target must be a non-nil pointer")
	}
	variable := pointer.Elem()
	if variable.Kind() != value.Interface {
		if _, isError := variable.Interface().(error); !isError {
			panic("errors: *target must be interface or implement error")
		}
	}
	return variable
}

func search(err error, matches func(error) bool) bool {
	for ; err != nil; err = Unwrap(err) {
		if matches(err) {
			return true
		}
		if wrapper, ok := err.(wrapsMany); ok {
			for _, cause := range wrapper.Unwrap() {
				if search(cause, matches) {
					return true
				}
			}
		}
	}
	return false
}

// AsType is As with a type in place of a pointer to a variable.
func AsType[E error](err error) (found E, ok bool) {
	ok = As(err, &found)
	return found, ok
}
