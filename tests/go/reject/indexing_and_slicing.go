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
	_ = array[3] // refused E0229
	_ = pointer[3] // refused E0229
	_ = array[len(array)] // refused E0229
	_ = array[-1] // refused E0229
	_ = list[-1] // refused E0229
	_ = s[-1] // refused E0229
	_ = word[3] // refused E0229
	_ = s[3] + word[n]
	_ = ""[0] // refused E0229
	_ = list[1<<64] // refused E0007
	_ = list[f] // refused E0201
	_ = list[1.5] // refused E0007
	_ = list[float64(1)] // refused E0201
	_ = list["0"] // refused E0201
	_ = list[true] // refused E0201
	_ = list[nil] // refused E0201
	_ = list[boxed] // refused E0201
	_ = table[0] // refused E0201
	_ = table[nil] // refused E0201
	_ = table["a"][3] // refused E0229
	_ = table["a"][2] + three()[2]
	_ = n[0] // refused E0206
	_ = boxed[0] // refused E0206
	_ = (&list)[0] // refused E0206
	_ = (&pointer)[0] // refused E0206
	_ = three[0] // refused E0206
	_ = list[0][0] // refused E0206
	var _ rune = s[0] // refused E0201
	var _ string = word[0] // refused E0201
}

func slices() {
	_, _, _ = array[3:], pointer[:3:3], word[3:]
	_ = array[:4] // refused E0229
	_ = array[4:] // refused E0229
	_ = pointer[:2:4] // refused E0229
	_ = word[:4] // refused E0229
	_ = list[-1:] // refused E0229
	_ = list[2:1] // refused E0229
	_ = list[2:n]
	_ = s[2:1] // refused E0229
	_ = list[0:3:2] // refused E0229
	_ = list[3:n:2] // refused E0229
	_ = list[:f] // refused E0201
	_ = list["a":] // refused E0201
	_ = s[0:1:2] // refused E0016
	_ = word[0:1:2] // refused E0016
	_ = three()[:] // refused E0228
	_ = table["a"][:] // refused E0228
	_ = [3]int{}[:] // refused E0228
	_ = (&[3]int{})[:]
	_ = table[:] // refused E0202
	_ = n[:] // refused E0202
	_ = (&list)[:] // refused E0202
	var _ [3]int = array[:] // refused E0201
	var _ []byte = s[:] // refused E0201
}

func main() {}
