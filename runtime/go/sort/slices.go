// Slices of the basic types, in increasing order. NaN sorts before every
// other float.

package sort

// Strings puts x in increasing order.
func Strings(x []string) { sorter{StringSlice(x).Less, StringSlice(x).Swap}.sort(len(x)) }

// StringsAreSorted reports whether x is in increasing order.
func StringsAreSorted(x []string) bool { return inOrder(len(x), StringSlice(x).Less) }

// Float64s puts x in increasing order.
func Float64s(x []float64) { sorter{Float64Slice(x).Less, Float64Slice(x).Swap}.sort(len(x)) }

// Float64sAreSorted reports whether x is in increasing order.
func Float64sAreSorted(x []float64) bool { return inOrder(len(x), Float64Slice(x).Less) }

// IntSlice gives a []int the methods of Interface.
type IntSlice []int

func (x IntSlice) Len() int              { return len(x) }
func (x IntSlice) Less(i, j int) bool    { return x[i] < x[j] }
func (x IntSlice) Swap(i, j int)         { x[i], x[j] = x[j], x[i] }
func (x IntSlice) Sort()                 { Ints(x) }
func (x IntSlice) Search(target int) int { return SearchInts(x, target) }

// StringSlice gives a []string the methods of Interface.
type StringSlice []string

func (x StringSlice) Len() int                 { return len(x) }
func (x StringSlice) Less(i, j int) bool       { return x[i] < x[j] }
func (x StringSlice) Swap(i, j int)            { x[i], x[j] = x[j], x[i] }
func (x StringSlice) Sort()                    { Strings(x) }
func (x StringSlice) Search(target string) int { return SearchStrings(x, target) }

// Float64Slice gives a []float64 the methods of Interface.
type Float64Slice []float64

func (x Float64Slice) Len() int                  { return len(x) }
func (x Float64Slice) Less(i, j int) bool        { return x[i] < x[j] || x[i] != x[i] && x[j] == x[j] }
func (x Float64Slice) Swap(i, j int)             { x[i], x[j] = x[j], x[i] }
func (x Float64Slice) Sort()                     { Float64s(x) }
func (x Float64Slice) Search(target float64) int { return SearchFloat64s(x, target) }
