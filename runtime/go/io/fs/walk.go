// Visiting a whole tree, depth first and in the order of the names.

package fs

import (
	"errors"
	"path"
)

// SkipDir, from a WalkDirFunc, leaves out the folder that it was given, or the rest of the one that holds the file.
var SkipDir = errors.New("skip this directory")

// SkipAll, from a WalkDirFunc, ends the walk with no error.
var SkipAll = errors.New("skip everything and stop the walk")

// A WalkDirFunc is called for each file and folder, and again with the error for a folder that cannot be listed.
// Any other error that it returns ends the walk.
type WalkDirFunc func(path string, d DirEntry, err error) error

// WalkDir calls fn for root and for all below it.
func WalkDir(fsys FS, root string, fn WalkDirFunc) error {
	info, err := Stat(fsys, root)
	if err == nil {
		err = visit(fsys, root, FileInfoToDirEntry(info), fn)
	} else {
		err = fn(root, nil, err)
	}
	if err == SkipDir || err == SkipAll {
		return nil
	}
	return err
}

func visit(fsys FS, name string, entry DirEntry, fn WalkDirFunc) error {
	err := fn(name, entry, nil)
	if !entry.IsDir() {
		return err
	}
	var children []DirEntry
	if err == nil {
		if children, err = ReadDir(fsys, name); err != nil {
			err = fn(name, entry, err)
		}
	}
	for i := 0; err == nil && i < len(children); i++ {
		err = visit(fsys, path.Join(name, children[i].Name()), children[i], fn)
	}
	if err == SkipDir {
		return nil
	}
	return err
}
