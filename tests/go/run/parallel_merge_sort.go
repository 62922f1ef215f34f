// Goroutines that work on parts of one slice.
package main

import (
	"cmp"
	"fmt"
	"slices"
)

func mergeSort[S ~[]E, E cmp.Ordered](s S, done chan<- struct{}) {
	defer func() { done <- struct{}{} }()
	if len(s) < 2 {
		return
	}
	half := len(s) / 2
	halves := make(chan struct{}, 2)
	go mergeSort(s[:half], halves)
	go mergeSort(s[half:], halves)
	<-halves
	<-halves
	left, right := slices.Clone(s[:half]), slices.Clone(s[half:])
	for i := range s {
		if len(right) == 0 || len(left) > 0 && left[0] <= right[0] {
			s[i], left = left[0], left[1:]
		} else {
			s[i], right = right[0], right[1:]
		}
	}
}

type names []string

func main() {
	done := make(chan struct{})
	numbers := [...]float64{3.5, -1, 9, 0, 2.25, 7, 7, -8}
	go mergeSort(numbers[:], done)
	<-done
	people := names{"wei", "ana", "li", "omar", "bo"}
	go mergeSort(people, done)
	<-done
	fmt.Printf("%v %#v\n", numbers, people)
}
