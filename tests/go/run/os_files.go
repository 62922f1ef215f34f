// Files and folders in a temporary folder: reading, writing, listing, walking, and the errors of each.
package main

import (
	"bufio"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"io/ioutil"
	"os"
	"path/filepath"
)

func must(err error) {
	if err != nil {
		panic(err)
	}
}

func readAndWrite() {
	f, err := os.Create("stock.txt")
	must(err)
	fmt.Fprintln(f, "nails 40")
	f.WriteString("bolts 12\n")
	f.WriteAt([]byte("7"), 6)
	fmt.Println(f.Seek(0, io.SeekStart))
	for lines := bufio.NewScanner(f); lines.Scan(); {
		fmt.Println(lines.Text())
	}
	part, err := io.ReadAll(io.NewSectionReader(f, 9, 5))
	fmt.Println(string(part), err, f.Close(), f.Close())
	fmt.Println(f.WriteString("late"))

	f, err = os.OpenFile("stock.txt", os.O_WRONLY|os.O_APPEND, 0)
	must(err)
	console := os.Stdout
	os.Stdout = f
	fmt.Println("hinges 3")
	os.Stdout = console
	must(f.Close())
	content, err := ioutil.ReadFile("stock.txt")
	info, _ := os.Stat("stock.txt")
	fmt.Printf("%q %v %T %s %d %v\n", content, err, info, info.Name(), info.Size(), info.Mode().IsRegular())
}

func listAndWalk() {
	must(os.MkdirAll("shed/top/back", 0o755))
	for _, name := range []string{"shed/saw.txt", "shed/axe.md", "shed/top/oil.txt", "shed/top/back/web.txt"} {
		must(os.WriteFile(name, []byte(name), 0o644))
	}
	must(os.Rename("stock.txt", "shed/stock.txt"))
	fmt.Println(os.ReadDir("shed"))
	fmt.Println(filepath.Glob("s*/*.txt"))
	fmt.Println(fs.Glob(os.DirFS("shed"), "*/*"))
	must(filepath.WalkDir("shed", func(path string, entry fs.DirEntry, err error) error {
		if entry.Name() == "back" {
			return filepath.SkipDir
		}
		fmt.Println(path, entry.Type())
		return err
	}))
	var total int64
	must(filepath.Walk(".", func(path string, info os.FileInfo, err error) error {
		if !info.IsDir() {
			total += info.Size()
		}
		return err
	}))
	fmt.Println(total)
}

func fail() {
	f, err := os.Open("nothing")
	var pathError *os.PathError
	fmt.Println(f, err, f.Close(), os.IsNotExist(err), errors.Is(err, fs.ErrNotExist), errors.As(err, &pathError))
	fmt.Printf("%T %T %#v\n", err, pathError.Err, err)
	err = os.Mkdir("shed", 0o755)
	fmt.Println(err, os.IsExist(err), os.IsExist(fmt.Errorf("wrapped: %w", err)))
	fmt.Println(os.Remove("shed"))
	fmt.Println(os.Rename("nothing", "something"))
	fmt.Println(os.MkdirAll("shed/saw.txt/teeth", 0o755))
	fmt.Println(os.RemoveAll("shed"), os.RemoveAll("shed"))
	fmt.Println(os.ReadDir("."))
}

func main() {
	folder, err := os.MkdirTemp("", "files-*-test")
	must(err)
	defer os.RemoveAll(folder)
	must(os.Chdir(folder))
	here, err := os.Getwd()
	fmt.Println(filepath.Base(here) == filepath.Base(folder), err)
	readAndWrite()
	listAndWalk()
	fail()

	must(os.Setenv("SHED_KEY", "brass"))
	fmt.Println(os.ExpandEnv("${SHED_KEY}y, $SHED_KEY, $SHED_LOCK, 5$"), os.Setenv("", "x"))
	os.Unsetenv("SHED_KEY")
	fmt.Println(os.LookupEnv("SHED_KEY"))
}
