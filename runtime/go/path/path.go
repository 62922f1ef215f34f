// Package path works on the text of paths whose names are separated by slashes. It never looks at a file.
package path

import "strings"

// Clean returns the shortest path that means the same, with no empty name, no "." and no ".." that can be undone.
func Clean(path string) string {
	var names []string
	for _, name := range strings.Split(path, "/") {
		switch {
		case name == "" || name == ".":
		case name == ".." && len(names) > 0 && names[len(names)-1] != "..":
			names = names[:len(names)-1]
		case name == ".." && IsAbs(path):
			// The root is its own parent.
		default:
			names = append(names, name)
		}
	}
	if IsAbs(path) {
		return "/" + strings.Join(names, "/")
	}
	if len(names) == 0 {
		return "."
	}
	return strings.Join(names, "/")
}

// IsAbs reports whether a path starts at the root.
func IsAbs(path string) bool { return strings.HasPrefix(path, "/") }

// Join puts slashes between the parts that are not empty, and cleans the result, unless all are empty.
func Join(elem ...string) string {
	for i, part := range elem {
		if part != "" {
			return Clean(strings.Join(elem[i:], "/"))
		}
	}
	return ""
}

// Split cuts a path just after its last slash.
func Split(path string) (dir, file string) {
	start := strings.LastIndexByte(path, '/') + 1
	return path[:start], path[start:]
}

// Dir returns all but the last name, cleaned.
func Dir(path string) string {
	dir, _ := Split(path)
	return Clean(dir)
}

// Base returns the last name, even if slashes follow it.
func Base(path string) string {
	if path == "" {
		return "."
	}
	if _, name := Split(strings.TrimRight(path, "/")); name != "" {
		return name
	}
	return "/"
}

// Ext returns the end of the last name from its last dot on, or "" if it has none.
func Ext(path string) string {
	_, name := Split(path)
	if dot := strings.LastIndexByte(name, '.'); dot >= 0 {
		return name[dot:]
	}
	return ""
}
