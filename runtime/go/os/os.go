// Package os gives a program its arguments, its exit status and its three
// standard streams. It cannot open files.
package os

import (
	"errors"
	"internal/sys"
	"io"
)

// Args holds the program's name and then its arguments.
var Args = sys.Args()

// A File is one of the standard streams.
type File struct {
	descriptor int
	name       string
}

var (
	Stdin  = &File{0, "/dev/stdin"}
	Stdout = &File{1, "/dev/stdout"}
	Stderr = &File{2, "/dev/stderr"}
)

// Exit ends the program at once. Deferred calls do not run.
func Exit(code int) { sys.Exit(code) }

// Read fills some of b, and returns io.EOF once the input has ended.
func (f *File) Read(b []byte) (n int, err error) {
	if f.descriptor != 0 {
		return 0, f.wrongDirection("read ")
	}
	if len(b) == 0 {
		return 0, nil
	}
	if n = sys.Read(b); n == 0 {
		return 0, io.EOF
	}
	return n, nil
}

// Write writes all of b.
func (f *File) Write(b []byte) (n int, err error) {
	if f.descriptor == 0 {
		return 0, f.wrongDirection("write ")
	}
	sys.Write(f.descriptor, b)
	return len(b), nil
}

// WriteString writes all of s.
func (f *File) WriteString(s string) (n int, err error) {
	if f.descriptor == 0 {
		return 0, f.wrongDirection("write ")
	}
	sys.WriteString(f.descriptor, s)
	return len(s), nil
}

func (f *File) wrongDirection(action string) error {
	return errors.New(action + f.name + ": bad file descriptor")
}
