// Reading the arguments. The flags end at "--", or before the first argument that is no flag.

package flag

import (
	"errors"
	"fmt"
	"os"
	"strings"
)

// ErrHelp means that -h or -help was given, and the program has not defined it.
var ErrHelp = errors.New("flag: help requested")

// Parse sets the flags from arguments, which do not include the command's name.
func (f *FlagSet) Parse(arguments []string) error {
	f.isParsed, f.args = true, arguments
	for len(f.args) > 0 && len(f.args[0]) > 1 && f.args[0][0] == '-' {
		if f.args[0] == "--" {
			f.args = f.args[1:]
			break
		}
		if err := f.readFlag(); err != nil {
			return f.fail(err)
		}
	}
	return nil
}

func (f *FlagSet) readFlag() error {
	text := strings.TrimPrefix(f.args[0][1:], "-")
	if text[0] == '-' || text[0] == '=' {
		return errors.New("bad flag syntax: " + f.args[0])
	}
	f.args = f.args[1:]
	name, value, hasValue := strings.Cut(text, "=")
	flag := f.defined[name]
	switch {
	case flag == nil && (name == "h" || name == "help"):
		return ErrHelp
	case flag == nil:
		return errors.New("flag provided but not defined: -" + name)
	case isBoolFlag(flag.Value):
		return f.setBool(name, value, hasValue)
	case !hasValue && len(f.args) == 0:
		return errors.New("flag needs an argument: -" + name)
	case !hasValue:
		value, f.args = f.args[0], f.args[1:]
	}
	if err := f.Set(name, value); err != nil {
		return fmt.Errorf("invalid value %q for flag -%s: %v", value, name, err)
	}
	return nil
}

func isBoolFlag(value Value) bool {
	boolean, ok := value.(interface{ IsBoolFlag() bool })
	return ok && boolean.IsBoolFlag()
}

// setBool never takes the next argument, which could be a file that is called "false".
func (f *FlagSet) setBool(name, value string, hasValue bool) error {
	if !hasValue {
		if err := f.Set(name, "true"); err != nil {
			return fmt.Errorf("invalid boolean flag %s: %v", name, err)
		}
	} else if err := f.Set(name, value); err != nil {
		return fmt.Errorf("invalid boolean value %q for -%s: %v", value, name, err)
	}
	return nil
}

func (f *FlagSet) fail(err error) error {
	status := 0
	if err != ErrHelp {
		status = 2
		fmt.Fprintln(f.Output(), err)
	}
	if f.Usage != nil {
		f.Usage()
	} else if f == CommandLine {
		Usage()
	} else {
		f.printUsage()
	}
	switch f.errorHandling {
	case ExitOnError:
		os.Exit(status)
	case PanicOnError:
		panic(err)
	}
	return err
}

func (f *FlagSet) Parsed() bool { return f.isParsed }

// The arguments that are left after the flags.

func (f *FlagSet) Args() []string { return f.args }
func (f *FlagSet) NArg() int      { return len(f.args) }

// Arg is empty if there is no such argument.
func (f *FlagSet) Arg(i int) string {
	if i < 0 || i >= len(f.args) {
		return ""
	}
	return f.args[i]
}
