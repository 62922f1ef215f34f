// The variables of the environment.

package os

import (
	"errors"
	"internal/sys"
	"internal/syscall"
)

// LookupEnv returns a variable's value, and whether it is set.
func LookupEnv(key string) (string, bool) { return syscall.Getenv(key) }

// Getenv returns a variable's value, which is empty if it is not set.
func Getenv(key string) string {
	value, _ := syscall.Getenv(key)
	return value
}

func Setenv(key, value string) error { return NewSyscallError("setenv", syscall.Setenv(key, value)) }

func Unsetenv(key string) error {
	syscall.Unsetenv(key)
	return nil
}

func Clearenv() { syscall.Environment = nil }

// Environ returns each variable as NAME=value.
func Environ() []string { return append([]string{}, syscall.Environment...) }

func UserHomeDir() (string, error) {
	if home := Getenv("HOME"); home != "" {
		return home, nil
	}
	return "", errors.New("$HOME is not defined")
}

// ExpandEnv replaces each $name and ${name} in s by the value of that variable.
func ExpandEnv(s string) string { return Expand(s, Getenv) }

// Expand replaces each $name and ${name} in s by what mapping returns for the name.
func Expand(s string, mapping func(string) string) string {
	var result []byte
	for i := 0; i < len(s); i++ {
		if s[i] != '$' {
			result = append(result, s[i])
			continue
		}
		name, length := variableAt(s[i+1:])
		if name != "" {
			result = append(result, mapping(name)...)
		} else if length == 0 {
			result = append(result, '$')
		}
		i += length
	}
	return string(result)
}

// variableAt reads what follows a $. For braces that are empty or not closed, there is a length but no name.
func variableAt(s string) (name string, length int) {
	switch {
	case s == "":
		return "", 0
	case s[0] == '{':
		if end := sys.IndexByte(s, '}'); end >= 0 {
			return s[1:end], end + 1
		}
		return "", 1
	case sys.IndexByte("*#$@!?-0123456789", s[0]) >= 0:
		// The shell's own variables have one character.
		return s[:1], 1
	}
	for length < len(s) && isNameByte(s[length]) {
		length++
	}
	return s[:length], length
}

func isNameByte(c byte) bool {
	return c == '_' || '0' <= c && c <= '9' || 'a' <= c && c <= 'z' || 'A' <= c && c <= 'Z'
}
