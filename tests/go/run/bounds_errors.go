// The message of each index and slice-bounds panic.
package main

import "fmt"

func try(f func()) {
	defer func() {
		if err, ok := recover().(error); ok {
			fmt.Println(err.Error())
		} else {
			fmt.Println("fine")
		}
	}()
	f()
}

func main() {
	s := make([]int, 3, 5)
	var a [4]int
	var none []int
	text := "abc"
	minus, two, three, four, six := -1, 2, 3, 4, 6
	try(func() { _ = s[three] })
	try(func() { s[minus] = 0 })
	try(func() { a[four]++ })
	try(func() { _ = &(&a)[six] })
	try(func() { _ = text[three] })
	try(func() { _ = none[0] })
	try(func() { _ = s[uint64(minus)] })
	try(func() { _ = s[int8(minus)] })
	try(func() { _ = s[int64(four)<<32] })
	try(func() { _ = s[:four] })
	try(func() { _ = s[:six] })
	try(func() { _ = s[four:] })
	try(func() { _ = s[three:two] })
	try(func() { _ = s[minus:] })
	try(func() { _ = s[:minus] })
	try(func() { _ = a[:six] })
	try(func() { _ = text[:four] })
	try(func() { _ = text[four:] })
	try(func() { _ = text[three:] })
	try(func() { _ = s[:two:six] })
	try(func() { _ = a[:two:six] })
	try(func() { _ = s[:four:three] })
	try(func() { _ = s[three:two:four] })
	try(func() { _ = s[:two:minus] })
	try(func() { _ = s[:minus:two] })
	try(func() { _ = s[minus:two:two] })
}
