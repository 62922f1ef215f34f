package main

// The continuation gets the live locals, and the address of `seen`, which stays in the cold frame.
func f(n int) int {
	var seen [10]int
	for n > 0 {
		seen[n%10]++
		n /= 10
	}
	return seen[7]
}

func main() { println(f(1977)) }
