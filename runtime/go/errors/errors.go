// Package errors makes errors and looks inside them.
//
// This file makes them. Each call gives an error equal only to itself.
package errors

// Programs see the names of these two types and their fields through %T and
// %#v, so they are the ones that Go prints.
type (
	errorString struct{ s string }
	joinError   struct{ errs []error }
)

// ErrUnsupported says that an operation cannot be done at all.
var ErrUnsupported = New("unsupported operation")

// New returns an error with the given text.
func New(text string) error { return &errorString{text} }

func (e *errorString) Error() string { return e.s }

// Join returns an error that wraps all of errs that are not nil, or nil if
// there are none. Its text has one line for each.
func Join(errs ...error) error {
	var present []error
	for _, err := range errs {
		if err != nil {
			present = append(present, err)
		}
	}
	if present == nil {
		return nil
	}
	return &joinError{present}
}

func (e *joinError) Error() string {
	var text []byte
	for _, err := range e.errs {
		text = append(append(text, err.Error()...), '\n')
	}
	return string(text[:len(text)-1])
}

func (e *joinError) Unwrap() []error { return e.errs }
