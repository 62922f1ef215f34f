// io.Pipe, with each end closed in turn.
package main

import (
	"bufio"
	"errors"
	"fmt"
	"io"
	"strings"
)

func main() {
	r, w := io.Pipe()
	go func() {
		for i := 1; i <= 3; i++ {
			fmt.Fprintf(w, "line %d\n", i)
		}
		w.Close()
	}()
	for lines := bufio.NewScanner(r); lines.Scan(); {
		fmt.Println(strings.ToUpper(lines.Text()))
	}
	fmt.Println(w.Write([]byte("late")))

	r, w = io.Pipe()
	report := make(chan string)
	go func() { report <- fmt.Sprint(w.Write([]byte("abcdefgh"))) }()
	buffer := make([]byte, 3)
	n, err := r.Read(buffer)
	fmt.Println(string(buffer[:n]), err)
	r.CloseWithError(errors.New("had enough"))
	fmt.Println(<-report)
	fmt.Println(r.Read(buffer))
}
