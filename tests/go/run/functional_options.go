// Constraints that ask for pointer methods, and options that are functions.
package main

import (
	"errors"
	"fmt"
	"time"
)

type Settable[T any] interface {
	*T
	Set(string) error
}

func ParseAll[T any, P Settable[T]](texts ...string) ([]T, error) {
	values := make([]T, len(texts))
	var problems []error
	for i, text := range texts {
		problems = append(problems, P(&values[i]).Set(text))
	}
	return values, errors.Join(problems...)
}

type wait time.Duration

func (w *wait) Set(text string) error {
	d, err := time.ParseDuration(text)
	*w = wait(d)
	return err
}

type Option[T any] func(*T)

func New[T any](options ...Option[T]) *T {
	made := new(T)
	for _, apply := range options {
		apply(made)
	}
	return made
}

type server struct {
	Port    int
	Timeout time.Duration
}

func port(n int) Option[server] { return func(s *server) { s.Port = n } }

func main() {
	waits, err := ParseAll[wait]("1.5s", "soon", "2m")
	fmt.Println(waits, err)
	fmt.Printf("%+v\n", New(port(80), func(s *server) { s.Timeout = time.Duration(waits[2]) }))
}
