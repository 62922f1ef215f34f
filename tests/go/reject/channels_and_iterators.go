// Channels, go, select, range over a function, and complex numbers, used wrongly.
package main

func one() int { return 1 }

func channels(both chan int, in <-chan int, out chan<- int, n int) {
	in <- 1                // refused E0202
	<-out                  // refused E0202
	n <- 1                 // refused E0202
	_ = <-n                // refused E0202
	both <- "a"            // refused E0201
	close(in)              // refused E0202
	both = in              // refused E0201
	_ = in == out          // refused E0201
	_ = make(chan int, -1) // refused E0229
	_ = make(chan int, 1, 2) // refused E0203
	for range out {        // refused E0202
	}
	for _, _ = range in { // refused E0314
	}
	go one   // refused E0016
	go len("") // refused E0016
	select {
	case one(): // refused E0016
	case n = 1: // refused E0016
	default:
	default: // refused E0102
	}
}

func waits(c chan int) int {
	select {
	case <-c:
		break
	}
} // refused E0312

func iterators(single func(func(int) bool), wrong func(func(int))) {
	for range one { // refused E0202
	}
	for range wrong { // refused E0202
	}
	for _, _ = range single { // refused E0314
	}
	for range single {
		return 1 // refused E0313
	}
}

func complexes(z complex128, w complex64, x float64, n int) {
	_ = z < z         // refused E0202
	_ = z % z         // refused E0202
	_ = z + w         // refused E0201
	_ = z * x         // refused E0201
	_ = float64(z)    // refused E0224
	_ = complex128(x) // refused E0224
	_ = complex(n, n) // refused E0202
	_ = real(x)       // refused E0202
	x = 1i            // refused E0201
}

func main() {}
