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
	_ = len(n) // refused E0202
	_ = len(&ints) // refused E0202
	_ = len(nil) // refused E0202
	_ = len() // refused E0203
	_ = len(s, s) // refused E0203
	_ = cap(table) // refused E0202
	_ = cap(s) // refused E0202
	_ = len // refused E0216
	len(s) // refused E0316
	_ = len(ints...) // refused E0016
}

func making() {
	_ = make([]int, 2.0, uint8(n))
	_ = make([]int) // refused E0203
	_ = make([]int, -1) // refused E0229
	_ = make([]int, 3, 2) // refused E0229
	_ = make([]int, f) // refused E0201
	_ = make([]int, 1.5) // refused E0007
	_ = make([]int, "1") // refused E0201
	_ = make([]int, 1, 2, 3) // refused E0203
	_ = make(map[int]int, n)
	_ = make(map[int]int, 1, 2) // refused E0203
	_ = make([3]int, 3) // refused E0202
	_ = make(*int) // refused E0202
	_ = make(ints, 1) // refused E0221
	_ = new() // refused E0203
	_ = new(int, 1) // refused E0203
	_ = new(nil) // refused E0223
	new(int) // refused E0316
}

func changing() {
	_ = append(ints)
	_ = append(bytes, s...)
	_ = append() // refused E0203
	_ = append(nil, 1) // refused E0202
	_ = append(array, 1) // refused E0202
	_ = append(ints, "1") // refused E0201
	_ = append(ints, ints) // refused E0201
	_ = append(ints, s...) // refused E0201
	_ = append(bytes, s) // refused E0201
	_ = append(ints, 1, ints...) // refused E0016
	append(ints, 1) // refused E0316
	copy(bytes, s)
	copy(s, bytes) // refused E0202
	copy(ints, bytes) // refused E0201
	copy(array, ints) // refused E0202
	copy(ints, nil) // refused E0223
	copy(ints) // refused E0203
	delete(table, s)
	delete(table, 1) // refused E0201
	delete(ints, 0) // refused E0202
	delete(table) // refused E0203
	_ = delete(table, s) // refused E0215
	clear(array[:])
	clear(array) // refused E0202
	clear(s) // refused E0202
	_ = clear(table) // refused E0215
}

func others() {
	_ = min(n, 2.0) + max(1)
	_ = min() // refused E0203
	_ = min(n, f) // refused E0201
	_ = max(n, 2.5) // refused E0007
	_ = max(s, 1) // refused E0201
	_ = min(true, false) // refused E0202
	_ = max(ints...) // refused E0016
	max(n, 1) // refused E0316
	recover()
	recover(1) // refused E0203
	panic() // refused E0203
	panic(1, 2) // refused E0203
	_ = panic(1) // refused E0215
}

func main() {}
