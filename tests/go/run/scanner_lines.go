// Reading lines and words with bufio, and writing through a buffered writer.
package main

import (
	"bufio"
	"fmt"
	"os"
	"strings"
)

func words(line string) []string {
	scanner := bufio.NewScanner(strings.NewReader(line))
	scanner.Split(bufio.ScanWords)
	var all []string
	for scanner.Scan() {
		all = append(all, scanner.Text())
	}
	return all
}

func main() {
	out := bufio.NewWriter(os.Stdout)
	defer out.Flush()
	in := bufio.NewScanner(os.Stdin)
	var lines []string
	for in.Scan() {
		lines = append(lines, in.Text())
		fmt.Fprintf(out, "%d %2d %q\n", len(lines), len(in.Bytes()), words(in.Text()))
	}
	fmt.Fprintln(out, in.Err(), in.Scan())
	fmt.Println("unbuffered output comes first")
	out.WriteString(strings.Join(lines, "|"))
	out.WriteByte('\n')
	reader := bufio.NewReader(strings.NewReader("one\n\nunfinished"))
	for {
		line, err := reader.ReadString('\n')
		fmt.Fprintf(out, "%q %v\n", line, err)
		if err != nil {
			break
		}
	}
}
