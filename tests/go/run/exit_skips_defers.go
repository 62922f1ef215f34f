// Exiting ends the program at once, even from a deferred call during a panic.
package main

import (
	"fmt"
	"os"
)

type Check struct {
	name string
	run  func() bool
}

func audit(checks []Check) {
	failures := 0
	defer fmt.Println("never: audit's first defer")
	defer func() {
		fmt.Print("exiting after ", failures, " failures")
		os.Exit(40 + failures)
	}()
	for _, c := range checks {
		func() {
			defer fmt.Println("checked", c.name)
			if !c.run() {
				failures++
			}
		}()
	}
}

func main() {
	defer fmt.Println("never: main's defer")
	var totals map[string]int
	audit([]Check{
		{"empty", func() bool { return len(totals) == 0 }},
		{"present", func() bool { return totals != nil }},
		{"positive", func() bool { return totals["a"] > 0 }},
		{"writable", func() bool { totals["a"] = 1; return true }},
		{"unreached", nil},
	})
	fmt.Println("never: after audit")
}
