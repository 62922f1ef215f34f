// Two goroutines pass a number back and forth.
package main

import (
	"fmt"
)

func main() {
	ping, pong := make(chan int), make(chan int)
	go func() {
		for n := range ping {
			pong <- n + 1
		}
	}()
	n := 0
	for range 2_000_000 {
		ping <- n
		n = <-pong
	}
	fmt.Println(n)
}
