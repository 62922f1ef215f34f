// Package sort on slices and user types, and a priority queue on container/heap.
package main

import (
	"container/heap"
	"fmt"
	"sort"
)

type Runner struct {
	name string
	time int
}

type ByName []Runner

func (b ByName) Len() int           { return len(b) }
func (b ByName) Less(i, j int) bool { return b[i].name < b[j].name }
func (b ByName) Swap(i, j int)      { b[i], b[j] = b[j], b[i] }

type Queue struct{ ByName }

func (q *Queue) Push(v any) { q.ByName = append(q.ByName, v.(Runner)) }

func (q *Queue) Pop() any {
	last := q.ByName[q.Len()-1]
	q.ByName = q.ByName[:q.Len()-1]
	return last
}

func main() {
	numbers := make([]int, 40)
	for i := range numbers {
		numbers[i] = i*37%41 - 20
	}
	fmt.Println(sort.IntsAreSorted(numbers))
	sort.Ints(numbers)
	fmt.Println(numbers, sort.SearchInts(numbers, 5), sort.SearchInts(numbers, 99))
	sort.Sort(sort.Reverse(sort.IntSlice(numbers[:5])))
	words, reals := []string{"b", "", "é", "B", "ab"}, []float64{2.5, -1, 0.1}
	sort.Strings(words)
	sort.Float64s(reals)
	fmt.Printf("%v %q %v\n", numbers[:6], words, reals)
	fmt.Println(sort.Search(1000, func(i int) bool { return i*i >= 500 }))
	field := []Runner{{"Uma", 52}, {"Bo", 49}, {"Kit", 52}, {"Ada", 60}, {"Zed", 49}}
	sort.Sort(ByName(field))
	fmt.Println(field)
	sort.SliceStable(field, func(i, j int) bool { return field[i].time < field[j].time })
	fmt.Println(field)
	sort.Slice(field, func(i, j int) bool { return field[i].name > field[j].name })
	fmt.Println(field)
	q := &Queue{field}
	heap.Init(q)
	heap.Push(q, Runner{"Cy", 1})
	q.ByName[0].name = "Max"
	heap.Fix(q, 0)
	fmt.Println(heap.Remove(q, 0))
	for q.Len() > 0 {
		fmt.Print(heap.Pop(q).(Runner).name, " ")
	}
	fmt.Println()
}
