// Finding the files whose paths match a pattern.

package fs

import (
	"path"
	"strings"
)

// Glob returns the paths that match a pattern of path.Match. It passes over folders that cannot be read, so the
// only error is path.ErrBadPattern.
func Glob(fsys FS, pattern string) (matches []string, err error) {
	if _, err := path.Match(pattern, ""); err != nil {
		return nil, err
	}
	if !hasWildcard(pattern) {
		if _, err := Stat(fsys, pattern); err != nil {
			return nil, nil
		}
		return []string{pattern}, nil
	}
	parent, last := path.Split(pattern)
	if parent == "" {
		parent = "."
	} else if parent != "/" {
		parent = parent[:len(parent)-1]
	}
	folders := []string{parent}
	if hasWildcard(parent) {
		if folders, err = Glob(fsys, parent); err != nil {
			return nil, err
		}
	}
	for _, folder := range folders {
		entries, _ := ReadDir(fsys, folder)
		for _, entry := range entries {
			isMatch, err := path.Match(last, entry.Name())
			if err != nil {
				return matches, err
			}
			if isMatch {
				matches = append(matches, path.Join(folder, entry.Name()))
			}
		}
	}
	return matches, nil
}

func hasWildcard(pattern string) bool { return strings.ContainsAny(pattern, `*?[\`) }
