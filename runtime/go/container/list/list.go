// Package list is a doubly linked list. Adding, moving and removing an element
// take constant time, and do nothing if the element is not in that list.
package list

// An Element is one place in a list.
type Element struct {
	before, after *Element
	owner         *List

	Value any
}

// Next returns the following element, or nil.
func (e *Element) Next() *Element { return e.after }

// Prev returns the preceding element, or nil.
func (e *Element) Prev() *Element { return e.before }

// A List is a sequence of elements. Its zero value is empty and ready to use.
type List struct {
	first, last *Element
	length      int
}

// New returns an empty list.
func New() *List { return new(List) }

// Init empties the list.
func (l *List) Init() *List {
	*l = List{}
	return l
}

// Len returns the number of elements.
func (l *List) Len() int { return l.length }

// Front returns the first element, or nil.
func (l *List) Front() *Element { return l.first }

// Back returns the last element, or nil.
func (l *List) Back() *Element { return l.last }

// join makes two elements neighbours; nil stands for that end of the list.
func (l *List) join(left, right *Element) {
	if left == nil {
		l.first = right
	} else {
		left.after = right
	}
	if right == nil {
		l.last = left
	} else {
		right.before = left
	}
}

func (l *List) insertBetween(left *Element, v any, right *Element) *Element {
	e := &Element{owner: l, Value: v}
	l.join(left, e)
	l.join(e, right)
	l.length++
	return e
}

// PushFront adds v at the start.
func (l *List) PushFront(v any) *Element { return l.insertBetween(nil, v, l.first) }

// PushBack adds v at the end.
func (l *List) PushBack(v any) *Element { return l.insertBetween(l.last, v, nil) }

// InsertBefore adds v just before mark.
func (l *List) InsertBefore(v any, mark *Element) *Element {
	if mark.owner != l {
		return nil
	}
	return l.insertBetween(mark.before, v, mark)
}

// InsertAfter adds v just after mark.
func (l *List) InsertAfter(v any, mark *Element) *Element {
	if mark.owner != l {
		return nil
	}
	return l.insertBetween(mark, v, mark.after)
}

// Remove takes e out of the list and returns its value.
func (l *List) Remove(e *Element) any {
	if e.owner == l {
		l.join(e.before, e.after)
		e.before, e.after, e.owner = nil, nil, nil
		l.length--
	}
	return e.Value
}

// MoveToFront makes e the first element.
func (l *List) MoveToFront(e *Element) { l.MoveBefore(e, l.first) }

// MoveToBack makes e the last element.
func (l *List) MoveToBack(e *Element) { l.MoveAfter(e, l.last) }

// MoveBefore puts e just before mark.
func (l *List) MoveBefore(e, mark *Element) {
	if l.holdsBoth(e, mark) {
		l.join(e.before, e.after)
		l.join(mark.before, e)
		l.join(e, mark)
	}
}

// MoveAfter puts e just after mark.
func (l *List) MoveAfter(e, mark *Element) {
	if l.holdsBoth(e, mark) {
		l.join(e.before, e.after)
		l.join(e, mark.after)
		l.join(mark, e)
	}
}

func (l *List) holdsBoth(a, b *Element) bool { return a != b && a.owner == l && b.owner == l }

// PushBackList adds the values of other at the end. It counts them first,
// because other may be l itself.
func (l *List) PushBackList(other *List) {
	for e, left := other.first, other.length; left > 0; e, left = e.after, left-1 {
		l.PushBack(e.Value)
	}
}

// PushFrontList adds the values of other at the start.
func (l *List) PushFrontList(other *List) {
	for e, left := other.last, other.length; left > 0; e, left = e.before, left-1 {
		l.PushFront(e.Value)
	}
}
