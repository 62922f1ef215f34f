type Set[S ~[]E, E int | ~string] = map[K[E]]S
type Row [N * M]int
type Pair[K, V any] struct { List[K]; *p.Tree[K, V]; cells [N]V }
type Number interface { ~int | Real; comparable }
func (p *Pair[K, _]) Map[U []K](a [N]U, b Box[[]int]) (Box[U], []Box[U]) { return f[U, *int](a[i][j]), []Box[U]{} }
func f([N]int, Box[N])
