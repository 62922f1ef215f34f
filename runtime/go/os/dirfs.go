// A folder of the host as a file system for the package io/fs.

package os

import (
	"errors"
	"io/fs"
)

// DirFS returns the file system whose root is dir.
func DirFS(dir string) fs.FS { return dirFS(dir) }

type dirFS string

func (dir dirFS) Open(name string) (fs.File, error) {
	path, err := hostPath(dir, name)
	if err != nil {
		return nil, pathError("open", name, err)
	}
	f, err := Open(path)
	if err != nil {
		return nil, pathError("open", name, causeOf(err))
	}
	return f, nil
}

func (dir dirFS) Stat(name string) (FileInfo, error) {
	path, err := hostPath(dir, name)
	if err != nil {
		return nil, pathError("stat", name, err)
	}
	info, err := Stat(path)
	return info, pathError("stat", name, causeOf(err))
}

func hostPath(dir dirFS, name string) (string, error) {
	if dir == "" {
		return "", errors.New("os: DirFS with empty root")
	}
	if !fs.ValidPath(name) {
		return "", ErrInvalid
	}
	return string(dir) + "/" + name, nil
}
