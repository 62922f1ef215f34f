// Appending two elements at once: growth, aliasing, and the order of evaluation.
package main

import "fmt"

type big [5]int

func main() {
	var s []int
	for i := 0; i < 5; i++ {
		s = append(s, i, -i)
	}
	fmt.Println(s, cap(s))
	fmt.Println(append(s[:0], s[1]+1, s[0]+2), append(s[:1:2], 8, 9), s)

	rows := []big{{1}, {2}}
	fmt.Println(append(rows[:0], rows[1], rows[0]))

	n := 0
	next := func() int { n++; return n }
	m := map[string][]int{}
	m["a"] = append(m["a"], n, next())
	m["a"] = append(m["a"], next(), next())
	fmt.Println(m, append([]any{}, nil, "x"), append([]struct{}{}, struct{}{}, struct{}{}))
}
