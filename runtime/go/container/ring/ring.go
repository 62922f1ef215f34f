// Package ring has circular lists. A pointer to any element stands for its whole ring, and nil for an empty one.
package ring

// A Ring is one element. Its zero value is a ring of one.
type Ring struct {
	next, prev *Ring
	Value      any
}

// New returns a ring of n elements.
func New(n int) (r *Ring) {
	for range n {
		added := new(Ring)
		if r != nil {
			r.Link(added)
		}
		r = added
	}
	return r
}

func join(before, after *Ring) { before.next, after.prev = after, before }

// Move returns the element n places on, or back if n is negative.
func (r *Ring) Move(n int) *Ring {
	if r.next == nil {
		join(r, r)
	}
	for range n {
		r = r.next
	}
	for range -n {
		r = r.prev
	}
	return r
}

func (r *Ring) Next() *Ring { return r.Move(1) }
func (r *Ring) Prev() *Ring { return r.Move(-1) }

// Link makes s the next after r, and returns the one that was. That joins two rings, or cuts one in two.
func (r *Ring) Link(s *Ring) *Ring {
	displaced := r.Next()
	if s != nil {
		join(s.Prev(), displaced)
		join(r, s)
	}
	return displaced
}

// Unlink takes out the n elements after r, and returns them as a ring.
func (r *Ring) Unlink(n int) *Ring {
	if n < 1 {
		return nil
	}
	return r.Link(r.Move(n).Next())
}

// Do calls f with each value, going forwards from r.
func (r *Ring) Do(f func(any)) {
	for each := r; each != nil; {
		f(each.Value)
		if each = each.Next(); each == r {
			return
		}
	}
}

// Len counts the elements.
func (r *Ring) Len() (count int) {
	r.Do(func(any) { count++ })
	return count
}
