// Conditions, range clauses, returns, defers and expressions used as statements.
package main

type Flag bool
type Pt struct{ X int }

var (
	n     int
	small uint8
	s     string
	flag  Flag
	list  []int
	table map[string]int
	pt    Pt
	boxed any
)

func pair() (int, int) { return 1, 2 }

func expressions() {
	(pair())
	n // refused
	n + 1 // refused
	n == 1 // refused
	"text" // refused
	pair // refused
	list[0] // refused
	pt.X // refused
	int(n) // refused
	boxed.(int) // refused
	Pt{} // refused
	func() {} // refused
	-len(s) // refused
	1++ // refused
	pt.X, extra := 1, 2; _ = extra // refused
}

func conditions() {
	if flag {
	}
	if n {} // refused
	if s {} // refused
	if nil {} // refused
	if boxed {} // refused
	if pair() {} // refused
	if flag {} else if 1 {} // refused
	if n; flag {} // refused
	for n {} // refused
	for ; list; {} // refused
	for ; flag; n + 1 {} // refused
	break // refused
	continue // refused
	if flag { break } // refused
	for { func() { continue }() } // refused
	switch { default: continue } // refused
	for { switch { default: continue } }
}

func ranges() {
	for n = range list {}
	for small = range 200 {}
	for s, boxed = range table {}
	for range &[2]int{} {}
	for range pt {} // refused
	for range 2.5 {} // refused
	for range flag {} // refused
	for range nil {} // refused
	for range &list {} // refused
	for range boxed {} // refused
	for n, n = range 3 {} // refused
	for small = range 300 {} // refused
	for small = range n {} // refused
	for small = range list {} // refused
	for n, small = range s {} // refused
	for n = range table {} // refused
	for _, s = range list {} // refused
	for 1 = range list {} // refused
	for i, i := range list { _ = i } // refused
}

func defers() {
	defer copy(list, list)
	defer recover()
	defer len(s) // refused
	defer append(list, 1) // refused
	defer int(n) // refused
	defer n() // refused
	defer pair(1) // refused
}

func nothing() { return 1 } // refused
func bare() int { return } // refused
func tooMany() int { return 1, 2 } // refused
func tooFew() (int, int) { return 1 } // refused
func wrongType() string { return 1 } // refused
func wrongPair() (int, string) { return pair() } // refused
func spread() (int, int) { return pair(), 3 } // refused
func nilStruct() Pt { return nil } // refused
func noValue() { return main() } // refused
func hidden() (r int) { { r := 1; _ = r; return } } // refused
func visible() (r int) { { r := 1; return r } }
func inner() int { func() { return 1 }(); return 1 } // refused
func widened() (any, any) { return pair() }

func main() {}
