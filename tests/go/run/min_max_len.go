// The builtins min, max, len, cap and make on constants and variables.
package main

import "fmt"

type Score uint8

func tell(n int) int {
	fmt.Print("<", n, ">")
	return n
}

func block() [4]int {
	fmt.Print("<block>")
	return [4]int{}
}

func main() {
	a, b := 3, -4
	fmt.Println(min(a), min(a, b), max(a, b, 10), max(min(a, 0), b))
	fmt.Printf("%T %T %T %T\n", min(1, 2.5), max(1, 'a'), min(1, 2), max(Score(1), 2))
	const biggest = max(1<<70, 3, 1<<71) >> 69
	var sized [min(biggest, 9)]int
	fmt.Println(biggest, len(sized), min(1, 2.5)/2)
	var top uint64 = 1 << 63
	var low int8 = -128
	fmt.Println(max(top, 1), min(top, 1), min(low, 127), max(Score(200), Score(a)))
	word := "pear"
	fmt.Printf("%q %q %q\n", min(word, "peach", "plum"), max(word, "pea", "Z"), min("", word))
	var zero float64
	nan, inf := zero/zero, 1/zero
	fmt.Println(min(nan, 1), min(1, nan), max(inf, nan), max(nan, inf, 2), min(-inf, 0))
	fmt.Println(min(zero, -zero), min(-zero, zero), max(zero, -zero), max(-zero, zero))
	fmt.Println(max(float32(nan), 1), min(float32(-zero), 0), max(float32(a), 0.1))
	fmt.Println(max(tell(1), tell(3), tell(2)))
	var grid [][5]int
	const width = len(grid[99])
	fmt.Println(width, len(block()), cap([2]int{tell(7)}))
	fmt.Println(len("é"+"€"), len(word[1:]), len(map[int]int{1: 1}))
	made := make([]Score, Score(a), 1e1)
	fmt.Println(made, cap(made), len(make(map[int]int, a)), cap(make([]int, tell(1), tell(2))))
}
