package main

func use(names [2]string) {}

func work() {}

func f(name string) {
	use([2]string{name, name})
	work()
}

func main() {}
