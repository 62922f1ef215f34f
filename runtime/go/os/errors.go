// The errors of this package, and the older way to tell what they mean. errors.Is is the newer.

package os

import (
	"internal/syscall"
	"io/fs"
)

var ErrInvalid = fs.ErrInvalid
var ErrPermission = fs.ErrPermission
var ErrExist = fs.ErrExist
var ErrNotExist = fs.ErrNotExist
var ErrClosed = fs.ErrClosed

type PathError = fs.PathError

// pathError is nil if err is.
func pathError(operation, path string, err error) error {
	if err == nil {
		return nil
	}
	return &PathError{Op: operation, Path: path, Err: err}
}

// A LinkError is the failure of an operation on two paths.
type LinkError struct {
	Op  string
	Old string
	New string
	Err error
}

func (e *LinkError) Error() string { return e.Op + " " + e.Old + " " + e.New + ": " + e.Err.Error() }
func (e *LinkError) Unwrap() error { return e.Err }

func linkError(operation, from, to string, err error) error {
	if err == nil {
		return nil
	}
	return &LinkError{operation, from, to, err}
}

// A SyscallError is the failure of an operation that has no path.
type SyscallError struct {
	Syscall string
	Err     error
}

func (e *SyscallError) Error() string { return e.Syscall + ": " + e.Err.Error() }
func (e *SyscallError) Unwrap() error { return e.Err }

// NewSyscallError is nil if err is.
func NewSyscallError(syscall string, err error) error {
	if err == nil {
		return nil
	}
	return &SyscallError{syscall, err}
}

// These look inside this package's errors, but not inside one that fmt.Errorf has wrapped around them.

func IsExist(err error) bool      { return means(err, ErrExist) }
func IsNotExist(err error) bool   { return means(err, ErrNotExist) }
func IsPermission(err error) bool { return means(err, ErrPermission) }

func IsTimeout(err error) bool {
	cause, ok := causeOf(err).(interface{ Timeout() bool })
	return ok && cause.Timeout()
}

func means(err, general error) bool {
	if number, ok := causeOf(err).(syscall.Errno); ok {
		return number.Is(general)
	}
	return causeOf(err) == general
}

func causeOf(err error) error {
	switch wrapper := err.(type) {
	case *PathError:
		return wrapper.Err
	case *LinkError:
		return wrapper.Err
	case *SyscallError:
		return wrapper.Err
	}
	return err
}
