// Arrays are copied by assignment, calls, returns, boxing and range.
package main

import "fmt"

type Grid [2][3]int

func bump(g Grid) Grid {
	g[0][0]++
	return g
}

func reverse(a [4]int) (r [4]int) {
	for i := range a {
		r[i] = a[3-i]
	}
	return
}

var global = [4]int{1, 2, 3, 4}

func clobber(a [4]int) int {
	global[0] = 99
	return a[0]
}

func main() {
	var g Grid
	h := g
	h[1][2] = 5
	row := h[1]
	row[0] = 7
	fmt.Println(g, h, row, bump(bump(h)), h, bump(g)[0][0])
	h[0], h[1] = h[1], row
	fmt.Println(h, h == g, g == Grid{}, h[1] == row)
	a := global
	a = reverse(a)
	fmt.Println(a, clobber(global))
	a = [4]int{a[1], a[2], a[3], a[0]}
	fmt.Println(a)
	a = [4]int{2: a[0]}
	var boxed any = a
	a[0] = -1
	fmt.Println(a, boxed)
	p := &a
	b := *p
	*p = [4]int{}
	fmt.Println(a, b, len(p), p[1:3])
	words := [2]string{"ab", "c"}
	built := [2]string{string([]byte{'a', 'b'}), "c"}
	fmt.Println(words == built, words != [2]string{"a", "bc"}, [0]int{} == [0]int{})
	shallow := [1][]int{{1}}
	other := shallow
	other[0][0] = 2
	fmt.Println(shallow)
}
