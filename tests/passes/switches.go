package main

// The comparisons become one switch.
func f(day int) int {
	switch day {
	case 0, 6:
		return 0
	case 5:
		return 6
	case 3:
		return 7
	}
	return 8
}

func main() { println(f(5)) }
