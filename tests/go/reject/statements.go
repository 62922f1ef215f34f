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
	n // refused E0316
	n + 1 // refused E0316
	n == 1 // refused E0316
	"text" // refused E0316
	pair // refused E0316
	list[0] // refused E0316
	pt.X // refused E0316
	int(n) // refused E0316
	boxed.(int) // refused E0316
	Pt{} // refused E0316
	func() {} // refused E0316
	-len(s) // refused E0316
	1++ // refused E0305
	pt.X, extra := 1, 2; _ = extra // refused E0315
}

func conditions() {
	if flag {
	}
	if n {} // refused E0201
	if s {} // refused E0201
	if nil {} // refused E0201
	if boxed {} // refused E0201
	if pair() {} // refused E0222
	if flag {} else if 1 {} // refused E0201
	if n; flag {} // refused E0316
	for n {} // refused E0201
	for ; list; {} // refused E0201
	for ; flag; n + 1 {} // refused E0316
	break // refused E0306
	continue // refused E0306
	if flag { break } // refused E0306
	for { func() { continue }() } // refused E0306
	switch { default: continue } // refused E0306
	for { switch { default: continue } }
}

func ranges() {
	for n = range list {}
	for small = range 200 {}
	for s, boxed = range table {}
	for range &[2]int{} {}
	for range pt {} // refused E0202
	for range 2.5 {} // refused E0202
	for range flag {} // refused E0202
	for range nil {} // refused E0223
	for range &list {} // refused E0202
	for range boxed {} // refused E0202
	for n, n = range 3 {} // refused E0314
	for small = range 300 {} // refused E0007
	for small = range n {} // refused E0201
	for small = range list {} // refused E0201
	for n, small = range s {} // refused E0201
	for n = range table {} // refused E0201
	for _, s = range list {} // refused E0201
	for 1 = range list {} // refused E0305
	for i, i := range list { _ = i } // refused E0102
}

func defers() {
	defer copy(list, list)
	defer recover()
	defer len(s) // refused E0016
	defer append(list, 1) // refused E0016
	defer int(n) // refused E0016
	defer n() // refused E0205
	defer pair(1) // refused E0203
}

func nothing() { return 1 } // refused E0313
func bare() int { return } // refused E0313
func tooMany() int { return 1, 2 } // refused E0313
func tooFew() (int, int) { return 1 } // refused E0313
func wrongType() string { return 1 } // refused E0201
func wrongPair() (int, string) { return pair() } // refused E0201
func spread() (int, int) { return pair(), 3 } // refused E0222
func nilStruct() Pt { return nil } // refused E0201
func noValue() { return main() } // refused E0215
func hidden() (r int) { { r := 1; _ = r; return } } // refused E0313
func visible() (r int) { { r := 1; return r } }
func inner() int { func() { return 1 }(); return 1 } // refused E0313
func widened() (any, any) { return pair() }

func main() {}
