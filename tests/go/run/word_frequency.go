// Counting the words of a text and drawing a histogram.
package main

import (
	"bufio"
	"fmt"
	"os"
	"sort"
	"strings"
)

type Tally struct {
	word  string
	count int
	lines []int
}

func words(line string) (all []string) {
	var current []rune
	for _, r := range strings.ToLower(line) + " " {
		if 'a' <= r && r <= 'z' || r > 0x7f {
			current = append(current, r)
		} else if len(current) > 0 {
			all = append(all, string(current))
			current = current[:0]
		}
	}
	return all
}

func main() {
	index := map[string]*Tally{}
	in := bufio.NewScanner(os.Stdin)
	total := 0
	for line := 1; in.Scan(); line++ {
		for _, w := range words(in.Text()) {
			if index[w] == nil {
				index[w] = &Tally{word: w}
			}
			t := index[w]
			t.count++
			total++
			if n := len(t.lines); n == 0 || t.lines[n-1] != line {
				t.lines = append(t.lines, line)
			}
		}
	}
	ranked := make([]Tally, 0, len(index))
	for _, t := range index {
		ranked = append(ranked, *t)
	}
	sort.Slice(ranked, func(i, j int) bool {
		a, b := &ranked[i], &ranked[j]
		return a.count > b.count || a.count == b.count && a.word < b.word
	})
	fmt.Println(total, "words,", len(ranked), "different")
	for _, t := range ranked[:min(8, len(ranked))] {
		share := 100 * float64(t.count) / float64(total)
		fmt.Printf("%-7s %-8s %5.1f%% %v\n", t.word, strings.Repeat("#", t.count), share, t.lines)
	}
}
