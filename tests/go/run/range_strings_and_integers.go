// Ranging over strings, valid or not, and over integers of several types.
package main

import "fmt"

type Day uint8
type Title string

func limit() int {
	fmt.Print("limit ")
	return 3
}

func main() {
	for _, s := range []string{"", "aé€🐙z", "\xffa\xe2\x82", "\xf0\x9f\x90a\ufffd"} {
		for i, r := range s {
			fmt.Printf("%d:%x ", i, r)
		}
		fmt.Println("|")
	}
	title := Title("größe")
	for i := range title {
		title = ""
		fmt.Print(i, " ")
	}
	var at int
	var last rune
	for at, last = range "ab€" {
	}
	fmt.Printf("%d %c %T\n", at, last, last)
	for i := range limit() {
		fmt.Print(i, " ")
		i *= 100
	}
	n := 3
	for range n {
		n++
	}
	for range -n {
		fmt.Println("never")
	}
	for at = range 0 {
	}
	fmt.Println(n, at)
	for d := range Day(2) {
		fmt.Printf("%T %v ", d, d)
	}
	var b uint8
	for b = range 255 {
	}
	var total int
	for i := range int8(127) {
		total += int(i)
	}
	for r := range 'c' {
		if r >= 'a' {
			fmt.Printf("%T %c ", r, r)
		}
	}
	for u := range uint64(1<<64 - 1) {
		if u == 2 {
			fmt.Println(b, total, u)
			break
		}
	}
}
