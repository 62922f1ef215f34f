// Life on a small torus, with whole boards as map keys to find cycles.
package main

import (
	"fmt"
	"strings"
)

const rows, cols = 6, 8

type Board [rows][cols]bool

func Parse(lines ...string) (b Board) {
	for r, line := range lines {
		for c, mark := range line {
			b[r+1][c+1] = mark == '#'
		}
	}
	return
}

func (b *Board) neighbours(r, c int) (n int) {
	for dr := -1; dr <= 1; dr++ {
		for dc := -1; dc <= 1; dc++ {
			if (dr != 0 || dc != 0) && b[(r+dr+rows)%rows][(c+dc+cols)%cols] {
				n++
			}
		}
	}
	return
}

func (b Board) Step() (next Board) {
	for r, row := range b {
		for c, alive := range row {
			n := b.neighbours(r, c)
			next[r][c] = n == 3 || alive && n == 2
		}
	}
	return
}

func (b Board) String() string {
	var out strings.Builder
	for _, row := range b {
		for _, alive := range row {
			if alive {
				out.WriteRune('█')
			} else {
				out.WriteByte('.')
			}
		}
		out.WriteString("\n")
	}
	return out.String()
}

func main() {
	for _, board := range []Board{Parse("", "###"), Parse(".#", "..#", "###"), Parse("####", "#..#", ".#")} {
		seen := map[Board]int{}
		for age := 0; ; age++ {
			if first, ok := seen[board]; ok {
				fmt.Printf("period %d from generation %d\n%v", age-first, first, board)
				break
			}
			seen[board] = age
			board = board.Step()
		}
	}
}
