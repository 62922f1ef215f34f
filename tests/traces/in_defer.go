package main

func fail(why string) { panic(why) }

func work() {
	defer fail("second")
	fail("first")
}

func main() {
	work()
}
