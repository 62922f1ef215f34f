// A group of tasks in which the first error cancels the rest.
package main

import (
	"context"
	"fmt"
	"sync"
	"sync/atomic"
	"time"
)

type Group struct {
	wg     sync.WaitGroup
	once   sync.Once
	err    error
	cancel context.CancelCauseFunc
}

func (g *Group) Go(task func() error) {
	g.wg.Add(1)
	go func() {
		defer g.wg.Done()
		if err := task(); err != nil {
			g.once.Do(func() { g.err = err; g.cancel(err) })
		}
	}()
}

type key string

func main() {
	ctx, cancel := context.WithCancelCause(context.WithValue(context.Background(), key("user"), "mei"))
	g := Group{cancel: cancel}
	var cancelled atomic.Int32
	for i := range 5 {
		g.Go(func() error {
			if i == 3 {
				return fmt.Errorf("task %d of %v failed", i, ctx.Value(key("user")))
			}
			select {
			case <-time.After(time.Hour):
				return nil
			case <-ctx.Done():
				cancelled.Add(1)
				return ctx.Err()
			}
		})
	}
	g.wg.Wait()
	fmt.Println(g.err, cancelled.Load(), ctx.Err(), context.Cause(ctx) == g.err)
}
