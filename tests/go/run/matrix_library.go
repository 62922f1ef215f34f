// Matrix products, transposes and determinants by elimination.
package main

import (
	"fmt"
	"math"
)

type Matrix [][]float64

func New(rows, cols int, at func(r, c int) float64) Matrix {
	cells := make([]float64, rows*cols)
	m := make(Matrix, rows)
	for r := range m {
		m[r], cells = cells[:cols:cols], cells[cols:]
		for c := range cols {
			m[r][c] = at(r, c)
		}
	}
	return m
}

func (m Matrix) Transpose() Matrix {
	return New(len(m[0]), len(m), func(r, c int) float64 { return m[c][r] })
}

func (m Matrix) Times(o Matrix) (Matrix, error) {
	if len(m[0]) != len(o) {
		return nil, fmt.Errorf("cannot multiply %dx%d by %dx%d", len(m), len(m[0]), len(o), len(o[0]))
	}
	return New(len(m), len(o[0]), func(r, c int) (sum float64) {
		for k, v := range m[r] {
			sum += v * o[k][c]
		}
		return
	}), nil
}

func (m Matrix) Determinant() float64 {
	m = m.Transpose()
	det := 1.0
	for c := range m {
		pivot := c
		for r := c + 1; r < len(m); r++ {
			if math.Abs(m[r][c]) > math.Abs(m[pivot][c]) {
				pivot = r
			}
		}
		if m[pivot][c] == 0 {
			return 0
		}
		if pivot != c {
			m[c], m[pivot], det = m[pivot], m[c], -det
		}
		det *= m[c][c]
		for _, row := range m[c+1:] {
			factor := row[c] / m[c][c]
			for k := range row {
				row[k] -= factor * m[c][k]
			}
		}
	}
	return det
}

func main() {
	a := Matrix{{1, 2, 0.5}, {-3, 0, 4}}
	fmt.Println(a.Transpose())
	fmt.Println(a.Times(a))
	square, _ := a.Times(a.Transpose())
	for _, row := range square {
		fmt.Printf("%7.2f\n", row)
	}
	powers := New(4, 4, func(r, c int) float64 { return float64(int(1) << (r * c)) })
	fmt.Printf("%.3f %.3f %v\n", square.Determinant(), powers.Determinant(), Matrix{{1, 2}, {2, 4}}.Determinant())
}
