// Package flag reads the options on a command line, such as -v, -n 3 and --name=value.
//
// This file has the set of flags that a program defines.
package flag

import (
	"fmt"
	"io"
	"os"
	"sort"
	"strings"
)

// A Value holds what a flag has been set to. If it has a method IsBoolFlag that returns true, the flag needs no
// argument.
type Value interface {
	String() string
	Set(string) error
}

// A Getter is a Value that can give its content. All of this package's are, except those of Func and BoolFunc.
type Getter interface {
	Value
	Get() any
}

type Flag struct {
	Name     string
	Usage    string
	Value    Value
	DefValue string
}

// ErrorHandling says what Parse does after it has reported a mistake.
type ErrorHandling int

const (
	ContinueOnError ErrorHandling = iota
	ExitOnError
	PanicOnError
)

// A FlagSet is the flags of one command. Its zero value is ready for use.
type FlagSet struct {
	// Usage is called after a mistake, and for -h.
	Usage func()

	name           string
	errorHandling  ErrorHandling
	output         io.Writer
	defined, given map[string]*Flag
	isParsed       bool
	args           []string
}

func NewFlagSet(name string, errorHandling ErrorHandling) *FlagSet {
	f := &FlagSet{name: name, errorHandling: errorHandling}
	f.Usage = f.printUsage
	return f
}

func (f *FlagSet) Init(name string, errorHandling ErrorHandling) {
	f.name, f.errorHandling = name, errorHandling
}

func (f *FlagSet) Name() string                 { return f.name }
func (f *FlagSet) ErrorHandling() ErrorHandling { return f.errorHandling }
func (f *FlagSet) SetOutput(output io.Writer)   { f.output = output }

// Output is where messages go: standard error, unless SetOutput has said otherwise.
func (f *FlagSet) Output() io.Writer {
	if f.output == nil {
		return os.Stderr
	}
	return f.output
}

// Var defines a flag of any type. Its default is what value holds now.
func (f *FlagSet) Var(value Value, name string, usage string) {
	switch {
	case strings.HasPrefix(name, "-"):
		f.refuse(fmt.Sprintf("flag %q begins with -", name))
	case strings.Contains(name, "="):
		f.refuse(fmt.Sprintf("flag %q contains =", name))
	case f.defined[name] != nil && f.name == "":
		f.refuse("flag redefined: " + name)
	case f.defined[name] != nil:
		f.refuse(f.name + " flag redefined: " + name)
	}
	if f.defined == nil {
		f.defined, f.given = map[string]*Flag{}, map[string]*Flag{}
	}
	f.defined[name] = &Flag{name, usage, value, value.String()}
}

// refuse reports a mistake of the programmer's, not of the user's.
func (f *FlagSet) refuse(message string) {
	fmt.Fprintln(f.Output(), message)
	panic(message)
}

// Lookup returns nil for a flag that is not defined.
func (f *FlagSet) Lookup(name string) *Flag { return f.defined[name] }

// Set gives a flag a value, as the command line would.
func (f *FlagSet) Set(name, value string) error {
	flag := f.defined[name]
	if flag == nil {
		return fmt.Errorf("no such flag -%s", name)
	}
	if err := flag.Value.Set(value); err != nil {
		return err
	}
	f.given[name] = flag
	return nil
}

// NFlag counts the flags that have been set.
func (f *FlagSet) NFlag() int { return len(f.given) }

// Visit calls fn for each flag that has been set, and VisitAll for every flag, in the order of their names.

func (f *FlagSet) Visit(fn func(*Flag))    { visit(f.given, fn) }
func (f *FlagSet) VisitAll(fn func(*Flag)) { visit(f.defined, fn) }

func visit(flags map[string]*Flag, fn func(*Flag)) {
	var names []string
	for name := range flags {
		names = append(names, name)
	}
	sort.Strings(names)
	for _, name := range names {
		fn(flags[name])
	}
}
