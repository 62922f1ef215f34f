// Generic wrappers with methods, errors and formatting.
package main

import (
	"cmp"
	"errors"
	"fmt"
	"strconv"
)

type Option[T any] struct {
	value *T
}

func Some[T any](v T) Option[T] { return Option[T]{&v} }
func None[T any]() Option[T]    { return Option[T]{} }

func (o Option[T]) String() string {
	if o.value == nil {
		return fmt.Sprintf("None[%T]", *new(T))
	}
	return fmt.Sprintf("Some(%v)", *o.value)
}

func (o Option[T]) Or(other T) T {
	if o.value != nil {
		return *o.value
	}
	return other
}

type RangeError[T cmp.Ordered] struct{ Value, Low, High T }

func (e *RangeError[T]) Error() string {
	return fmt.Sprint(e.Value, " is outside ", []T{e.Low, e.High})
}

func Within[T cmp.Ordered](v, low, high T) (T, error) {
	if v < low || v > high {
		return low, fmt.Errorf("checking: %w", &RangeError[T]{v, low, high})
	}
	return v, nil
}

func Must[T any](v T, err error) T {
	if err != nil {
		panic(err)
	}
	return v
}

func main() {
	fmt.Println(Some(3), None[string](), Some(Some('x')), None[float64]().Or(2), []Option[bool]{Some(true), {}})
	_, err := Within(7, 1, 5.5)
	var whole *RangeError[int]
	var fraction *RangeError[float64]
	fmt.Println(err, errors.As(err, &whole), errors.As(err, &fraction), fraction.High)
	defer func() { fmt.Println(recover()) }()
	fmt.Println(Must(Within("m", "a", "z")), Must(strconv.ParseBool("true")))
	Must(Within("A", "a", "z"))
}
