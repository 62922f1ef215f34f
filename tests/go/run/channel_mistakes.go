// The panics of channels and of sync, each recovered.
package main

import (
	"fmt"
	"runtime"
	"sync"
	"time"
)

func try(name string, f func()) {
	defer func() {
		r := recover()
		_, isRuntime := r.(runtime.Error)
		fmt.Println(name+":", r, isRuntime)
	}()
	f()
}

func main() {
	closed := make(chan int, 1)
	close(closed)
	var none chan int
	size := -1
	try("send", func() { closed <- 1 })
	try("close twice", func() { close(closed) })
	try("close nil", func() { close(none) })
	try("size", func() { _ = make(chan int, size) })
	try("select", func() {
		select {
		case closed <- 1:
		case <-none:
		}
	})
	try("counter", func() { new(sync.WaitGroup).Done() })
	try("closed while waiting", func() {
		c := make(chan string)
		go func() { time.Sleep(time.Millisecond); close(c) }()
		c <- "never"
	})
}
