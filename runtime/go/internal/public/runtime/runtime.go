// Package runtime is what a program gets when it imports "runtime". Goroutines run on one thread.
package runtime

import (
	"internal/sys"
	core "runtime"
)

func c_front_collect()

// An Error is the value of a panic that the language itself raises.
type Error interface {
	error
	RuntimeError()
}

// The system and the processor. They are variables, since the C that front emits may be compiled anywhere.
var (
	GOOS   = sys.SystemName()
	GOARCH = sys.ProcessorName()
)

// Version returns the release of Go that front follows.
func Version() string { return "go1.27" }

// Gosched lets the other goroutines run.
func Gosched() { core.Yield() }

// Goexit makes the deferred calls of the running goroutine, and ends it.
func Goexit() { core.Goexit() }

// NumGoroutine returns how many goroutines have not ended.
func NumGoroutine() int {
	core.Poll()
	return core.Goroutines()
}

// NumCPU returns how many processors the program can use, which is one.
func NumCPU() int { return 1 }

var threadLimit int

// GOMAXPROCS sets a limit if n is positive, and returns the one before. There is one thread whatever the limit.
func GOMAXPROCS(n int) int {
	previous := max(threadLimit, 1)
	if n > 0 {
		threadLimit = n
	}
	return previous
}

// GC collects the garbage now.
func GC() { c_front_collect() }

// KeepAlive uses its argument.
func KeepAlive(any) {}
