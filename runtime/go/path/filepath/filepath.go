// Package filepath works on the paths of the host's files. Every host separates names with slashes, so
// most of it is the package path.
//
// This file has what needs only the text of a path.
package filepath

import (
	"errors"
	"path"
	"strings"
)

const (
	Separator     = '/'
	ListSeparator = ':'
)

var ErrBadPattern = path.ErrBadPattern

func Base(name string) string                  { return path.Base(name) }
func Clean(name string) string                 { return path.Clean(name) }
func Dir(name string) string                   { return path.Dir(name) }
func Ext(name string) string                   { return path.Ext(name) }
func IsAbs(name string) bool                   { return path.IsAbs(name) }
func Join(elem ...string) string               { return path.Join(elem...) }
func Split(name string) (dir, file string)     { return path.Split(name) }
func Match(pattern, name string) (bool, error) { return path.Match(pattern, name) }

// These have work to do only on Windows.

func FromSlash(name string) string  { return name }
func ToSlash(name string) string    { return name }
func VolumeName(name string) string { return "" }

// SplitList cuts a list such as that in the variable PATH.
func SplitList(list string) []string {
	if list == "" {
		return []string{}
	}
	return strings.Split(list, string(ListSeparator))
}

// IsLocal reports whether a path stays inside the folder from which it starts.
func IsLocal(name string) bool {
	return name != "" && !IsAbs(name) && !strings.HasPrefix(Clean(name)+"/", "../")
}

// Rel returns the path that leads from basePath to targPath.
func Rel(basePath, targPath string) (string, error) {
	from, to := namesIn(basePath), namesIn(targPath)
	for len(from) > 0 && len(to) > 0 && from[0] == to[0] {
		from, to = from[1:], to[1:]
	}
	// The way back from ".." would need the name of the working folder.
	if IsAbs(basePath) != IsAbs(targPath) || len(from) > 0 && from[0] == ".." {
		return "", errors.New("Rel: can't make " + targPath + " relative to " + basePath)
	}
	return Clean(strings.Repeat("../", len(from)) + strings.Join(to, "/")), nil
}

func namesIn(name string) []string {
	name = strings.TrimPrefix(Clean(name), "/")
	if name == "" || name == "." {
		return nil
	}
	return strings.Split(name, "/")
}
