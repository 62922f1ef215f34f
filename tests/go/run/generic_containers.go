// A stack, a linked list, a set and an ordered tree for any element.
package main

import (
	"cmp"
	"fmt"
	"strings"
)

type Stack[T any] struct{ items []T }

func (s *Stack[T]) Push(v T) { s.items = append(s.items, v) }
func (s *Stack[E]) Pop() (v E, ok bool) {
	if len(s.items) == 0 {
		return v, false
	}
	v, s.items = s.items[len(s.items)-1], s.items[:len(s.items)-1]
	return v, true
}
func (s Stack[_]) Len() int { return len(s.items) }

type List[T any] struct {
	head T
	tail *List[T]
}

func (l *List[T]) String() string {
	if l == nil {
		return "."
	}
	return fmt.Sprint(l.head, ">", l.tail)
}

type Set[T comparable] map[T]struct{}

func (s Set[T]) Add(vs ...T) Set[T] {
	for _, v := range vs {
		s[v] = struct{}{}
	}
	return s
}

type Tree[K cmp.Ordered, V any] struct {
	left, right *Tree[K, V]
	key         K
	value       V
}

func (t *Tree[K, V]) Put(key K, value V) *Tree[K, V] {
	switch {
	case t == nil:
		return &Tree[K, V]{key: key, value: value}
	case key < t.key:
		t.left = t.left.Put(key, value)
	case key > t.key:
		t.right = t.right.Put(key, value)
	default:
		t.value = value
	}
	return t
}
func (t *Tree[K, V]) Walk(visit func(K, V)) {
	if t != nil {
		t.left.Walk(visit)
		visit(t.key, t.value)
		t.right.Walk(visit)
	}
}

type Pair[K, V any] struct {
	Key   K
	Value V
}
type Point struct{ X, Y int }
type History struct {
	Stack[string]
	limit int
}

func main() {
	var s Stack[Point]
	s.Push(Point{1, 2})
	push := s.Push
	push(Point{3, 4})
	fmt.Println(s.Len(), Stack[Point].Len(s))
	fmt.Println(s.Pop())
	fmt.Println(&List[int]{1, &List[int]{2, nil}}, len(Set[any]{}.Add(1, "1", 1)))
	var t *Tree[string, []int]
	for i, w := range strings.Fields("m c x c") {
		t = t.Put(w, []int{i})
	}
	t.Walk(func(k string, v []int) { fmt.Print(k, v, " ") })
	p := []Pair[string, Point]{{"a", Point{1, 2}}}
	fmt.Printf("%v %+v %T %#v\n", p, p[0], p, p[0])
	h := History{Stack: Stack[string]{}}
	h.Push("x")
	var sized interface{ Len() int } = h
	fmt.Println(sized.Len(), Pair[int, int]{1, 2} == Pair[int, int]{1, 2})
}
