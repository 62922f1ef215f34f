// A month laid out in weeks, with dates from an iterator.
package main

import (
	"fmt"
	"iter"
	"slices"
	"strings"
	"time"
)

func days(year int, month time.Month) iter.Seq[time.Time] {
	return func(yield func(time.Time) bool) {
		for d := time.Date(year, month, 1, 0, 0, 0, 0, time.UTC); d.Month() == month; d = d.AddDate(0, 0, 1) {
			if !yield(d) {
				return
			}
		}
	}
}

func main() {
	all := slices.Collect(days(2028, time.February))
	fmt.Println(all[0].Format("January 2006"), len(all))
	cells := slices.Repeat([]string{"  "}, int(all[0].Weekday()))
	for _, d := range all {
		cells = append(cells, d.Format("_2"))
	}
	for week := range slices.Chunk(cells, 7) {
		fmt.Println(strings.Join(week, " "))
	}
	due, _ := time.Parse(time.DateOnly, "2028-02-17")
	fmt.Println(slices.BinarySearchFunc(all, due, time.Time.Compare))
	fmt.Println(slices.MaxFunc(all, time.Time.Compare), due.Sub(all[0]))
}
