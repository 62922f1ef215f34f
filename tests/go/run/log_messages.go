// Loggers: prefixes, flags, the place of the call, Panic, and Fatal's exit status.
package main

import (
	"fmt"
	"log"
	"os"
	"strings"
)

func main() {
	defer fmt.Println("not reached")
	log.SetOutput(os.Stdout)
	log.SetFlags(log.Lshortfile)
	log.Println("oven", 220)
	log.SetPrefix("bakery: ")
	log.Printf("%d loaves\n", 12)
	log.SetFlags(log.Flags() | log.Lmsgprefix)
	log.Print("rye", 1, 2)

	var text strings.Builder
	log.New(&text, "", log.LstdFlags|log.Lmicroseconds).Print("proved")
	fmt.Print(strings.Map(func(c rune) rune {
		if '0' <= c && c <= '9' {
			return '#'
		}
		return c
	}, text.String()))

	func() {
		defer func() { fmt.Printf("%q\n", recover()) }()
		log.Panicln("burnt", 3)
	}()
	log.Fatalf("out of %s", "flour")
}
