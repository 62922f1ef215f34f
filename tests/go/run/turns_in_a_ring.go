// Goroutines in a ring that take turns, and one that leaves by Goexit.
package main

import (
	"fmt"
	"runtime"
	"slices"
)

func main() {
	const players = 3
	var turns [players]chan int
	for i := range turns {
		turns[i] = make(chan int, 1)
	}
	left := make(chan string)
	for i, name := range [players]string{"甲", "乙", "丙"} {
		go func() {
			defer func() { left <- name }()
			for n := range turns[i] {
				turns[(i+1)%players] <- func() int {
					if n > 7 {
						return n
					}
					fmt.Print(name, n, " ")
					return n + 1
				}()
				if n > 7 {
					runtime.Goexit()
				}
			}
		}()
	}
	turns[0] <- 1
	names := []string{<-left, <-left, <-left}
	slices.Sort(names)
	fmt.Println(names)
}
