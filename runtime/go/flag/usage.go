// The help that lists a command's flags.

package flag

import (
	"fmt"
	"internal/value"
	"runtime"
	"strconv"
	"strings"
)

func (f *FlagSet) printUsage() {
	if f.name == "" {
		fmt.Fprintln(f.Output(), "Usage:")
	} else {
		fmt.Fprintln(f.Output(), "Usage of "+f.name+":")
	}
	f.PrintDefaults()
}

// PrintDefaults describes each flag, with its default unless that is the zero of its type.
func (f *FlagSet) PrintDefaults() {
	const newLine = "\n    \t"
	var complaints []string
	f.VisitAll(func(flag *Flag) {
		argument, usage := UnquoteUsage(flag)
		text := strings.TrimSuffix("  -"+flag.Name+" "+argument, " ")
		if len(text) <= len("  -x") {
			text += "\t"
		} else {
			text += newLine
		}
		text += strings.ReplaceAll(usage, "\n", newLine)

		zero, complaint := textOfZero(flag)
		_, isString := flag.Value.(*stringValue)
		switch {
		case complaint != "":
			complaints = append(complaints, complaint)
		case flag.DefValue == zero:
		case isString:
			text += " (default " + strconv.Quote(flag.DefValue) + ")"
		default:
			text += " (default " + flag.DefValue + ")"
		}
		fmt.Fprintln(f.Output(), text)
	})
	if complaints != nil {
		fmt.Fprintln(f.Output(), "\n"+strings.Join(complaints, "\n"))
	}
}

// textOfZero calls String on a zero of the flag's type, or on a pointer to one.
func textOfZero(flag *Flag) (text, complaint string) {
	boxed := cast(runtime.Boxed, flag.Value)
	t := boxed.Type()
	if t.Kind == runtime.Pointer {
		t = t.Elem
	}
	// A pointer has at least four bytes, and the collector must look at this memory if String stores one there.
	boxed.Data = cast(pointer, make([]*byte, t.Size/4+2))
	if value.Of(flag.Value).Kind() == value.Map {
		boxed.Data = nil
	}
	defer func() {
		if cause := recover(); cause != nil {
			complaint = fmt.Sprintf("panic calling String method on zero %s for flag %s: %v", t.Name, flag.Name, cause)
		}
	}()
	return cast(Value, boxed).String(), ""
}

// UnquoteUsage returns a word for the flag's argument, and its help. The word is the one that the help has in
// back quotes, which are dropped, or else it names the type.
func UnquoteUsage(flag *Flag) (name string, usage string) {
	if parts := strings.SplitN(flag.Usage, "`", 3); len(parts) == 3 {
		return parts[1], strings.Join(parts, "")
	}
	if isBoolFlag(flag.Value) {
		return "", flag.Usage
	}
	switch flag.Value.(type) {
	case *durationValue:
		return "duration", flag.Usage
	case *float64Value:
		return "float", flag.Usage
	case *intValue, *int64Value:
		return "int", flag.Usage
	case *stringValue:
		return "string", flag.Usage
	case *uintValue, *uint64Value:
		return "uint", flag.Usage
	}
	return "value", flag.Usage
}
