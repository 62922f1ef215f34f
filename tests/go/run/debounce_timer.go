// Timers that are reset and stopped, and functions that run later.
package main

import (
	"context"
	"fmt"
	"sync/atomic"
	"time"
)

func main() {
	fired := make(chan string, 4)
	var latest atomic.Value
	timer := time.AfterFunc(time.Hour, func() { fired <- latest.Load().(string) })
	for _, typed := range []string{"g", "go", "gop"} {
		latest.Store(typed)
		fmt.Println(timer.Reset(time.Hour))
	}
	timer.Reset(time.Millisecond)
	fmt.Println(<-fired, timer.Stop(), len(fired))

	ctx, cancel := context.WithCancel(context.Background())
	child, release := context.WithDeadline(ctx, time.Now().Add(time.Hour))
	defer release()
	context.AfterFunc(child, func() { fired <- "cleaned up" })
	deadline, hasOne := child.Deadline()
	fmt.Println(hasOne, time.Until(deadline).Round(time.Hour), ctx)
	cancel()
	fmt.Println(<-fired, child.Err(), context.WithoutCancel(child).Err())
	sent := <-time.After(time.Millisecond)
	fmt.Println(time.Since(sent) < time.Minute)
}
