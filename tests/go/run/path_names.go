// The text of paths: cleaning, splitting, relating and matching.
package main

import (
	"fmt"
	"io/fs"
	"path"
	"path/filepath"
)

func main() {
	for _, name := range []string{"", "/", "a//b/", "../a/../../b.tar.gz", "/../.rc", "a.d/./b"} {
		fmt.Printf("%q %q %q %q ", path.Clean(name), path.Dir(name), path.Base(name), path.Ext(name))
		fmt.Println(filepath.Join("", name, "x"), filepath.IsLocal(name), fs.ValidPath(name))
	}
	for _, pair := range [][2]string{{"/a/b", "/a/c/d"}, {"a", "a"}, {"a/b", "."}, {"..", "a"}, {"/a", "b"}} {
		fmt.Println(filepath.Rel(pair[0], pair[1]))
	}
	for _, pattern := range []string{"*", "*/*.go", "s?c/[a-m]é*", "src/[^m]*", `src/m\é*`, "src/[", "x[]a]", `x\`} {
		fmt.Println(path.Match(pattern, "src/mélange.go"))
	}
	fmt.Println(fs.ModeDir|0o750, fs.ModeSymlink|fs.ModePerm, fs.FileMode(0o644))
}
