// What needs the files themselves: resolving paths, searching and walking.

package filepath

import (
	"errors"
	"internal/syscall"
	"io/fs"
	"os"
	"strings"
)

// Abs returns a clean path from the root.
func Abs(name string) (string, error) {
	if IsAbs(name) {
		return Clean(name), nil
	}
	folder, err := os.Getwd()
	if err != nil {
		return "", err
	}
	return Join(folder, name), nil
}

// EvalSymlinks returns a clean path to the same file that goes through no symbolic link.
func EvalSymlinks(name string) (string, error) {
	const mostLinks = 255
	resolved, links := "", 0
	for name != "" {
		if IsAbs(name) {
			resolved = "/"
		}
		first, rest, goesOn := strings.Cut(name, "/")
		next := Clean(Join(resolved, first))
		info, err := os.Lstat(next)
		if err != nil {
			return "", err
		}
		rest = strings.TrimLeft(rest, "/")
		if info.Mode()&fs.ModeSymlink == 0 {
			if goesOn && !info.IsDir() {
				return "", syscall.ENOTDIR
			}
			resolved, name = next, rest
			continue
		}
		if links++; links > mostLinks {
			return "", errors.New("EvalSymlinks: too many links")
		}
		if name, err = os.Readlink(next); err != nil {
			return "", err
		}
		if goesOn {
			name += "/" + rest
		}
	}
	return Clean(resolved), nil
}

// host lets io/fs do the searching and walking. It takes any path, and sees a symbolic link as itself.
type host struct{}

func (host) Open(name string) (fs.File, error)          { return os.Open(name) }
func (host) Stat(name string) (fs.FileInfo, error)      { return os.Lstat(name) }
func (host) ReadDir(name string) ([]fs.DirEntry, error) { return os.ReadDir(name) }

// Glob returns the paths that match a pattern of Match. The only error is ErrBadPattern.
func Glob(pattern string) (matches []string, err error) { return fs.Glob(host{}, pattern) }

var SkipDir = fs.SkipDir
var SkipAll = fs.SkipAll

// WalkDir calls fn for root and for all below it, in the order of the names. It follows no symbolic link.
func WalkDir(root string, fn fs.WalkDirFunc) error { return fs.WalkDir(host{}, root, fn) }

// A WalkFunc is like an fs.WalkDirFunc, but is called only once for a folder that cannot be listed.
type WalkFunc func(path string, info fs.FileInfo, err error) error

// Walk is like WalkDir, but describes each file fully.
func Walk(root string, fn WalkFunc) error {
	if err := walk(root, fn); err != SkipDir && err != SkipAll {
		return err
	}
	return nil
}

func walk(name string, fn WalkFunc) error {
	info, err := os.Lstat(name)
	if err != nil || !info.IsDir() {
		return fn(name, info, err)
	}
	children, err := os.ReadDir(name)
	err = fn(name, info, err)
	for i := 0; err == nil && i < len(children); i++ {
		err = walk(Join(name, children[i].Name()), fn)
	}
	if err == SkipDir {
		return nil
	}
	return err
}
