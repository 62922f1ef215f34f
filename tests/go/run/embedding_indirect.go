// Embedded pointers and interfaces, decorators, and nil along the path.
package main

import "fmt"

type Logger interface{ Log(string) string }
type Closer interface{ Close() int }
type Both interface {
	Logger
	Closer
	Log(string) string
}

type File struct{ lines int }

func (f *File) Log(s string) string {
	f.lines++
	return fmt.Sprint(f.lines, ":", s)
}

func (f *File) Close() int {
	if f == nil {
		return -1
	}
	return f.lines
}

type Shared struct {
	tag string
	*File
}

type Loud struct{ Logger }

func (l Loud) Log(s string) string { return l.Logger.Log(s + "!") }

type Joined struct {
	Logger
	Closer
}

type Deep struct{ *Shared }

type Ring struct {
	*Ring
	v int
}

func try(name string, f func()) {
	defer func() { fmt.Println(name+":", recover()) }()
	f()
}

func main() {
	f := &File{}
	a := Shared{"a", f}
	b := a
	fmt.Println(a.Log("x"), b.Log("y"))
	b.lines += 10
	var both Both = Joined{Loud{Loud{a}}, Deep{&b}}
	fmt.Println(both.Log("z"), both.Close())
	var narrow Logger = both
	fmt.Println(narrow.(Closer).Close(), narrow == both)
	b.File = &File{77}
	fmt.Println(both.Close(), a.Close())
	r := Ring{&Ring{nil, 2}, 1}
	fmt.Println(r.v, r.Ring.v)
	try("nil receiver", func() { fmt.Println(Shared{}.Close()) })
	try("nil field", func() { fmt.Println(Shared{}.lines) })
	try("nil on the way", func() { fmt.Println(Closer(Deep{}).Close()) })
	try("nil interface", func() { fmt.Println(Joined{Logger: f}.Close()) })
}
