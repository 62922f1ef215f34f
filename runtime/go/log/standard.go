// The package's own Logger, which writes to standard error. Each function does what the method of the same name does.

package log

import (
	"io"
	"os"
)

var standard = New(os.Stderr, "", LstdFlags)

// Default returns the Logger that these functions use.
func Default() *Logger { return standard }

func Flags() int              { return standard.Flags() }
func Prefix() string          { return standard.Prefix() }
func Writer() io.Writer       { return standard.Writer() }
func SetFlags(flag int)       { standard.SetFlags(flag) }
func SetPrefix(prefix string) { standard.SetPrefix(prefix) }
func SetOutput(w io.Writer)   { standard.SetOutput(w) }

func Print(v ...any)                 { standard.Print(v...) }
func Printf(format string, v ...any) { standard.Printf(format, v...) }
func Println(v ...any)               { standard.Println(v...) }
func Fatal(v ...any)                 { standard.Fatal(v...) }
func Fatalf(format string, v ...any) { standard.Fatalf(format, v...) }
func Fatalln(v ...any)               { standard.Fatalln(v...) }
func Panic(v ...any)                 { standard.Panic(v...) }
func Panicf(format string, v ...any) { standard.Panicf(format, v...) }
func Panicln(v ...any)               { standard.Panicln(v...) }

func Output(calldepth int, s string) error { return standard.Output(calldepth, s) }
