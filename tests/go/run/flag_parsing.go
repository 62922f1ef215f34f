// Command-line flags: each type, a Value of the program's own, the help, and the mistakes that a user can make.
package main

import (
	"flag"
	"fmt"
	"os"
	"strings"
	"time"
)

type stops []string

func (s *stops) String() string { return "<" + strings.Join(*s, ",") + ">" }

func (s *stops) Set(name string) error {
	*s = append(*s, name)
	return nil
}

func main() {
	var route stops
	fast := flag.Bool("f", false, "take the express")
	seats := flag.Int("seats", 1, "how many `people` travel\nchildren count too")
	class := flag.String("class", "second", "where to sit")
	wait := flag.Duration("wait", 90*time.Second, "longest change")
	flag.Float64("fare", 0, "highest price")
	flag.Var(&route, "via", "a stop on the way")
	flag.Func("note", "a remark", func(text string) error { return fmt.Errorf("no room for %s", text) })
	os.Args = []string{"trip", "-f", "--seats=0x10", "-via", "Ulm", "-via=Linz", "-wait", "1h", "--", "-x", "Wien"}
	flag.Parse()
	fmt.Println(*fast, *seats, *class, *wait, route, flag.Args(), flag.NFlag(), flag.Arg(5) == "")
	flag.Visit(func(f *flag.Flag) { fmt.Printf("%s %T %v\n", f.Name, f.Value, f) })
	flag.CommandLine.SetOutput(os.Stdout)
	flag.PrintDefaults()

	for _, line := range []string{"-n", "-n x", "-n 99999999999999999999", "-v=maybe", "-z", "---n", "-h", "a -v"} {
		set := flag.NewFlagSet("book", flag.ContinueOnError)
		set.SetOutput(os.Stdout)
		set.Uint64("n", 2, "tickets")
		set.Bool("v", true, "talk")
		fmt.Println(set.Parse(strings.Fields(line)), set.Args())
	}

	flag.Usage = func() { fmt.Println("see the timetable") }
	os.Args = []string{"trip", "-note", "bicycles"}
	flag.Parse()
}
