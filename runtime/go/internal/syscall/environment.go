// The environment. A program cannot start another, so it changes only its own copy.

package syscall

import "internal/sys"

// Environment holds each variable as NAME=value.
var Environment = sys.Environment()

// findVariable gives the place of a variable in Environment, or -1.
func findVariable(name string) int {
	for i, entry := range Environment {
		if sys.IndexByte(entry, '=') == len(name) && entry[:len(name)] == name {
			return i
		}
	}
	return -1
}

func Getenv(name string) (value string, found bool) {
	i := findVariable(name)
	if i < 0 {
		return "", false
	}
	return Environment[i][len(name)+1:], true
}

func Setenv(name, value string) error {
	entry := name + "=" + value
	if name == "" || sys.IndexByte(name, '=') >= 0 || !isValid(entry) {
		return EINVAL
	}
	if i := findVariable(name); i >= 0 {
		Environment[i] = entry
	} else {
		Environment = append(Environment, entry)
	}
	return nil
}

func Unsetenv(name string) {
	for i := findVariable(name); i >= 0; i = findVariable(name) {
		Environment = append(Environment[:i], Environment[i+1:]...)
	}
}
