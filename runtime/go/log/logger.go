// Package log writes messages, each on a line that may start with the time and the place in the program.
//
// This file has the Logger.
package log

import (
	"fmt"
	"internal/sys"
	"io"
	"os"
	"path"
	"strconv"
	"time"
)

// The flags say what comes before each message.
const (
	Ldate         = 1 << iota // 2031/12/25
	Ltime                     // 18:30:00
	Lmicroseconds             // 18:30:00.250000
	Llongfile                 // shop/main.go:12:
	Lshortfile                // main.go:12:
	LUTC                      // the date and the time are in UTC
	Lmsgprefix                // the prefix comes after all of those, and not before
	LstdFlags     = Ldate | Ltime
)

// A Logger makes one Write for each message.
type Logger struct {
	out    io.Writer
	prefix string
	flags  int
}

func New(out io.Writer, prefix string, flag int) *Logger { return &Logger{out, prefix, flag} }

func (l *Logger) Flags() int              { return l.flags }
func (l *Logger) Prefix() string          { return l.prefix }
func (l *Logger) Writer() io.Writer       { return l.out }
func (l *Logger) SetFlags(flag int)       { l.flags = flag }
func (l *Logger) SetPrefix(prefix string) { l.prefix = prefix }
func (l *Logger) SetOutput(w io.Writer)   { l.out = w }

// These format a message as the functions of fmt do.

func (l *Logger) Print(v ...any)                 { l.Output(1, fmt.Sprint(v...)) }
func (l *Logger) Printf(format string, v ...any) { l.Output(1, fmt.Sprintf(format, v...)) }
func (l *Logger) Println(v ...any)               { l.Output(1, fmt.Sprintln(v...)) }

// These then end the program with the status 1. Deferred calls do not run.

func (l *Logger) Fatal(v ...any)                 { l.exitWith(fmt.Sprint(v...)) }
func (l *Logger) Fatalf(format string, v ...any) { l.exitWith(fmt.Sprintf(format, v...)) }
func (l *Logger) Fatalln(v ...any)               { l.exitWith(fmt.Sprintln(v...)) }

func (l *Logger) exitWith(message string) {
	l.Output(1, message)
	os.Exit(1)
}

// These then panic with the message.

func (l *Logger) Panic(v ...any)                 { l.panicWith(fmt.Sprint(v...)) }
func (l *Logger) Panicf(format string, v ...any) { l.panicWith(fmt.Sprintf(format, v...)) }
func (l *Logger) Panicln(v ...any)               { l.panicWith(fmt.Sprintln(v...)) }

func (l *Logger) panicWith(message string) {
	l.Output(1, message)
	panic(message)
}

// Output writes one message. The place that it shows is the caller's if calldepth is 1. No other is known.
func (l *Logger) Output(calldepth int, s string) error {
	header := l.timestamp() + l.place(calldepth)
	line := l.prefix + header + s
	if l.flags&Lmsgprefix != 0 {
		line = header + l.prefix + s
	}
	if line == "" || line[len(line)-1] != '\n' {
		line += "\n"
	}
	_, err := l.out.Write([]byte(line))
	return err
}

func (l *Logger) timestamp() string {
	layout := ""
	if l.flags&Ldate != 0 {
		layout = "2006/01/02 "
	}
	if l.flags&Lmicroseconds != 0 {
		layout += "15:04:05.000000 "
	} else if l.flags&Ltime != 0 {
		layout += "15:04:05 "
	}
	if l.flags&LUTC != 0 || layout == "" {
		return time.Now().UTC().Format(layout)
	}
	return time.Now().Format(layout)
}

func (l *Logger) place(calldepth int) string {
	if l.flags&(Llongfile|Lshortfile) == 0 {
		return ""
	}
	file, line := sys.Caller()
	if calldepth != 1 || line == 0 {
		return "???:0: "
	}
	if l.flags&Lshortfile != 0 {
		file = path.Base(file)
	}
	return file + ":" + strconv.Itoa(line) + ": "
}
