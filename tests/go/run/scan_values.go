// Reading typed values from standard input with fmt.Scan and its relatives.
package main

import "fmt"

func main() {
	var count int
	n, err := fmt.Scan(&count)
	fmt.Println(n, err, count)
	values := make([]int64, count)
	for i := range values {
		fmt.Scan(&values[i])
	}
	fmt.Println(values)
	var item struct {
		name   string
		weight float64
		fresh  bool
		stock  uint8
	}
	n, err = fmt.Scan(&item.name, &item.weight, &item.fresh, &item.stock)
	fmt.Printf("%d %v %+v\n", n, err, item)
	var a, b int
	n, err = fmt.Scanln(&a, &b)
	fmt.Println(n, err, a, b)
	n, err = fmt.Scanf("%d:%d\n", &a, &b)
	fmt.Println(n, err, a, b)
	var word string
	n, err = fmt.Sscan("12 dozen", &a, &word)
	fmt.Println(n, err, a, word)
	n, err = fmt.Sscan("5 five", &a, &b)
	fmt.Println(n, err != nil, a, b)
	total := 0.0
	for {
		var f float64
		if _, err := fmt.Scan(&f); err != nil {
			fmt.Println("stopped:", err)
			break
		}
		total += f
	}
	fmt.Println(total)
}
