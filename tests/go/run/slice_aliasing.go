// Slices share storage; reslicing and three-index expressions set length and capacity.
package main

import "fmt"

type Row []int

func show(name string, s []int) { fmt.Println(name, s, len(s), cap(s), s == nil) }

func grow(s []int) {
	s[0] = -1
	s = append(s, -2)
}

func window() []int {
	local := [4]int{5, 6, 7, 8}
	return local[1:3]
}

func main() {
	base := [8]int{0, 1, 2, 3, 4, 5, 6, 7}
	mid := base[2:5]
	show("mid", mid)
	show("extended", mid[1:6])
	show("limited", mid[:2:4])
	show("end", base[8:])
	show("empty", mid[3:3:3])
	grow(mid)
	fmt.Println(base, mid)
	grow(base[0:2:2])
	fmt.Println(base)
	left, right := append(mid, 10), append(mid, 11)
	fmt.Println(left, right, &left[0] == &base[2])
	detached := append(mid[:3:3], 12)
	detached[0] = 13
	fmt.Println(mid, detached)
	var none []int
	show("nil", none[:])
	show("nil bounds", none[0:0:0])
	show("literal", []int{})
	show("made", make([]int, 2, 5)[1:4])
	show("window", window())
	show("pointer", (&base)[6:])
	row := Row{1, 2, 3}
	fmt.Printf("%T %T %T\n", row[1:], base[:], append(row, 4))
	var lo uint8 = 1
	var hi int64 = 2
	show("typed bounds", row[lo:hi])
	rows := [][]int{row, row[:1]}
	rows[1][0] = 100
	fmt.Println(rows)
}
