// Package heap keeps a collection arranged so that its smallest element is at
// index 0. Init takes O(n) time, and everything else O(log n).
//
// The children of index i are at 2i+1 and 2i+2, and never smaller than it.
package heap

import "sort"

// Interface is what a collection must offer in order to be a heap. Its Push
// and Pop work at the end of the collection, and are for this package to call.
type Interface interface {
	sort.Interface
	Push(x any)
	Pop() any
}

// Init arranges h as a heap.
func Init(h Interface) {
	size := h.Len()
	for node := size/2 - 1; node >= 0; node-- {
		sink(h, node, size)
	}
}

// Push adds x.
func Push(h Interface, x any) {
	h.Push(x)
	rise(h, h.Len()-1)
}

// Pop removes and returns the smallest element.
func Pop(h Interface) any {
	last := h.Len() - 1
	h.Swap(0, last)
	sink(h, 0, last)
	return h.Pop()
}

// Remove removes and returns the element at index i.
func Remove(h Interface, i int) any {
	if last := h.Len() - 1; i != last {
		h.Swap(i, last)
		settle(h, i, last)
	}
	return h.Pop()
}

// Fix repairs the heap after the element at index i has changed.
func Fix(h Interface, i int) { settle(h, i, h.Len()) }

func settle(h Interface, node, size int) {
	if sink(h, node, size) == node {
		rise(h, node)
	}
}

func rise(h Interface, node int) {
	for node > 0 && h.Less(node, (node-1)/2) {
		h.Swap((node-1)/2, node)
		node = (node - 1) / 2
	}
}

// sink returns where the node ends up.
func sink(h Interface, node, size int) int {
	for 0 <= node && node < size/2 {
		child := 2*node + 1
		if child+1 < size && h.Less(child+1, child) {
			child++
		}
		if !h.Less(child, node) {
			break
		}
		h.Swap(node, child)
		node = child
	}
	return node
}
