// Recover works only when the deferred function itself calls it.
package main

import "fmt"

type Guard struct{ name string }

func (g Guard) Catch() { fmt.Println(g.name, "got", recover()) }

type Catcher interface{ Catch() }
type Wrapped struct{ *Guard }

func helper() { fmt.Println("helper got", recover()) }

func withArguments(a int, rest ...string) int {
	fmt.Println(a, rest, "got", recover())
	return a
}

func escapes(f func()) {
	defer func() { fmt.Println("  escaped:", recover()) }()
	f()
}

func main() {
	escapes(func() { defer helper(); panic(1) })
	escapes(func() {
		defer func() { helper() }()
		panic(2)
	})
	escapes(func() { defer recover(); panic(3) })
	escapes(func() {
		defer func() { defer recover() }()
		panic(4)
	})
	escapes(func() {
		defer func() { defer helper() }()
		panic(5)
	})
	escapes(func() { defer Guard{"method"}.Catch(); panic(6) })
	escapes(func() {
		bound := Guard{"method value"}.Catch
		defer bound()
		panic(7)
	})
	escapes(func() {
		var c Catcher = &Guard{"interface"}
		defer c.Catch()
		panic(8)
	})
	escapes(func() {
		bound := Catcher(Wrapped{&Guard{"promoted"}}).Catch
		defer bound()
		panic(9)
	})
	escapes(func() { defer (*Guard).Catch(&Guard{"expression"}); panic(10) })
	escapes(func() { defer withArguments(1, "a", "b"); panic(11) })
	escapes(func() { defer fmt.Println("argument got", recover()); panic(12) })
	escapes(func() {
		defer func() {
			helper()
			fmt.Println("after a call got", recover())
		}()
		panic(13)
	})
}
