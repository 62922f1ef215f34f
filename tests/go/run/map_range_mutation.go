// Deleting, updating and inserting while ranging over a map.
package main

import "fmt"

func numbers(n int) map[int]int {
	m := map[int]int{}
	for i := range n {
		m[i] = i
	}
	return m
}

func main() {
	m := numbers(100)
	visits := 0
	for k := range m {
		delete(m, k)
		delete(m, k^1)
		visits++
	}
	fmt.Println("pairs:", visits, len(m))
	m, visits = numbers(50), 0
	for range m {
		clear(m)
		visits++
	}
	fmt.Println("cleared:", visits)
	// New keys may or may not be visited; each old one is visited once.
	m = numbers(20)
	seen := [20]int{}
	for k := range m {
		if k < 20 {
			seen[k]++
			for j := 1; j <= 15; j++ {
				m[k+100*j] = 0
			}
		}
	}
	fmt.Println("grown:", seen, len(m))
	m = numbers(10)
	fresh := 0
	for _, v := range m {
		if v == -1 {
			fresh++
		}
		for k := range m {
			m[k] = -1
		}
	}
	fmt.Println("updates seen:", fresh)
	// The first visit grows the table and then empties it.
	m, visits = numbers(6), 0
	for range m {
		visits++
		for j := range 200 {
			m[j] = j
		}
		for j := range 200 {
			delete(m, j)
		}
	}
	fmt.Println("grown and emptied:", visits)
	m, visits = numbers(8), 0
	for range m {
		m = nil
		visits++
	}
	fmt.Println("replaced:", visits)
}
