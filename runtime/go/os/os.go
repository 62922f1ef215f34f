// Package os gives a program its arguments, its environment, its standard streams, and files and folders.
//
// This file has the program itself.
package os

import "internal/sys"

// Args holds the program's name and then its arguments.
var Args = sys.Args()

// Exit ends the program at once. Deferred calls do not run.
func Exit(code int) { sys.Exit(code) }

// Getpid returns the number of the program's process.
func Getpid() int { return sys.ProcessID() }
