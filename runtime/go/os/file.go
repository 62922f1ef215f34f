// Open files: reading, writing, moving about and closing.

package os

import (
	"errors"
	"internal/sys"
	"internal/syscall"
	"io"
	"runtime"
)

// A File is an open file or folder, or one of the standard streams.
type File struct{ *file }

// All copies of a File share one file, so each knows when another has been closed.
//
// A program that puts a File in an interface carries all of its methods, so helpers are functions.
type file struct {
	descriptor int
	name       string
	// write is a field so that a program which only prints does not carry the code for files and their errors.
	write           func(f *file, s string) (int, error)
	isBufferedInput bool
	isAppending     bool
	isClosed        bool
	// For a folder: whether it has been listed, and the entries that have not been asked for yet.
	isListed bool
	unread   []syscall.Entry
}

// check says why the operation cannot be tried on f, if it cannot.
func check(f *File, operation string) error {
	if f == nil {
		return ErrInvalid
	}
	if f.isClosed {
		return pathError(operation, f.name, ErrClosed)
	}
	return nil
}

// Name returns the name with which f was opened.
func (f *File) Name() string { return f.name }

// Fd returns the system's number for f.
func (f *File) Fd() uintptr {
	if f == nil || f.isClosed {
		return ^uintptr(0)
	}
	return uintptr(f.descriptor)
}

// Read fills some of b, and returns io.EOF once the input has ended.
func (f *File) Read(b []byte) (n int, err error) {
	if err := check(f, "read"); err != nil || len(b) == 0 {
		return 0, err
	}
	if f.isBufferedInput {
		runtime.AwaitInput()
		n = sys.Read(b)
	} else {
		n, err = syscall.Read(f.descriptor, b, syscall.AtPosition)
	}
	if n == 0 && err == nil {
		return 0, io.EOF
	}
	return n, pathError("read", f.name, err)
}

// ReadAt fills all of b from the given offset, or says why not. The position of f stays as it is.
func (f *File) ReadAt(b []byte, off int64) (n int, err error) {
	if err := check(f, "read"); err != nil {
		return 0, err
	}
	if off < 0 {
		return 0, pathError("readat", f.name, errors.New("negative offset"))
	}
	for n < len(b) {
		count, err := syscall.Read(f.descriptor, b[n:], off+int64(n))
		if err != nil {
			return n, pathError("read", f.name, err)
		}
		if count == 0 {
			return n, io.EOF
		}
		n += count
	}
	return n, nil
}

// Write writes all of b, or says why not.
func (f *File) Write(b []byte) (n int, err error) { return f.WriteString(sys.StringOf(b)) }

// WriteString writes all of s, or says why not.
func (f *File) WriteString(s string) (n int, err error) {
	if f == nil {
		return 0, syscall.ErrInvalid
	}
	return f.write(f.file, s)
}

func writeDirectly(f *file, s string) (int, error) {
	if f.isClosed {
		return 0, pathError("write", f.name, ErrClosed)
	}
	n, err := syscall.Write(f.descriptor, s, syscall.AtPosition)
	return n, pathError("write", f.name, err)
}

// WriteAt writes all of b at the given offset. The position of f stays as it is.
func (f *File) WriteAt(b []byte, off int64) (n int, err error) {
	if err := check(f, "write"); err != nil {
		return 0, err
	}
	if f.isAppending {
		return 0, errors.New("os: invalid use of WriteAt on file opened with O_APPEND")
	}
	if off < 0 {
		return 0, pathError("writeat", f.name, errors.New("negative offset"))
	}
	n, err = syscall.Write(f.descriptor, sys.StringOf(b), off)
	return n, pathError("write", f.name, err)
}

// Seek sets the position of the next Read or Write, and returns it. whence is io.SeekStart or one of its kin.
func (f *File) Seek(offset int64, whence int) (ret int64, err error) {
	if err := check(f, "seek"); err != nil {
		return 0, err
	}
	if f.isBufferedInput {
		// The system's position is past what has been read ahead. A pipe cannot go back, and must keep those bytes.
		if _, err := syscall.Seek(f.descriptor, 0, io.SeekCurrent); err == nil {
			syscall.Seek(f.descriptor, -sys.DropInput(), io.SeekCurrent)
		}
	}
	f.isListed = false
	ret, err = syscall.Seek(f.descriptor, offset, whence)
	return ret, pathError("seek", f.name, err)
}

// Truncate cuts or pads the file to the given size.
func (f *File) Truncate(size int64) error {
	if err := check(f, "truncate"); err != nil {
		return err
	}
	return pathError("truncate", f.name, syscall.Ftruncate(f.descriptor, size))
}

// Sync waits until what has been written is on the disk.
func (f *File) Sync() error {
	if err := check(f, "sync"); err != nil {
		return err
	}
	return pathError("sync", f.name, syscall.Fsync(f.descriptor))
}

// Close gives the file back to the system. Nothing more can be done with f.
func (f *File) Close() error {
	if err := check(f, "close"); err != nil {
		return err
	}
	f.isClosed, f.write = true, writeDirectly
	return pathError("close", f.name, syscall.Close(f.descriptor))
}
