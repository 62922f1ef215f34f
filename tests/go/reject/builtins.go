// Misuse of the builtin functions.
package main

var (
	n     int
	f     float64
	s     string
	ints  []int
	bytes []byte
	array [3]int
	table map[string]int
)

func measuring() {
	_ = len(&array) + cap(array) + len(table)
	_ = len(n) // refused
	_ = len(&ints) // refused
	_ = len(nil) // refused
	_ = len() // refused
	_ = len(s, s) // refused
	_ = cap(table) // refused
	_ = cap(s) // refused
	_ = len // refused
	len(s) // refused
	_ = len(ints...) // refused
}

func making() {
	_ = make([]int, 2.0, uint8(n))
	_ = make([]int) // refused
	_ = make([]int, -1) // refused
	_ = make([]int, 3, 2) // refused
	_ = make([]int, f) // refused
	_ = make([]int, 1.5) // refused
	_ = make([]int, "1") // refused
	_ = make([]int, 1, 2, 3) // refused
	_ = make(map[int]int, n)
	_ = make(map[int]int, 1, 2) // refused
	_ = make([3]int, 3) // refused
	_ = make(*int) // refused
	_ = make(ints, 1) // refused
	_ = new() // refused
	_ = new(int, 1) // refused
	_ = new(nil) // refused
	new(int) // refused
}

func changing() {
	_ = append(ints)
	_ = append(bytes, s...)
	_ = append() // refused
	_ = append(nil, 1) // refused
	_ = append(array, 1) // refused
	_ = append(ints, "1") // refused
	_ = append(ints, ints) // refused
	_ = append(ints, s...) // refused
	_ = append(bytes, s) // refused
	_ = append(ints, 1, ints...) // refused
	append(ints, 1) // refused
	copy(bytes, s)
	copy(s, bytes) // refused
	copy(ints, bytes) // refused
	copy(array, ints) // refused
	copy(ints, nil) // refused
	copy(ints) // refused
	delete(table, s)
	delete(table, 1) // refused
	delete(ints, 0) // refused
	delete(table) // refused
	_ = delete(table, s) // refused
	clear(array[:])
	clear(array) // refused
	clear(s) // refused
	_ = clear(table) // refused
}

func others() {
	_ = min(n, 2.0) + max(1)
	_ = min() // refused
	_ = min(n, f) // refused
	_ = max(n, 2.5) // refused
	_ = max(s, 1) // refused
	_ = min(true, false) // refused
	_ = max(ints...) // refused
	max(n, 1) // refused
	recover()
	recover(1) // refused
	panic() // refused
	panic(1, 2) // refused
	_ = panic(1) // refused
}

func main() {}
