// A goroutine reads the input, and others work on its lines.
package main

import (
	"bufio"
	"fmt"
	"os"
	"strconv"
	"strings"
)

func main() {
	lines := make(chan string)
	go func() {
		defer close(lines)
		for in := bufio.NewScanner(os.Stdin); in.Scan(); {
			lines <- in.Text()
		}
	}()
	sums := make(chan int)
	go func() {
		defer close(sums)
		for line := range lines {
			sum := 0
			for field := range strings.SplitSeq(line, ",") {
				n, _ := strconv.Atoi(field)
				sum += n
			}
			sums <- sum
		}
	}()
	for sum := range sums {
		fmt.Println(sum)
	}
}
