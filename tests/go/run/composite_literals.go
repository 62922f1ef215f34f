// Keyed, sparse, nested and elided composite literals.
package main

import "fmt"

type Pt struct{ X, Y int }
type Path struct {
	Name string
	Pts  []Pt
	End  *Pt
}

const two = 2

func next(counter *int) int {
	*counter++
	return *counter
}

func fresh() []int { return []int{1, 2} }

func main() {
	fmt.Println([...]int{5: 1, 2, two: 3, 4}, []string{3: "d", 0: "a", "b"}, [4]bool{two - 1: true})
	fmt.Println(len([]int{'a': 1}), len([...]int{}), cap([]int{4.0: 0}))
	fmt.Println([][]Pt{{{1, 2}, {Y: 3}}, nil, 3: {1: {X: 4}}})
	pointers := []*Pt{{1, 2}, nil, {}, &Pt{Y: 9}}
	fmt.Println(*pointers[0], pointers[1], pointers[2], pointers[3])
	deep := map[string]*[]*[2]int{"k": {{1}, {1: 2}}}
	fmt.Println(*(*deep["k"])[0], (*deep["k"])[1][1])
	fmt.Println(map[Pt]map[[1]int][]Pt{{1, 1}: {{7}: {{2, 2}}}})
	for key, v := range map[*Pt]string{{3, 4}: "pointer key"} {
		fmt.Println(*key, v)
	}
	X, Y := 10, 20
	fmt.Println(Pt{X: Y, Y: X}, map[int]int{X: Y, Y: X})
	n := 0
	fmt.Println(Pt{Y: next(&n), X: next(&n)}, []int{2: next(&n), 0: next(&n)})
	p := Pt{1, 2}
	p = Pt{p.Y, p.X}
	q := &p
	*q = Pt{Y: q.X}
	fmt.Println(p)
	fresh()[0] = 9
	fmt.Println(fresh(), Path{Pts: []Pt{p}}, &Pt{} == &Pt{})
	if p == (Pt{0, 2}) && len([]Pt{{}}) == 1 {
		fmt.Println("in a header")
	}
	for _, c := range []struct {
		in   Pt
		want any
	}{{Pt{1, 1}, 2}, {want: "none"}} {
		fmt.Printf("%+v\n", c)
	}
	switch f := func() Pt { return Pt{5, 6} }; f() {
	case Pt{5, 6}:
		fmt.Println(*&[]int{1}, &map[int]int{})
	}
}
