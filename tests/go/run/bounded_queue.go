// A generic queue that blocks, built on a condition variable.
package main

import (
	"fmt"
	"strings"
	"sync"
)

type Queue[T any] struct {
	mu       sync.Mutex
	changed  *sync.Cond
	items    []T
	capacity int
	isClosed bool
}

func NewQueue[T any](capacity int) *Queue[T] {
	q := &Queue[T]{capacity: capacity}
	q.changed = sync.NewCond(&q.mu)
	return q
}

func (q *Queue[T]) Put(item T) {
	q.mu.Lock()
	defer q.mu.Unlock()
	for len(q.items) == q.capacity {
		q.changed.Wait()
	}
	q.items = append(q.items, item)
	q.changed.Broadcast()
}

func (q *Queue[T]) Take() (item T, ok bool) {
	q.mu.Lock()
	defer q.mu.Unlock()
	for len(q.items) == 0 && !q.isClosed {
		q.changed.Wait()
	}
	if len(q.items) == 0 {
		return
	}
	item, q.items = q.items[0], q.items[1:]
	q.changed.Broadcast()
	return item, true
}

func (q *Queue[_]) Close() {
	q.mu.Lock()
	q.isClosed = true
	q.mu.Unlock()
	q.changed.Broadcast()
}

func main() {
	type order struct {
		dish  string
		table int
	}
	q := NewQueue[order](2)
	go func() {
		defer q.Close()
		for i, dish := range strings.Fields("soup rice noodles tofu tea") {
			q.Put(order{dish, i % 2})
		}
	}()
	for o, ok := q.Take(); ok; o, ok = q.Take() {
		fmt.Printf("%+v\n", o)
	}
}
