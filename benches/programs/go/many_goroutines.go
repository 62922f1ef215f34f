// 100,000 goroutines are alive at once, in a chain through which some numbers pass.
package main

import (
	"fmt"
)

func main() {
	first := make(chan int)
	last := first
	for range 100_000 {
		in, out := last, make(chan int)
		last = out
		go func() {
			for n := range in {
				out <- n + 1
			}
		}()
	}
	total := 0
	for n := range 10 {
		first <- n
		total += <-last
	}
	fmt.Println(total)
}
