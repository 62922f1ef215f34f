// sync.Once and its functions, a pool, and atomic pointers to generic types.
package main

import (
	"bytes"
	"fmt"
	"sort"
	"sync"
	"sync/atomic"
	"time"
)

type cell[T any] struct {
	value T
	next  *cell[T]
}

type Stack[T any] struct{ top atomic.Pointer[cell[T]] }

func (s *Stack[T]) Push(value T) {
	for {
		old := s.top.Load()
		if s.top.CompareAndSwap(old, &cell[T]{value, old}) {
			return
		}
	}
}

var settings = sync.OnceValue(func() map[string]int {
	fmt.Println("loading")
	time.Sleep(time.Millisecond)
	return map[string]int{"scale": 10}
})

var buffers = sync.Pool{New: func() any { return new(bytes.Buffer) }}

func main() {
	var results Stack[string]
	var wg sync.WaitGroup
	wg.Add(4)
	for i := 0; i < 4; i++ {
		go func(n int) {
			defer wg.Done()
			b := buffers.Get().(*bytes.Buffer)
			defer buffers.Put(b)
			b.Reset()
			fmt.Fprint(b, n*settings()["scale"])
			results.Push(b.String())
		}(i)
	}
	wg.Wait()
	var all []string
	for c := results.top.Load(); c != nil; c = c.next {
		all = append(all, c.value)
	}
	sort.Strings(all)
	fmt.Println(all)
}
