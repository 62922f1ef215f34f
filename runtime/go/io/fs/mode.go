// The kind of a file and its permissions, and how a listing shows them.

package fs

import (
	"strconv"
	"time"
)

// A FileMode has a file's kind in its high bits, and Unix's permissions in the lowest nine.
type FileMode uint32

// modeLetters has a letter for each of the bits below, in their order.
const modeLetters = "dalTLDpSugct?"

const (
	ModeDir FileMode = 1 << (31 - iota)
	ModeAppend
	ModeExclusive
	ModeTemporary
	ModeSymlink
	ModeDevice
	ModeNamedPipe
	ModeSocket
	ModeSetuid
	ModeSetgid
	ModeCharDevice
	ModeSticky
	ModeIrregular

	ModeType = ModeDir | ModeSymlink | ModeDevice | ModeNamedPipe | ModeSocket | ModeCharDevice | ModeIrregular

	ModePerm FileMode = 0o777
)

func (m FileMode) IsDir() bool     { return m&ModeDir != 0 }
func (m FileMode) IsRegular() bool { return m.Type() == 0 }
func (m FileMode) Perm() FileMode  { return m & ModePerm }
func (m FileMode) Type() FileMode  { return m & ModeType }

// String returns text such as drwxr-xr-x.
func (m FileMode) String() string {
	permissions := []byte("rwxrwxrwx")
	for i := range permissions {
		if m&(0o400>>i) == 0 {
			permissions[i] = '-'
		}
	}
	return kindLetters(m) + string(permissions)
}

func kindLetters(m FileMode) string {
	letters := ""
	for i := range len(modeLetters) {
		if m&(ModeDir>>i) != 0 {
			letters += modeLetters[i : i+1]
		}
	}
	if letters == "" {
		return "-"
	}
	return letters
}

// FormatDirEntry returns text such as "d docs/" or "- notes.txt".
func FormatDirEntry(dir DirEntry) string {
	return kindLetters(dir.Type()) + " " + listedName(dir.Name(), dir.IsDir())
}

// FormatFileInfo returns a file's mode, size, time and name on one line.
func FormatFileInfo(info FileInfo) string {
	return info.Mode().String() + " " + strconv.FormatInt(info.Size(), 10) + " " +
		info.ModTime().Format(time.DateTime) + " " + listedName(info.Name(), info.IsDir())
}

func listedName(name string, isFolder bool) string {
	if isFolder {
		return name + "/"
	}
	return name
}
