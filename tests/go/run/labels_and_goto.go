// Labelled break and continue, and jumps forwards, backwards and out of blocks.
package main

import "fmt"

func steps(n int) (count int) {
check:
	if n == 1 {
		goto done
	}
	count++
	if n%2 == 0 {
		n /= 2
		goto check
	}
	n = 3*n + 1
	goto check
done:
	return
}

func redeclared() []*int {
	var all []*int
again:
	var v int
	v += len(all) + 1
	all = append(all, &v)
	if len(all) < 3 {
		goto again
	}
	return all
}

func main() {
	fmt.Println(steps(27))
	for _, p := range redeclared() {
		fmt.Print(*p, " ")
	}
rows:
	for r := 0; r < 5; r++ {
		for _, c := range "abc" {
			switch {
			case r == 1:
				continue rows
			case r == 3 && c == 'b':
				break rows
			case c == 'b':
				continue
			}
			fmt.Print(r, string(c), " ")
		}
	}
	fmt.Println()
	rows := 0
choice:
	switch {
	default:
		for {
			if rows++; rows == 4 {
				break choice
			}
		}
	}
	func() {
	rows:
		for {
			break rows
		}
	}()
	for i := range 4 {
		if i == 1 {
			goto next
		}
		if i == 3 {
			goto out
		}
		fmt.Print("i", i, " ")
	next:
	}
out:
	fmt.Println(rows)
}
