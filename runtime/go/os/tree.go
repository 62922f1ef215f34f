// Changing the tree of folders, and the program's place in it.

package os

import "internal/syscall"

// Mkdir makes a folder in one that exists.
func Mkdir(name string, perm FileMode) error {
	return pathError("mkdir", name, syscall.Mkdir(name, systemPermissions(perm)))
}

// MkdirAll makes a folder and all those above it, as far as they are missing.
func MkdirAll(path string, perm FileMode) error {
	if info, err := Stat(path); err == nil {
		if info.IsDir() {
			return nil
		}
		return pathError("mkdir", path, syscall.ENOTDIR)
	}
	if parent, _ := splitLast(path); len(parent) > 1 {
		if err := MkdirAll(parent[:len(parent)-1], perm); err != nil {
			return err
		}
	}
	// A path such as "a/." exists as soon as its parent does.
	if err := Mkdir(path, perm); err != nil && !isFolder(path) {
		return err
	}
	return nil
}

// isFolder is false for a symbolic link to one.
func isFolder(path string) bool {
	info, err := Lstat(path)
	return err == nil && info.IsDir()
}

// Remove removes a file, or a folder that is empty.
func Remove(name string) error {
	return pathError("remove", name, syscall.Remove(name, isFolder(name)))
}

// RemoveAll removes a path and all below it, and follows no symbolic link. A path that is missing is no error.
// It removes as much as it can, and returns the first error.
func RemoveAll(path string) error {
	if path == "" {
		return nil
	}
	parent, name := splitLast(path)
	if name == "." {
		return pathError("RemoveAll", path, syscall.EINVAL)
	}
	// With a slash at its end, the name of a link would mean the folder to which that leads.
	path = parent + name
	var first error
	hasEntries := isFolder(path)
	if hasEntries {
		first = removeEntries(path)
	}
	if err := syscall.Remove(path, hasEntries); first == nil && err != syscall.ENOENT {
		first = pathError("unlinkat", path, err)
	}
	return first
}

func removeEntries(folder string) error {
	entries, first := ReadDir(folder)
	for _, entry := range entries {
		if err := RemoveAll(folder + "/" + entry.Name()); first == nil {
			first = err
		}
	}
	return first
}

// Rename moves a file or a folder. It replaces a file that is at newpath, but not a folder.
func Rename(oldpath, newpath string) error {
	if target, err := Lstat(newpath); err == nil && target.IsDir() {
		source, err := Lstat(oldpath)
		if err != nil {
			return linkError("rename", oldpath, newpath, causeOf(err))
		}
		if oldpath == newpath || !SameFile(source, target) {
			return linkError("rename", oldpath, newpath, syscall.EEXIST)
		}
	}
	return linkError("rename", oldpath, newpath, syscall.Rename(oldpath, newpath))
}

// Link gives a file a second name.
func Link(oldname, newname string) error {
	return linkError("link", oldname, newname, syscall.Link(oldname, newname, false))
}

// Symlink makes newname a symbolic link that leads to oldname.
func Symlink(oldname, newname string) error {
	return linkError("symlink", oldname, newname, syscall.Link(oldname, newname, true))
}

// Readlink returns the path that a symbolic link holds.
func Readlink(name string) (string, error) {
	target, err := syscall.Readlink(name)
	return target, pathError("readlink", name, err)
}

// Chdir sets the working folder, from which relative paths start.
func Chdir(dir string) error { return pathError("chdir", dir, syscall.Chdir(dir)) }

// Getwd returns the absolute path of the working folder.
func Getwd() (dir string, err error) {
	// The shell's name for the folder is the one that the user knows. It may go through symbolic links.
	if dir = Getenv("PWD"); dir != "" && dir[0] == '/' {
		named, _ := Stat(dir)
		actual, _ := Stat(".")
		if SameFile(named, actual) {
			return dir, nil
		}
	}
	dir, err = syscall.Getwd()
	return dir, NewSyscallError("getwd", err)
}
