// Which of two panics in one statement comes first.
package main

import "fmt"

func try(f func()) {
	defer func() { fmt.Println(recover()) }()
	f()
}

func pop(s []int) (int, []int) { return s[len(s)-1], s[:len(s)-1] }

func use(int, []int) {}

func main() {
	var top int
	var s []int
	var p *int
	try(func() { top, s = s[len(s)-1], s[:len(s)-1] })
	try(func() { top, s = s[0], s[1:] })
	try(func() { s, top = s[1:], s[0] })
	try(func() { top, s = *p, s[1:] })
	try(func() { first, rest := s[0], s[1:]; top, s = first, rest })
	try(func() { pop(s) })
	try(func() { use(s[0], s[1:]) })
	s = []int{1, 2, 3}
	top, s = s[len(s)-1], s[:len(s)-1]
	s[0], s = top, s[1:]
	fmt.Println(top, s)
}
