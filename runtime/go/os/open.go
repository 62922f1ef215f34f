// Opening files, and reading or writing a whole one at once.

package os

import (
	"internal/syscall"
	"io"
)

// The flags of OpenFile: one of the first three, and any of the rest.
const (
	O_RDONLY int = 0
	O_WRONLY int = 1
	O_RDWR   int = 2
	O_CREATE int = 0x40
	O_EXCL   int = 0x80
	O_TRUNC  int = 0x200
	O_APPEND int = 0x400
	O_SYNC   int = 0x101000
)

const (
	DevNull           = "/dev/null"
	PathSeparator     = '/'
	PathListSeparator = ':'
)

func IsPathSeparator(c uint8) bool { return c == PathSeparator }

// Open opens a file or a folder for reading.
func Open(name string) (*File, error) { return OpenFile(name, O_RDONLY, 0) }

// Create opens a file for reading and writing. It makes the file, or else empties it.
func Create(name string) (*File, error) { return OpenFile(name, O_RDWR|O_CREATE|O_TRUNC, 0o666) }

// OpenFile opens a file as the flags say. perm is for a file that it makes.
func OpenFile(name string, flag int, perm FileMode) (*File, error) {
	descriptor, err := syscall.Open(name, flag, systemPermissions(perm))
	if err != nil {
		return nil, pathError("open", name, err)
	}
	return &File{&file{descriptor: descriptor, name: name, write: writeDirectly, isAppending: flag&O_APPEND != 0}}, nil
}

// ReadFile returns all that is in a file.
func ReadFile(name string) ([]byte, error) {
	f, err := Open(name)
	if err != nil {
		return nil, err
	}
	defer f.Close()
	return io.ReadAll(f)
}

// WriteFile makes data the whole content of a file. perm is for a file that it makes.
func WriteFile(name string, data []byte, perm FileMode) error {
	f, err := OpenFile(name, O_WRONLY|O_CREATE|O_TRUNC, perm)
	if err != nil {
		return err
	}
	if _, err := f.Write(data); err != nil {
		f.Close()
		return err
	}
	return f.Close()
}

// Truncate cuts or pads a file to the given size.
func Truncate(name string, size int64) error {
	descriptor, err := syscall.Open(name, O_WRONLY, 0)
	if err == nil {
		err = syscall.Ftruncate(descriptor, size)
		syscall.Close(descriptor)
	}
	return pathError("truncate", name, err)
}
