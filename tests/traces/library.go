package main

import (
	"sort"
	"strings"
)

func pad(width int) string { return strings.Repeat(" ", width) }

func main() {
	widths := []int{3, 1, -2}
	sort.Slice(widths, func(i, j int) bool {
		return pad(widths[i]) < pad(widths[j])
	})
}
