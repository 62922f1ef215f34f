// A matrix and a segment tree over any numbers, with the operation as a type argument.
package main

import (
	"fmt"
)

type Number interface {
	~int | ~int64 | ~uint32 | ~float32
}
type Matrix[T Number] [][]T

func New[T Number](n int) Matrix[T] {
	m := make(Matrix[T], n)
	for i := range m {
		m[i] = make([]T, n)
	}
	return m
}
func (a Matrix[T]) Times(b Matrix[T]) Matrix[T] {
	c := New[T](len(a))
	for i := range a {
		for j := range a {
			for k := range a {
				c[i][j] += a[i][k] * b[k][j]
			}
		}
	}
	return c
}

type Monoid[T any] interface {
	Unit() T
	Join(a, b T) T
}
type Plus[T Number] struct{}

func (Plus[T]) Unit() T       { return 0 }
func (Plus[T]) Join(a, b T) T { return a + b }

type Concat struct{}

func (Concat) Unit() string            { return "" }
func (Concat) Join(a, b string) string { return a + b }

type Segments[T any, M Monoid[T]] struct {
	cells []T
	op    M
}

func Build[M Monoid[T], T any](xs ...T) Segments[T, M] {
	s := Segments[T, M]{cells: append(make([]T, len(xs)), xs...)}
	for i := len(xs) - 1; i > 0; i-- {
		s.cells[i] = s.op.Join(s.cells[2*i], s.cells[2*i+1])
	}
	return s
}
func (s Segments[T, M]) Fold(l, r int) T {
	left, right, n := s.op.Unit(), s.op.Unit(), len(s.cells)/2
	for l, r = l+n, r+n; l < r; l, r = l>>1, r>>1 {
		if l&1 == 1 {
			left = s.op.Join(left, s.cells[l])
			l++
		}
		if r&1 == 1 {
			r--
			right = s.op.Join(s.cells[r], right)
		}
	}
	return s.op.Join(left, right)
}
func Bits[T ~uint8 | ~uint32 | ~int](x T) (n int) {
	for ; x != 0; x &= x - 1 {
		n++
	}
	return n + int(T(1)<<3>>3) - 1
}
func Abs[T Number](x T) T {
	if x < 0 {
		return -x
	}
	return x
}
func main() {
	m := Matrix[uint32]{{1, 1}, {1, 0}}
	for range 6 {
		m = m.Times(m)
	}
	fmt.Println(m, Matrix[float32]{{0.5}}.Times(Matrix[float32]{{0.1}}), Bits(uint8(255)), Bits(1029), Abs(float32(-2)), min(Abs(-3), 4))
	fmt.Println(Build[Plus[int]](1, 2, 3, 4, 5).Fold(1, 4), Build[Concat]("a", "b", "c", "d", "e").Fold(1, 5))
}
