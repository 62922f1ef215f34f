// Errorf. The errors named by %w stay reachable through Unwrap, so errors.Is
// and errors.As find them.

package fmt

import "errors"

// Errorf returns an error whose text is what Sprintf would return.
func Errorf(format string, a ...any) error {
	p := takePrinter()
	p.canWrap, p.wrapped = true, p.wrapped[:0]
	p.expand(format, a)
	p.canWrap = false
	err := wrapOperands(string(p.text), a, p.wrapped)
	p.release()
	return err
}

func wrapOperands(message string, operands []any, wrapped []int) error {
	switch len(wrapped) {
	case 0:
		return errors.New(message)
	case 1:
		cause, _ := operands[wrapped[0]].(error)
		return &wrapError{message, cause}
	}
	var causes []error
	for i, operand := range operands {
		if cause, ok := operand.(error); ok && contains(wrapped, i) {
			causes = append(causes, cause)
		}
	}
	return &wrapErrors{message, causes}
}

func contains(numbers []int, wanted int) bool {
	for _, number := range numbers {
		if number == wanted {
			return true
		}
	}
	return false
}

// Programs see the names of these two types and their fields through %T and
// %#v, so they are the ones that Go prints.
type (
	wrapError struct {
		msg string
		err error
	}
	wrapErrors struct {
		msg  string
		errs []error
	}
)

func (e *wrapError) Error() string { return e.msg }
func (e *wrapError) Unwrap() error { return e.err }

func (e *wrapErrors) Error() string   { return e.msg }
func (e *wrapErrors) Unwrap() []error { return e.errs }
