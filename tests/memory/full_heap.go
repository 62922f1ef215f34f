// The heap can fill most of the addresses with objects of any size, and use them again for another size.
package main

var rows [][]byte

func fill(size, total int) {
	rows = nil
	rows = make([][]byte, total/size)
	for i := range rows {
		rows[i] = make([]byte, size)
	}
	// The cells that these free are scattered, and must be found again.
	for i := 0; i < len(rows)/2; i++ {
		rows[i*7919%len(rows)] = make([]byte, size)
	}
}

func main() {
	for _, size := range []int{200, 8192, 16384, 40000, 1 << 20} {
		fill(size, 160<<20)
	}
	println("done")
}
