// A goroutine that polls lets the others run.
package main

import (
	"context"
	"fmt"
	"sync"
	"sync/atomic"
	"time"
)

func main() {
	var mu sync.Mutex
	isSet := false
	go func() { mu.Lock(); isSet = true; mu.Unlock() }()
	for seen := false; !seen; {
		mu.Lock()
		seen = isSet
		mu.Unlock()
	}
	c := make(chan int, 1)
	go func() { c <- 1 }()
	for len(c) == 0 {
	}
	var lock int32
	go atomic.StoreInt32(&lock, 1)
	for !atomic.CompareAndSwapInt32(&lock, 1, 2) {
	}
	var woke atomic.Bool
	go func() { time.Sleep(time.Millisecond); woke.Store(true) }()
	for start := time.Now(); time.Since(start) < 200*time.Millisecond; {
	}
	ctx, cancel := context.WithTimeout(context.Background(), time.Millisecond)
	defer cancel()
	for ctx.Err() == nil {
	}
	var value atomic.Value
	var pointer atomic.Pointer[string]
	s := "p"
	value.Store(1)
	pointer.Store(&s)
	fmt.Println(isSet, <-c, lock, woke.Load(), value.Load(), *pointer.Load())
}
