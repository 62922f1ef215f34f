// Breadth-first search through a maze read from standard input.
package main

import (
	"bufio"
	"fmt"
	"os"
)

type Cell struct{ row, col int }

func (c Cell) Plus(d Cell) Cell { return Cell{c.row + d.row, c.col + d.col} }

type Maze [][]byte

var directions = [...]Cell{{-1, 0}, {0, 1}, {1, 0}, {0, -1}}

func (m Maze) Find(mark byte) Cell {
	for r, row := range m {
		for c, b := range row {
			if b == mark {
				return Cell{r, c}
			}
		}
	}
	panic("no such mark")
}

func (m Maze) Route(from, to Cell) ([]Cell, bool) {
	parent := map[Cell]Cell{from: from}
	for queue := []Cell{from}; len(queue) > 0; queue = queue[1:] {
		here := queue[0]
		if here == to {
			var path []Cell
			for c := parent[to]; c != from; c = parent[c] {
				path = append([]Cell{c}, path...)
			}
			return path, true
		}
		for _, d := range directions {
			next := here.Plus(d)
			if _, seen := parent[next]; !seen && m[next.row][next.col] != '#' {
				parent[next] = here
				queue = append(queue, next)
			}
		}
	}
	return nil, false
}

func main() {
	var maze Maze
	for in := bufio.NewScanner(os.Stdin); in.Scan(); {
		maze = append(maze, []byte(in.Text()))
	}
	for _, goal := range []byte("AB") {
		path, ok := maze.Route(maze.Find('S'), maze.Find(goal))
		if !ok {
			fmt.Printf("%c cannot be reached\n", goal)
			continue
		}
		fmt.Printf("%c is %d steps away, starting %v\n", goal, len(path)+1, path[:3])
		for _, c := range path {
			maze[c.row][c.col] = '.'
		}
	}
	for _, row := range maze {
		fmt.Printf("%s\n", row)
	}
}
