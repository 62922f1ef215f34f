// Wrapping and inspecting errors with Errorf, Is, As, Unwrap and Join.
package main

import (
	"errors"
	"fmt"
)

var ErrMissing = errors.New("missing")

type PathError struct {
	path  string
	cause error
}

func (e *PathError) Error() string { return e.path + ": " + e.cause.Error() }
func (e *PathError) Unwrap() error { return e.cause }

type Status int

func (s Status) Error() string        { return fmt.Sprint("status ", int(s)) }
func (s Status) Is(target error) bool { return s == 404 && target == ErrMissing }
func (s Status) Temporary() bool      { return s >= 500 }

type Many []string

func (m Many) Error() string { return fmt.Sprint(len(m), " problems") }

func main() {
	err := fmt.Errorf("loading: %w", &PathError{"a.txt", ErrMissing})
	for e := err; e != nil; e = errors.Unwrap(e) {
		fmt.Println(e)
	}
	fmt.Println(err == ErrMissing, errors.Is(err, ErrMissing), errors.Is(err, errors.New("missing")))
	flat := fmt.Errorf("loading: %v", ErrMissing)
	fmt.Println(errors.Is(flat, ErrMissing), errors.Unwrap(flat), errors.Is(nil, nil), errors.Is(nil, ErrMissing))
	var path *PathError
	var status Status
	if errors.As(err, &path) && !errors.As(err, &status) {
		fmt.Println("path", path.path)
	}
	fmt.Println(errors.Is(Status(404), ErrMissing), errors.Is(Status(500), ErrMissing))
	two := fmt.Errorf("%w and %w", err, Status(503))
	var temporary interface{ Temporary() bool }
	if errors.As(two, &temporary) && errors.As(two, &status) {
		fmt.Println(two, temporary.Temporary(), int(status), errors.Is(two, Status(503)))
	}
	joined := errors.Join(Many{"a", "b"}, nil, err)
	fmt.Printf("%q %v\n", joined, errors.Join(nil, nil))
	fmt.Println(errors.Is(joined, Many{"a", "b"}), errors.Is(joined, ErrMissing))
}
