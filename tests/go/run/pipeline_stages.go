// Stages of a pipeline that stop when a context is cancelled.
package main

import (
	"context"
	"fmt"
	"runtime"
	"strconv"
	"time"
)

func Source(ctx context.Context) <-chan int {
	out := make(chan int)
	go func() {
		defer close(out)
		for n := 2; ; n++ {
			select {
			case out <- n:
			case <-ctx.Done():
				return
			}
		}
	}()
	return out
}
func Stage[In, Out any](ctx context.Context, in <-chan In, f func(In) (Out, bool)) <-chan Out {
	out := make(chan Out)
	go func() {
		defer close(out)
		for v := range in {
			if w, ok := f(v); ok {
				select {
				case out <- w:
				case <-ctx.Done():
					return
				}
			}
		}
	}()
	return out
}
func main() {
	ctx, cancel := context.WithCancel(context.Background())
	numbers := Source(ctx)
	for range 12 {
		p := <-numbers
		fmt.Print(p, " ")
		numbers = Stage(ctx, numbers, func(n int) (int, bool) { return n, n%p != 0 })
	}
	fmt.Println(<-Stage(ctx, numbers, func(n int) (string, bool) { return "#" + strconv.Itoa(n), true }), runtime.NumGoroutine())
	cancel()
	for runtime.NumGoroutine() > 1 {
		time.Sleep(time.Millisecond)
	}
	fmt.Println("all stopped")
}
