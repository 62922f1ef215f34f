// Calls that work on a file by its path.

package syscall

import "internal/sys"

func c_front_chmod_path(path pointer, permissions uint32) int64
func c_front_make_folder(path pointer, permissions uint32) int64
func c_front_remove_path(path pointer, isFolder bool) int64
func c_front_rename_path(from, to pointer) int64
func c_front_make_link(target, path pointer, isSymbolic bool) int64
func c_front_read_link(path, buffer pointer, room int) int64
func c_front_change_folder(path pointer) int64
func c_front_working_folder(buffer pointer, room int) int64

// longestPath is more than any host allows.
const longestPath = 8 << 10

// isValid reports whether C can take the text. A zero byte would cut it short, to the name of another file.
func isValid(text string) bool { return sys.IndexByte(text, 0) < 0 }

// check refuses paths that C cannot take. It also refuses the empty one, which to WASI means the working folder.
func check(paths ...string) error {
	for _, path := range paths {
		if !isValid(path) {
			return EINVAL
		}
		if path == "" {
			return ENOENT
		}
	}
	return nil
}

func toC(text string) pointer { return cast(pointer, append([]byte(text), 0)) }

func Chmod(path string, permissions uint32) error {
	if err := check(path); err != nil {
		return err
	}
	return failure(c_front_chmod_path(toC(path), permissions))
}

func Mkdir(path string, permissions uint32) error {
	if err := check(path); err != nil {
		return err
	}
	return failure(c_front_make_folder(toC(path), permissions))
}

func Remove(path string, isFolder bool) error {
	if err := check(path); err != nil {
		return err
	}
	return failure(c_front_remove_path(toC(path), isFolder))
}

func Rename(from, to string) error {
	if err := check(from, to); err != nil {
		return err
	}
	return failure(c_front_rename_path(toC(from), toC(to)))
}

func Link(target, path string, isSymbolic bool) error {
	if err := check(target, path); err != nil {
		return err
	}
	return failure(c_front_make_link(toC(target), toC(path), isSymbolic))
}

func Readlink(path string) (string, error) {
	if err := check(path); err != nil {
		return "", err
	}
	buffer := make([]byte, longestPath)
	n, err := counted(c_front_read_link(toC(path), cast(pointer, buffer), len(buffer)))
	return string(buffer[:n]), err
}

func Chdir(path string) error {
	if err := check(path); err != nil {
		return err
	}
	return failure(c_front_change_folder(toC(path)))
}

func Getwd() (string, error) {
	buffer := make([]byte, longestPath)
	n, err := counted(c_front_working_folder(cast(pointer, buffer), len(buffer)))
	return string(buffer[:n]), err
}
