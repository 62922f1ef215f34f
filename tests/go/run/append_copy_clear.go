// Append, copy and clear, with overlapping operands and strings.
package main

import "fmt"

type Item struct {
	name string
	n    *int
}

func main() {
	s := []int{1, 2, 3, 4, 5, 6}
	fmt.Println(copy(s[2:], s), s)
	fmt.Println(copy(s, s[3:]), s)
	fmt.Println(copy(s, []int(nil)), copy(s[:0], s), copy(s[5:], []int{8, 9}), s)
	s = append(s[:1], s[3:]...)
	fmt.Println(s, s[:6])
	s = append(s[:2], s[1:]...)
	fmt.Println(s)
	s = append(s, s...)
	fmt.Println(s)
	pair := []int{1, 2}
	pair = append(pair[:0], pair[1], pair[0])
	fmt.Println(pair)
	var none []int
	fmt.Println(append(none) == nil, append(none, none...) == nil, append(none, []int{}...) == nil)
	text := append([]byte(nil), "héllo"...)
	fmt.Println(copy(text[1:], "EE"), string(append(text, '!', 0x21)))
	fmt.Println(append([]any{}, nil, s[:2]), len(append([]any{}, nil...)))
	clear(s[2:5])
	clear(none)
	fmt.Println(s)
	var items []Item
	for i := range 50 {
		items = append(items, Item{fmt.Sprint("i", i), &i})
	}
	clear(items[:1])
	fmt.Println(items[0], items[49].name, *items[49].n, *items[17].n)
	empties := make([]struct{}, 3)
	empties = append(empties, struct{}{})
	fmt.Println(len(empties), copy(empties, empties[1:]), empties)
	spare := make([]int, 1, 4)
	_ = append(spare, 7, 8)
	clear(spare)
	fmt.Println(spare[:4])
}
