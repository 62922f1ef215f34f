// Package syscall calls the operating system for files and the environment.
// Programs cannot import it, but they see its name when they print the type of an error.
//
// This file has the system's errors, which have Linux's numbers and words on every host.
package syscall

import "errors"

// The errors that os and io/fs export. They are here so that an Errno can say which of them it is.
// Each has a declaration of its own, so that a program makes only those that it uses.
var ErrInvalid = errors.New("invalid argument")
var ErrPermission = errors.New("permission denied")
var ErrExist = errors.New("file already exists")
var ErrNotExist = errors.New("file does not exist")
var ErrClosed = errors.New("file already closed")

// An Errno is the reason why a call of the system has failed.
type Errno uintptr

const (
	EPERM     Errno = 1
	ENOENT    Errno = 2
	EBADF     Errno = 9
	EAGAIN    Errno = 11
	EACCES    Errno = 13
	EEXIST    Errno = 17
	ENOTDIR   Errno = 20
	EINVAL    Errno = 22
	ENOSYS    Errno = 38
	ENOTEMPTY Errno = 39
	ENOTSUP   Errno = 95
)

// errorTexts has the words for each number that `front_outcome` can give.
var errorTexts = [...]string{
	1:   "operation not permitted",
	2:   "no such file or directory",
	4:   "interrupted system call",
	5:   "input/output error",
	6:   "no such device or address",
	9:   "bad file descriptor",
	11:  "resource temporarily unavailable",
	12:  "cannot allocate memory",
	13:  "permission denied",
	16:  "device or resource busy",
	17:  "file exists",
	18:  "invalid cross-device link",
	19:  "no such device",
	20:  "not a directory",
	21:  "is a directory",
	22:  "invalid argument",
	23:  "too many open files in system",
	24:  "too many open files",
	26:  "text file busy",
	27:  "file too large",
	28:  "no space left on device",
	29:  "illegal seek",
	30:  "read-only file system",
	31:  "too many links",
	32:  "broken pipe",
	34:  "numerical result out of range",
	36:  "file name too long",
	38:  "function not implemented",
	39:  "directory not empty",
	40:  "too many levels of symbolic links",
	75:  "value too large for defined data type",
	95:  "operation not supported",
	122: "disk quota exceeded",
}

func (e Errno) Error() string { return errorTexts[e] }

// Is lets errors.Is match e with the general error of which it is a case.
func (e Errno) Is(target error) bool {
	switch e {
	case EPERM, EACCES:
		return target == ErrPermission
	case EEXIST, ENOTEMPTY:
		return target == ErrExist
	case ENOENT:
		return target == ErrNotExist
	case ENOSYS, ENOTSUP:
		return target == errors.ErrUnsupported
	}
	return false
}

func (e Errno) Timeout() bool { return e == EAGAIN }

// failure is the error, if any, in what a function of `files.c` has returned.
func failure(outcome int64) error {
	if outcome < 0 {
		return Errno(-outcome)
	}
	return nil
}
