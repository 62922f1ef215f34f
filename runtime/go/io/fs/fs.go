// Package fs describes file systems: trees of files that can be read, on a disk or anywhere else.
//
// This file names what they can do, and the errors that they share.
package fs

import (
	"internal/syscall"
	"time"
	"unicode/utf8"
)

// An FS opens files by paths that satisfy ValidPath.
type FS interface {
	Open(name string) (File, error)
}

type File interface {
	Stat() (FileInfo, error)
	Read([]byte) (int, error)
	Close() error
}

// A ReadDirFile is an open folder.
type ReadDirFile interface {
	File
	ReadDir(n int) ([]DirEntry, error)
}

// A DirEntry is what the list of a folder says of one file.
type DirEntry interface {
	Name() string
	IsDir() bool
	Type() FileMode
	Info() (FileInfo, error)
}

// A FileInfo describes a file.
type FileInfo interface {
	Name() string
	Size() int64
	Mode() FileMode
	ModTime() time.Time
	IsDir() bool
	Sys() any
}

var ErrInvalid = syscall.ErrInvalid
var ErrPermission = syscall.ErrPermission
var ErrExist = syscall.ErrExist
var ErrNotExist = syscall.ErrNotExist
var ErrClosed = syscall.ErrClosed

// A PathError says which operation has failed on which file, and why.
type PathError struct {
	Op   string
	Path string
	Err  error
}

func (e *PathError) Error() string { return e.Op + " " + e.Path + ": " + e.Err.Error() }
func (e *PathError) Unwrap() error { return e.Err }

func (e *PathError) Timeout() bool {
	cause, ok := e.Err.(interface{ Timeout() bool })
	return ok && cause.Timeout()
}

// ValidPath reports whether name is ".", or names with single slashes between them, of which none is "." or "..".
func ValidPath(name string) bool {
	start := 0
	for end := 0; end <= len(name); end++ {
		if end < len(name) && name[end] != '/' {
			continue
		}
		if part := name[start:end]; part == "" || part == "." || part == ".." {
			return name == "."
		}
		start = end + 1
	}
	return utf8.ValidString(name)
}
