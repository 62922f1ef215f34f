// A ticker that refills a bucket, and a deadline that ends the wait.
package main

import (
	"context"
	"errors"
	"fmt"
	"math/rand/v2"
	"time"
)

func take(ctx context.Context, tokens <-chan struct{}) error {
	select {
	case <-tokens:
		return nil
	case <-ctx.Done():
		return context.Cause(ctx)
	}
}

func main() {
	tokens := make(chan struct{}, 2)
	ticker := time.NewTicker(2 * time.Millisecond)
	stop, stopped := make(chan bool), make(chan bool)
	go func() {
		defer close(stopped)
		for {
			select {
			case <-ticker.C:
				select {
				case tokens <- struct{}{}:
				default:
				}
			case <-stop:
				ticker.Stop()
				return
			}
		}
	}()
	start := time.Now()
	for request := range 4 {
		fmt.Println(request, take(context.Background(), tokens))
	}
	fmt.Println(time.Since(start) >= 6*time.Millisecond)
	stop <- true
	<-stopped
	for len(tokens) > 0 {
		<-tokens
	}
	ctx, cancel := context.WithTimeoutCause(context.Background(), time.Millisecond, errors.New("too slow"))
	defer cancel()
	fmt.Println(take(ctx, tokens), ctx.Err())
	fmt.Println(rand.N(time.Second) < time.Second)
}
