// Map and reduce over goroutines, with sync.Map and a sorted report.
package main

import (
	"cmp"
	"fmt"
	"slices"
	"strings"
	"sync"
)

const text = `the river runs by the mill
the mill stands by the road
a road runs to the river`

type Pair[K comparable, V any] struct {
	Key   K
	Value V
}

func Entries[M ~map[K]V, K comparable, V any](m M) (all []Pair[K, V]) {
	for k, v := range m {
		all = append(all, Pair[K, V]{k, v})
	}
	return all
}

func main() {
	shards := make(chan map[string]int)
	var lengths sync.Map
	count := 0
	for line := range strings.Lines(text) {
		count++
		go func() {
			words := map[string]int{}
			for word := range strings.FieldsSeq(line) {
				words[word]++
				lengths.LoadOrStore(word, len(word))
			}
			shards <- words
		}()
	}
	total := map[string]int{}
	for range count {
		for word, n := range <-shards {
			total[word] += n
		}
	}
	entries := Entries(total)
	slices.SortFunc(entries, func(a, b Pair[string, int]) int {
		return cmp.Or(-cmp.Compare(a.Value, b.Value), strings.Compare(a.Key, b.Key))
	})
	fmt.Println(entries[:4])
	fmt.Println(lengths.Load("river"))
	fmt.Printf("%T\n", entries)
}
