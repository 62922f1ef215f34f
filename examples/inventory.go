// Keeps stock in a map, and reports what cannot be supplied.
package main

import (
	"errors"
	"fmt"
	"sort"
)

type Item struct {
	Count int
	Price float64
}

type Stock map[string]*Item

var ErrShort = errors.New("not enough")

func (s Stock) Take(name string, count int) error {
	item, ok := s[name]
	switch {
	case !ok:
		return fmt.Errorf("no %q in stock", name)
	case item.Count < count:
		return fmt.Errorf("%s: %w", name, ErrShort)
	}
	item.Count -= count
	return nil
}

func (s Stock) Names() (names []string) {
	for name := range s {
		names = append(names, name)
	}
	sort.Strings(names)
	return names
}

func main() {
	stock := Stock{"ink": {2, 4.5}, "paper": {500, 0.02}}
	defer fmt.Println("closed")
	for _, name := range []string{"paper", "ink", "glue"} {
		if err := stock.Take(name, 3); err != nil {
			fmt.Println(err, errors.Is(err, ErrShort))
		}
	}
	for _, name := range stock.Names() {
		fmt.Printf("%-6s%+v\n", name, *stock[name])
	}
}

// => ink: not enough true
// => no "glue" in stock false
// => ink   {Count:2 Price:4.5}
// => paper {Count:497 Price:0.02}
// => closed
