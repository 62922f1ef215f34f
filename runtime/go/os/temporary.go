// Files and folders with new names, for a program's own use. The program must remove them.

package os

import (
	"errors"
	"internal/sys"
	"math/rand/v2"
	"strconv"
)

// TempDir returns the folder for temporary files.
func TempDir() string {
	if dir := Getenv("TMPDIR"); dir != "" {
		return dir
	}
	return "/tmp"
}

// CreateTemp makes a file in dir, or in TempDir if dir is empty, and opens it. Its name is the pattern, with a
// random number in place of the last * or else at the end.
func CreateTemp(dir, pattern string) (f *File, err error) {
	err = withNewName("createtemp", dir, pattern, func(path string) error {
		f, err = OpenFile(path, O_RDWR|O_CREATE|O_EXCL, 0o600)
		return err
	})
	return f, err
}

// MkdirTemp is like CreateTemp, but makes a folder and returns its path.
func MkdirTemp(dir, pattern string) (string, error) {
	var made string
	err := withNewName("mkdirtemp", dir, pattern, func(path string) error {
		made = path
		return Mkdir(path, 0o700)
	})
	if err == nil {
		return made, nil
	}
	if _, missing := Stat(dir); dir != "" && IsNotExist(err) && IsNotExist(missing) {
		return "", missing
	}
	return "", err
}

// withNewName calls create with one path after another, until it finds one that is not taken.
func withNewName(operation, dir, pattern string, create func(path string) error) (err error) {
	const attempts = 1000
	if sys.IndexByte(pattern, '/') >= 0 {
		return pathError(operation, pattern, errors.New("pattern contains path separator"))
	}
	if dir == "" {
		dir = TempDir()
	}
	if dir[len(dir)-1] != '/' {
		dir += "/"
	}
	prefix, suffix := pattern, ""
	for i := range len(pattern) {
		if pattern[i] == '*' {
			prefix, suffix = pattern[:i], pattern[i+1:]
		}
	}
	for range attempts {
		if err = create(dir + prefix + strconv.FormatUint(uint64(rand.Uint32()), 10) + suffix); !IsExist(err) {
			break
		}
	}
	return err
}
