// The package slices, with cmp.
package main

import (
	"cmp"
	"fmt"
	"math"
	"slices"
	"sort"
	"strings"
)

type Person struct {
	Name string
	Age  int
}

func main() {
	s := []int{5, 2, 8, 2, 9, 1}
	fmt.Println(slices.Index(s, 2), slices.Contains(s, 3), slices.Min(s), slices.Max(s), slices.IsSorted(s))
	sorted := slices.Sorted(slices.Values(s))
	fmt.Println(slices.BinarySearch(sorted, 3))
	fmt.Println(slices.Compact(sorted), sorted, slices.Compare(s, sorted), slices.Equal(s, slices.Clone(s)))
	s = slices.Insert(s, 1, s[3:]...)
	s = slices.Insert(s, 0, 7)
	fmt.Println(s)
	fmt.Println(slices.Delete(slices.Clone(s), 1, 4), slices.Replace(slices.Clone(s), 2, 3, 0, 0, 0), slices.DeleteFunc(s, func(n int) bool { return n%2 == 0 }))
	fmt.Println(slices.Collect(slices.Chunk([]int{1, 2, 3}, 2)), slices.Repeat([]string{"a"}, 3), slices.Concat([]int{1}, nil, []int{2}))
	people := []Person{{"Al", 30}, {"Bo", 25}, {"Cy", 30}, {"Di", 25}}
	slices.SortFunc(people, func(a, b Person) int { return cmp.Or(cmp.Compare(b.Age, a.Age), strings.Compare(a.Name, b.Name)) })
	fmt.Println(people, slices.MinFunc(people, func(a, b Person) int { return a.Age - b.Age }))
	reals := []float64{2, math.NaN(), -1}
	slices.Sort(reals)
	fmt.Println(reals)
	for _, spread := range []int{3, 1000} {
		many := make([]Person, 5000)
		ages := make([]int, len(many))
		seed := 1
		for i := range many {
			seed = seed * 75 % 65537
			ages[i] = seed % spread
			many[i] = Person{fmt.Sprintf("%04d", i), ages[i]}
		}
		slices.Sort(ages)
		slices.SortStableFunc(many, func(a, b Person) int { return cmp.Compare(a.Age, b.Age) })
		fmt.Println(sort.IntsAreSorted(ages), ages[2500], many[1234], many[4999])
	}
	defer func() { fmt.Println(recover()) }()
	_ = slices.Delete([]int{1}, 0, 2)
}
