// Generic function types with methods, and inference through them.
package main

import (
	"fmt"
	"slices"
	"strconv"
	"strings"
	"unicode"
)

type Parser[T any] func(input string) (value T, rest string, ok bool)

func Satisfy(test func(rune) bool) Parser[rune] {
	return func(input string) (rune, string, bool) {
		for _, r := range input {
			return r, input[len(string(r)):], test(r)
		}
		return 0, "", false
	}
}

func Many[T any](p Parser[T]) Parser[[]T] {
	return func(input string) (all []T, rest string, ok bool) {
		for {
			value, rest, ok := p(input)
			if !ok {
				return all, input, len(all) > 0
			}
			all, input = append(all, value), rest
		}
	}
}

func Map[A, B any](p Parser[A], f func(A) B) Parser[B] {
	return func(input string) (b B, rest string, ok bool) {
		a, rest, ok := p(input)
		if ok {
			b = f(a)
		}
		return
	}
}

func (p Parser[T]) Skipping(r rune) Parser[T] {
	return func(input string) (T, string, bool) { return p(strings.TrimPrefix(input, string(r))) }
}

func main() {
	number := Map(Many(Satisfy(unicode.IsDigit)), func(digits []rune) int {
		n, _ := strconv.Atoi(string(digits))
		return n
	})
	row := Many(number.Skipping(','))
	fmt.Println(Many(row.Skipping(';'))("1,22,333;4,5;6 and so on"))
	fmt.Println(Map(row, slices.Max)("7,40,2"))
	fmt.Printf("%T\n", row)
}
