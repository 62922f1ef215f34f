// What is known of a file: its size, its kind, its permissions and its age.

package os

import (
	"internal/syscall"
	"io/fs"
	"time"
)

type FileInfo = fs.FileInfo
type FileMode = fs.FileMode

const (
	ModeDir        = fs.ModeDir
	ModeAppend     = fs.ModeAppend
	ModeExclusive  = fs.ModeExclusive
	ModeTemporary  = fs.ModeTemporary
	ModeSymlink    = fs.ModeSymlink
	ModeDevice     = fs.ModeDevice
	ModeNamedPipe  = fs.ModeNamedPipe
	ModeSocket     = fs.ModeSocket
	ModeSetuid     = fs.ModeSetuid
	ModeSetgid     = fs.ModeSetgid
	ModeCharDevice = fs.ModeCharDevice
	ModeSticky     = fs.ModeSticky
	ModeIrregular  = fs.ModeIrregular
	ModeType       = fs.ModeType
	ModePerm       = fs.ModePerm
)

// A fileStat has the name that Go prints for it. It holds no time.Time, because a program carries the methods of
// every field's type, and each one that uses os.Stdin as an io.Reader reaches this type.
type fileStat struct {
	name string
	size int64
	mode FileMode
	sys  syscall.Stat_t
}

func (s *fileStat) Name() string       { return s.name }
func (s *fileStat) Size() int64        { return s.size }
func (s *fileStat) Mode() FileMode     { return s.mode }
func (s *fileStat) ModTime() time.Time { return time.Unix(s.sys.Mtim.Sec, s.sys.Mtim.Nsec) }
func (s *fileStat) IsDir() bool        { return s.mode.IsDir() }
func (s *fileStat) Sys() any           { return &s.sys }

// Stat describes a file. For a symbolic link, it describes the file to which that leads.
func Stat(name string) (FileInfo, error) {
	var status syscall.Stat_t
	err := syscall.Stat(name, true, &status)
	return describe("stat", name, &status, err)
}

// Lstat is like Stat, but describes a symbolic link itself.
func Lstat(name string) (FileInfo, error) {
	var status syscall.Stat_t
	err := syscall.Stat(name, false, &status)
	return describe("lstat", name, &status, err)
}

// Stat describes the open file.
func (f *File) Stat() (FileInfo, error) {
	if err := check(f, "stat"); err != nil {
		return nil, err
	}
	var status syscall.Stat_t
	err := syscall.Fstat(f.descriptor, &status)
	return describe("stat", f.name, &status, err)
}

func describe(operation, path string, status *syscall.Stat_t, err error) (FileInfo, error) {
	if err != nil {
		return nil, pathError(operation, path, err)
	}
	_, name := splitLast(path)
	return &fileStat{name, status.Size, modeOf(status.Mode), *status}, nil
}

// splitLast cuts a path before its last name, and drops any slashes after that.
func splitLast(path string) (folder, name string) {
	for len(path) > 1 && path[len(path)-1] == '/' {
		path = path[:len(path)-1]
	}
	start := max(len(path)-1, 0)
	for start > 0 && path[start-1] != '/' {
		start--
	}
	return path[:start], path[start:]
}

// SameFile reports whether two results of Stat describe one file.
func SameFile(fi1, fi2 FileInfo) bool {
	a, _ := fi1.(*fileStat)
	b, _ := fi2.(*fileStat)
	return a != nil && b != nil && a.sys.Dev == b.sys.Dev && a.sys.Ino == b.sys.Ino
}

// Chmod sets the permissions of a file.
func Chmod(name string, mode FileMode) error {
	return pathError("chmod", name, syscall.Chmod(name, systemPermissions(mode)))
}

// Chmod sets the permissions of the open file.
func (f *File) Chmod(mode FileMode) error {
	if err := check(f, "chmod"); err != nil {
		return err
	}
	return pathError("chmod", f.name, syscall.Fchmod(f.descriptor, systemPermissions(mode)))
}

// specialBits pairs the permissions that the system and FileMode keep in different places.
var specialBits = [...]struct {
	system uint32
	mode   FileMode
}{{syscall.S_ISUID, ModeSetuid}, {syscall.S_ISGID, ModeSetgid}, {syscall.S_ISVTX, ModeSticky}}

func systemPermissions(mode FileMode) uint32 {
	bits := uint32(mode.Perm())
	for _, special := range specialBits {
		if mode&special.mode != 0 {
			bits |= special.system
		}
	}
	return bits
}

func modeOf(bits uint32) FileMode {
	mode := FileMode(bits).Perm()
	for _, special := range specialBits {
		if bits&special.system != 0 {
			mode |= special.mode
		}
	}
	switch bits & syscall.S_IFMT {
	case syscall.S_IFDIR:
		mode |= ModeDir
	case syscall.S_IFLNK:
		mode |= ModeSymlink
	case syscall.S_IFCHR:
		mode |= ModeDevice | ModeCharDevice
	case syscall.S_IFBLK:
		mode |= ModeDevice
	case syscall.S_IFIFO:
		mode |= ModeNamedPipe
	case syscall.S_IFSOCK:
		mode |= ModeSocket
	}
	return mode
}
