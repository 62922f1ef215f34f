// Generic interfaces and function types, embedding, and a type switch over instances.
package main

import (
	"errors"
	"fmt"
)

type Store[K comparable, V any] interface {
	Get(K) (V, error)
	Put(K, V)
}
type Missing[K any] struct{ Key K }

func (m Missing[K]) Error() string { return fmt.Sprintf("no %v", m.Key) }

type Memory[K comparable, V any] struct{ cells map[K]V }

func (m *Memory[K, V]) Get(k K) (V, error) {
	v, ok := m.cells[k]
	if !ok {
		return v, Missing[K]{k}
	}
	return v, nil
}
func (m *Memory[K, V]) Put(k K, v V) {
	if m.cells == nil {
		m.cells = make(map[K]V)
	}
	m.cells[k] = v
}

type Logged[K comparable, V any] struct {
	Store[K, V]
	log []K
}

func (l *Logged[K, V]) Put(k K, v V) { l.log = append(l.log, k); l.Store.Put(k, v) }

type Setting[T any] func(*T)

func Apply[T any](settings ...Setting[T]) (t T) {
	for _, set := range settings {
		set(&t)
	}
	return
}

type Server struct{ port int }

func Port(n int) Setting[Server] { return func(s *Server) { s.port = n } }

type Box[T any] struct{ V T }

var _ Store[int, int] = (*Memory[int, int])(nil)

func main() {
	logged := &Logged[string, float64]{Store: new(Memory[string, float64])}
	var s Store[string, float64] = logged
	s.Put("pi", 3.14)
	fmt.Println(s.Get("pi"))
	_, err := s.Get("e")
	var missing Missing[string]
	var other Missing[int]
	fmt.Println(err, errors.As(err, &missing), errors.As(err, &other), missing.Key, logged.log, Apply(Port(80)))
	for _, v := range []any{Box[int]{1}, Box[string]{"a"}, &Box[Box[int]]{}, Box[any]{}} {
		switch v := v.(type) {
		case Box[int]:
			fmt.Println(v.V + 1)
		case Box[string]:
			fmt.Println(v.V + "!")
		default:
			fmt.Printf("%T %v\n", v, v)
		}
	}
	_, ok := s.(interface{ Get(int) (float64, error) })
	fmt.Println(ok)
}
