// Generic types that embed one another, with enums as their arguments.
package main

import (
	"fmt"
)

type State int

const (
	Idle State = iota
	Running
	Done
)

func (s State) String() string { return [...]string{"idle", "running", "done"}[s] }

type History[T any] struct{ past []T }

func (h *History[T]) Record(x T) { h.past = append(h.past, x) }
func (h History[T]) Last() T     { return h.past[len(h.past)-1] }

type edge[S, E comparable] struct {
	from S
	on   E
}

type Machine[S, E comparable] struct {
	History[S]
	edges map[edge[S, E]]S
}

func (m *Machine[S, E]) Fire(event E) error {
	next, ok := m.edges[edge[S, E]{m.Last(), event}]
	if !ok {
		return fmt.Errorf("no %q when %v", any(event), m.Last())
	}
	m.Record(next)
	return nil
}

type job struct {
	*Machine[State, string]
	name string
}

func main() {
	j := job{&Machine[State, string]{edges: map[edge[State, string]]State{
		{Idle, "start"}: Running, {Running, "pause"}: Idle, {Running, "end"}: Done,
	}}, "backup"}
	var recorder interface{ Record(State) } = j
	recorder.Record(Idle)
	fire := j.Fire
	for _, event := range []string{"start", "start", "pause", "start", "end"} {
		if err := fire(event); err != nil {
			fmt.Println(j.name, err)
		}
	}
	fmt.Printf("%v %+v %T\n", j.past, j.History, j.Machine)
}
