// Goroutines that each write a file, and a log of what was found.
package main

import (
	"bytes"
	"errors"
	"fmt"
	"log"
	"os"
	"path/filepath"
	"slices"
	"sync"
)

func main() {
	logger := log.New(os.Stdout, "scan: ", log.Lmsgprefix)
	folder, err := os.MkdirTemp(".", "notes")
	if err != nil {
		logger.Fatal(err)
	}
	defer os.RemoveAll(folder)
	failures := make(chan error)
	for i := range 3 {
		go func() {
			name := filepath.Join(folder, fmt.Sprintf("part%d.txt", i))
			failures <- os.WriteFile(name, bytes.Repeat([]byte("ab\n"), i+1), 0o644)
		}()
	}
	logger.Println(errors.Join(<-failures, <-failures, <-failures))
	names, _ := filepath.Glob(filepath.Join(folder, "*.txt"))
	sizes := make([]int, len(names))
	var wg sync.WaitGroup
	for i, name := range names {
		wg.Go(func() {
			text, _ := os.ReadFile(name)
			sizes[i] = len(text)
		})
	}
	wg.Wait()
	for i, name := range slices.Backward(names) {
		logger.Printf("%s has %d bytes", filepath.Base(name), sizes[i])
	}
}
