// Struct, array, pointer, interface, float and NaN keys, and unhashable ones.
package main

import (
	"fmt"
	"math"
)

type Key struct {
	name string
	n    int8
}
type ID int
type Holder struct{ v any }
type List []int

func try(name string, f func()) {
	defer func() { fmt.Println(name+":", recover()) }()
	f()
}

func main() {
	byStruct := map[Key]int{{"ab", 1}: 1, {"a", 2}: 2}
	k := Key{string([]byte("ab")), 1}
	byStruct[k] += 10
	k.n = 3
	byStruct[k] = 3
	fmt.Println(byStruct)
	byArray := map[[2]string]int{{"a", "bc"}: 1, {"ab", "c"}: 2}
	fmt.Println(byArray, byArray[[2]string{"abc"}])
	x, y := 0, 0
	byPointer := map[*int]string{&x: "x", &y: "y", nil: "nil"}
	x++
	fmt.Println(byPointer[&x], byPointer[&y], byPointer[nil])
	byAny := map[any]string{1: "int", ID(1): "ID", 1.0: "float", "1": "string", nil: "nil", k: "key"}
	fmt.Println(byAny[1], byAny[ID(1)], byAny[1.0], byAny[nil], byAny[Key{"ab", 3}], byAny[int8(1)] == "")
	var zero float64
	nan := math.NaN()
	byFloat := map[float64]int{zero: 1}
	byFloat[-zero]++
	byFloat[nan] = 10
	byFloat[nan] += 20
	delete(byFloat, nan)
	_, ok := byFloat[nan]
	total := 0
	for _, v := range byFloat {
		total += v
	}
	fmt.Println(len(byFloat), byFloat[0], ok, total)
	clear(byFloat)
	fmt.Println(len(byFloat), len(map[struct{}]int{{}: 1}))
	byAny[Holder{-zero}] = "zero"
	fmt.Println(byAny[Holder{zero}])
	try("store", func() { byAny[List{1}] = "" })
	try("nested", func() { byAny[Holder{func() {}}] = "" })
	try("array", func() { byAny[[1]any{byStruct}] = "" })
	fmt.Println(len(byAny))
}
