// Conversions between type parameters, and switches on what they are.
package main

import (
	"fmt"
	"time"
)

type Integer interface {
	~int | ~int8 | ~int64 | ~uint8 | ~uint32
}

type Number interface {
	Integer | ~float32 | ~float64
}

func Mean[T Number](xs ...T) float64 {
	var total float64
	for _, x := range xs {
		total += float64(x)
	}
	return total / float64(len(xs))
}

func Convert[To, From Number](xs []From) (converted []To) {
	for _, x := range xs {
		converted = append(converted, To(x))
	}
	return
}

func Power[T Number, N Integer](base T, n N) T {
	result := T(1)
	for ; n > 0; n >>= 1 {
		if n%2 == 1 {
			result *= base
		}
		base *= base
	}
	return result
}

func Describe[T Number](x T) string {
	switch v := any(x).(type) {
	case float32, float64:
		return fmt.Sprintf("%.2f", v)
	case fmt.Stringer:
		return v.String()
	}
	return fmt.Sprintf("%T %v, halved %v", x, x, x/2)
}

func main() {
	fmt.Println(Mean(1, 2, 4), Mean[uint8](200, 250), Mean(1, 2.5))
	fmt.Println(Convert[int8]([]int{100, 200, 300}), Convert[int]([]float32{1.9, -1.9}))
	fmt.Println(Power(uint8(3), 6), Power(1.5, int8(3)), Power(2, 62))
	fmt.Println(Describe(2.0), Describe(90*time.Second), Describe(int8(-7)), Describe(time.March))
}
