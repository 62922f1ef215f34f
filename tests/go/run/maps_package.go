// The package maps, and the iterators of strings.
package main

import (
	"errors"
	"fmt"
	"maps"
	"slices"
	"strconv"
	"strings"
)

func main() {
	counts := map[string]int{}
	for word := range strings.FieldsSeq("b a c a b a") {
		counts[word]++
	}
	keys := slices.Sorted(maps.Keys(counts))
	fmt.Println(keys, slices.Sorted(maps.Values(counts)))
	copied := maps.Clone(counts)
	fmt.Println(maps.Equal(counts, copied))
	maps.DeleteFunc(copied, func(_ string, n int) bool { return n < 2 })
	maps.Copy(copied, map[string]int{"z": 0})
	fmt.Println(copied, maps.Collect(slices.All(keys)))
	for line := range strings.Lines("x\ny") {
		fmt.Printf("%q", line)
	}
	_, err := strconv.Atoi("x")
	if failure, ok := errors.AsType[*strconv.NumError](fmt.Errorf("reading: %w", err)); ok {
		fmt.Println(failure.Func)
	}
}
