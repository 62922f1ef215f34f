// Results that arrive later, and panics that are turned into errors.
package main

import (
	"fmt"
	"strconv"
)

type Future[T any] struct {
	done  chan struct{}
	value T
	err   error
}

func Async[T any](work func() (T, error)) *Future[T] {
	f := &Future[T]{done: make(chan struct{})}
	go func() {
		defer close(f.done)
		defer func() {
			if r := recover(); r != nil {
				f.err = fmt.Errorf("recovered: %v", r)
			}
		}()
		f.value, f.err = work()
	}()
	return f
}

func (f *Future[T]) Await() (T, error) {
	<-f.done
	return f.value, f.err
}

func Then[A, B any](f *Future[A], next func(A) (B, error)) *Future[B] {
	return Async(func() (B, error) {
		a, err := f.Await()
		if err != nil {
			return *new(B), err
		}
		return next(a)
	})
}

func main() {
	for _, text := range []string{"12", "0", "x"} {
		read := Async(func() (string, error) { return text, nil })
		share := Then(Then(read, strconv.Atoi), func(n int) ([]int, error) { return []int{60 / n, 60 % n}, nil })
		fmt.Println(share.Await())
	}
}
