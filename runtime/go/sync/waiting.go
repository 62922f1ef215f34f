// Waiting for a group to finish, for a condition, and for something to have been done once.

package sync

import (
	"runtime"
	"sync/atomic"
)

// A WaitGroup counts work that is not done yet.
type WaitGroup struct {
	noCopy noCopy
	state  atomic.Uint64
	sema   uint32
}

// Add changes the count. At zero, all that wait go on.
func (wg *WaitGroup) Add(delta int) {
	count := int64(wg.state.Add(uint64(delta)))
	if count < 0 {
		panic("sync: negative WaitGroup counter")
	}
	for count == 0 && runtime.Wake(&wg.sema) {
	}
}

// Done takes one from the count.
func (wg *WaitGroup) Done() { wg.Add(-1) }

// Go runs f in a new goroutine, which is counted until it ends.
func (wg *WaitGroup) Go(f func()) {
	wg.Add(1)
	go func() {
		defer wg.Done()
		f()
	}()
}

// Wait waits until the count is zero.
func (wg *WaitGroup) Wait() {
	if wg.state.Load() != 0 {
		runtime.Wait(&wg.sema, "sync.WaitGroup.Wait")
	}
}

// A Cond is a place to wait until something that L guards has changed.
type Cond struct {
	L       Locker
	waiters uint32
}

// NewCond returns a Cond for l.
func NewCond(l Locker) *Cond { return &Cond{L: l} }

// Wait unlocks c.L, waits to be woken, and locks it again.
func (c *Cond) Wait() {
	c.L.Unlock()
	runtime.Wait(&c.waiters, "sync.Cond.Wait")
	c.L.Lock()
}

// Signal wakes the one that has waited longest.
func (c *Cond) Signal() { runtime.Wake(&c.waiters) }

// Broadcast wakes all.
func (c *Cond) Broadcast() {
	for runtime.Wake(&c.waiters) {
	}
}

// A Once does one thing, one time.
type Once struct {
	_    noCopy
	done atomic.Bool
	m    Mutex
}

// Do calls f if this is its first call. The others wait until that has returned, or has panicked.
func (o *Once) Do(f func()) {
	if !o.done.Load() {
		o.doFirst(f)
	}
}

func (o *Once) doFirst(f func()) {
	o.m.Lock()
	defer o.m.Unlock()
	if !o.done.Load() {
		defer o.done.Store(true)
		f()
	}
}

// OnceFunc returns a function that calls f only the first time. If f panics, so does every call.
func OnceFunc(f func()) func() {
	var once Once
	var hasReturned bool
	var failure any
	return func() {
		once.Do(func() {
			defer func() { failure = recover() }()
			f()
			hasReturned = true
		})
		if !hasReturned {
			panic(failure)
		}
	}
}

// OnceValue is OnceFunc for a function with a result.
func OnceValue[T any](f func() T) func() T {
	var value T
	do := OnceFunc(func() { value = f() })
	return func() T {
		do()
		return value
	}
}

// OnceValues is OnceFunc for a function with two results.
func OnceValues[T1, T2 any](f func() (T1, T2)) func() (T1, T2) {
	var first T1
	var second T2
	do := OnceFunc(func() { first, second = f() })
	return func() (T1, T2) {
		do()
		return first, second
	}
}
