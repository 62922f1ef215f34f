// Listing what is in a folder.

package os

import (
	"internal/syscall"
	"io"
	"io/fs"
	"sort"
)

type DirEntry = fs.DirEntry

// A unixDirent has the name that Go prints for it.
type unixDirent struct {
	folder, name string
	kind         FileMode
}

func (d *unixDirent) Name() string            { return d.name }
func (d *unixDirent) IsDir() bool             { return d.kind.IsDir() }
func (d *unixDirent) Type() FileMode          { return d.kind }
func (d *unixDirent) Info() (FileInfo, error) { return Lstat(d.folder + "/" + d.name) }
func (d *unixDirent) String() string          { return fs.FormatDirEntry(d) }

// ReadDir lists a folder in the order of the names.
func ReadDir(name string) ([]DirEntry, error) {
	f, err := Open(name)
	if err != nil {
		return nil, err
	}
	defer f.Close()
	entries, err := f.ReadDir(-1)
	if causeOf(err) == syscall.ENOTDIR {
		return nil, pathError("open", name, syscall.ENOTDIR)
	}
	sort.Slice(entries, func(i, j int) bool { return entries[i].Name() < entries[j].Name() })
	return entries, err
}

// ReadDir gives the next entries of the open folder, in the system's order. If n is positive, it gives at most n,
// and io.EOF when there are none left. Otherwise it gives all the rest.
func (f *File) ReadDir(n int) ([]DirEntry, error) {
	next, err := nextEntries(f, n)
	entries := []DirEntry{}
	for _, listed := range next {
		entry := &unixDirent{f.name, listed.Name, modeOf(listed.Kind)}
		if listed.Kind == 0 {
			if info, err := entry.Info(); err == nil {
				entry.kind = info.Mode().Type()
			}
		}
		entries = append(entries, entry)
	}
	return entries, err
}

// Readdirnames is like ReadDir, but gives only the names.
func (f *File) Readdirnames(n int) (names []string, err error) {
	next, err := nextEntries(f, n)
	names = []string{}
	for _, listed := range next {
		names = append(names, listed.Name)
	}
	return names, err
}

// Readdir is like ReadDir, but describes each file as Lstat does.
func (f *File) Readdir(n int) ([]FileInfo, error) {
	next, err := nextEntries(f, n)
	infos := []FileInfo{}
	for _, listed := range next {
		// A file may have been removed since the list was made.
		if info, err := Lstat(f.name + "/" + listed.Name); err == nil {
			infos = append(infos, info)
		} else if err.(*PathError).Err != syscall.ENOENT {
			return infos, err
		}
	}
	return infos, err
}

func nextEntries(f *File, n int) (next []syscall.Entry, err error) {
	if err := check(f, "readdirent"); err != nil {
		return nil, err
	}
	if !f.isListed {
		if f.unread, err = syscall.List(f.descriptor); err != nil {
			return nil, pathError("readdirent", f.name, err)
		}
		f.isListed = true
	}
	if n > 0 && len(f.unread) == 0 {
		return nil, io.EOF
	}
	if n <= 0 || n > len(f.unread) {
		n = len(f.unread)
	}
	next, f.unread = f.unread[:n], f.unread[n:]
	return next, nil
}
