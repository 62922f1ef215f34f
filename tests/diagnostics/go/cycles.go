// A type whose length needs a value of the type itself.
package main

var t T

type T [len([1]T{t})]int // E0231

func main() {}
