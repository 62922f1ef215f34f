// Indices and slice expressions that are wrong at compile time.
package main

const word = "abc"

var (
	n       int
	f       float64
	s       string
	array   [3]int
	pointer *[3]int
	list    []int
	table   map[string][3]int
	boxed   any
)

func three() [3]int { return array }

func indices() {
	_ = array[2] + pointer[2] + list[99] + list[2.0] + list[uint8(n)] + list['a']
	_ = array[3] // refused
	_ = pointer[3] // refused
	_ = array[len(array)] // refused
	_ = array[-1] // refused
	_ = list[-1] // refused
	_ = s[-1] // refused
	_ = word[3] // refused
	_ = s[3] + word[n]
	_ = ""[0] // refused
	_ = list[1<<64] // refused
	_ = list[f] // refused
	_ = list[1.5] // refused
	_ = list[float64(1)] // refused
	_ = list["0"] // refused
	_ = list[true] // refused
	_ = list[nil] // refused
	_ = list[boxed] // refused
	_ = table[0] // refused
	_ = table[nil] // refused
	_ = table["a"][3] // refused
	_ = table["a"][2] + three()[2]
	_ = n[0] // refused
	_ = boxed[0] // refused
	_ = (&list)[0] // refused
	_ = (&pointer)[0] // refused
	_ = three[0] // refused
	_ = list[0][0] // refused
	var _ rune = s[0] // refused
	var _ string = word[0] // refused
}

func slices() {
	_, _, _ = array[3:], pointer[:3:3], word[3:]
	_ = array[:4] // refused
	_ = array[4:] // refused
	_ = pointer[:2:4] // refused
	_ = word[:4] // refused
	_ = list[-1:] // refused
	_ = list[2:1] // refused
	_ = list[2:n]
	_ = s[2:1] // refused
	_ = list[0:3:2] // refused
	_ = list[3:n:2] // refused
	_ = list[:f] // refused
	_ = list["a":] // refused
	_ = s[0:1:2] // refused
	_ = word[0:1:2] // refused
	_ = three()[:] // refused
	_ = table["a"][:] // refused
	_ = [3]int{}[:] // refused
	_ = (&[3]int{})[:]
	_ = table[:] // refused
	_ = n[:] // refused
	_ = (&list)[:] // refused
	var _ [3]int = array[:] // refused
	var _ []byte = s[:] // refused
}

func main() {}
