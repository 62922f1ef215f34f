// Ranging over arrays, pointers to arrays and slices that change meanwhile.
package main

import "fmt"

type Cell struct{ n int }

func source() [3]int {
	fmt.Print("called ")
	return [3]int{7, 8, 9}
}

func main() {
	a := [3]int{1, 2, 3}
	for i, v := range a {
		a[(i+1)%3] += 10
		fmt.Print(v, " ")
	}
	for i, v := range &a {
		a[(i+1)%3] += 10
		fmt.Print(v, " ")
	}
	fmt.Println(a)
	s := []int{1, 2, 3}
	for i, v := range s {
		if i == 0 {
			s[1] = 20
			s = append(s, 4)
			s[2] = 30
		}
		fmt.Print(v, " ")
	}
	fmt.Println(s)
	for i := range s {
		s = nil
		fmt.Print(i, " ")
		i += 5
	}
	for range source() {
		fmt.Print("x")
	}
	for i := range source() {
		fmt.Print(i)
	}
	fmt.Println()
	i, v := -1, -1
	for i, v = range s {
	}
	fmt.Println(i, v)
	for i, v = range a {
	}
	fmt.Println(i, v)
	var cell Cell
	var boxed any
	for cell.n, boxed = range []string{"p", "q"} {
	}
	fmt.Println(cell, boxed)
	slots := make([]int, 4)
	i = 3
	for i, slots[i] = range []int{10, 20, 30} {
	}
	fmt.Println(i, slots)
	byName := map[string]int{}
	for _, byName["last"] = range a {
	}
	fmt.Println(byName)
}
