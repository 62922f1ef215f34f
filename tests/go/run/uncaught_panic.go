// An uncaught panic runs every deferred call, keeps earlier output and exits with 2.
package main

import "fmt"

type Step struct {
	name  string
	needs []int
}

var plan = []Step{
	{"dig", nil},
	{"pour", []int{0}},
	{"build", []int{1, 7}},
}

func perform(i int) {
	step := plan[i]
	finished := false
	defer func() { fmt.Println("leaving", step.name, finished) }()
	fmt.Println("entering", step.name)
	for _, need := range step.needs {
		perform(need)
	}
	finished = true
}

func supervise() {
	defer func() {
		r := recover()
		fmt.Println("supervisor saw:", r)
		panic(fmt.Errorf("plan failed: %v", r))
	}()
	perform(2)
}

func main() {
	defer fmt.Print("no newline at the end")
	defer func() {
		func() { fmt.Println("too deep to recover:", recover()) }()
	}()
	supervise()
	fmt.Println("never")
}
