// Sleeping, timers, tickers, and contexts that are cancelled or run out of time.
package main

import (
	"context"
	"errors"
	"fmt"
	"time"
)

type key string

func work(ctx context.Context, done chan<- string) {
	select {
	case <-ctx.Done():
		done <- fmt.Sprint(ctx.Value(key("id")), ctx.Err())
	case <-time.After(time.Minute):
		done <- "finished"
	}
}
func main() {
	order := make(chan int)
	for _, n := range []int{3, 1, 2} {
		go func() { time.Sleep(time.Duration(n) * 60 * time.Millisecond); order <- n }()
	}
	fmt.Println(<-order, <-order, <-order)
	ticker := time.NewTicker(2 * time.Millisecond)
	for range 3 {
		<-ticker.C
		fmt.Print("tick ")
	}
	ticker.Stop()
	timer := time.NewTimer(time.Hour)
	fmt.Println(timer.Stop(), timer.Stop(), timer.Reset(time.Millisecond))
	<-timer.C
	done := make(chan string)
	time.AfterFunc(time.Millisecond, func() { done <- "fired" })
	fmt.Println(<-done)
	parent, cancel := context.WithCancel(context.WithValue(context.Background(), key("id"), 7))
	child, stop := context.WithTimeout(parent, time.Hour)
	defer stop()
	go work(child, done)
	cancel()
	fmt.Println(<-done, parent)
	short, stop := context.WithTimeout(context.Background(), 5*time.Millisecond)
	defer stop()
	go work(short, done)
	fmt.Println(<-done, errors.Is(short.Err(), context.DeadlineExceeded))
	because, fail := context.WithCancelCause(context.TODO())
	fail(errors.New("why"))
	fmt.Println(because.Err(), context.Cause(because))
	for deadline, isOver := time.After(5*time.Millisecond), false; !isOver; {
		select {
		case <-deadline:
			isOver = true
		default:
		}
	}
}
