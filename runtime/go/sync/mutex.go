// Package sync has locks, and other ways for goroutines to wait for each other.
//
// Goroutines switch only where one waits, so nothing here needs an atomic instruction. The fields have the names and
// the order of Go's, since printing a struct shows them. This file has the locks.
package sync

import (
	"runtime"
	"sync/atomic"
)

type noCopy struct{}

// A Locker can be locked and unlocked.
type Locker interface {
	Lock()
	Unlock()
}

// A Mutex lets one goroutine in at a time, in the order of their coming.
type Mutex struct {
	_  noCopy
	mu lock
}

type lock struct {
	state int32
	sema  uint32
}

// Lock waits until m is free, and takes it.
func (m *Mutex) Lock() { m.lock("sync.Mutex.Lock") }

func (m *Mutex) lock(reason string) {
	if !m.TryLock() {
		// Unlock hands it straight over.
		runtime.Wait(&m.mu.sema, reason)
	}
}

// TryLock takes m if it is free.
func (m *Mutex) TryLock() bool {
	if runtime.Poll(); m.mu.state != 0 {
		return false
	}
	m.mu.state = 1
	return true
}

// Unlock frees m. Any goroutine may do so.
func (m *Mutex) Unlock() {
	if m.mu.state == 0 {
		runtime.Fatal("sync: unlock of unlocked mutex", 0)
	}
	if m.mu.sema == 0 || !runtime.Wake(&m.mu.sema) {
		m.mu.state = 0
	}
}

// An RWMutex lets in many readers or one writer. Once a writer waits, no new reader gets in before it.
type RWMutex struct {
	// w is held by the writer that is in, or is next.
	w                    Mutex
	writerSem, readerSem uint32
	// readerCount is how many readers are in.
	readerCount atomic.Int32
	// readerWait is 1 while a writer is in.
	readerWait atomic.Int32
}

// RLock waits until no writer is in or waiting, and goes in as a reader.
func (rw *RWMutex) RLock() {
	if !rw.TryRLock() {
		// Unlock counts it in.
		runtime.Wait(&rw.readerSem, "sync.RWMutex.RLock")
	}
}

// TryRLock is RLock, unless that would wait.
func (rw *RWMutex) TryRLock() bool {
	if runtime.Poll(); rw.w.mu.state != 0 {
		return false
	}
	rw.readerCount.Add(1)
	return true
}

// RUnlock lets one reader out.
func (rw *RWMutex) RUnlock() {
	switch left := rw.readerCount.Add(-1); {
	case left < 0:
		runtime.Fatal("sync: RUnlock of unlocked RWMutex", 0)
	case left == 0:
		runtime.Wake(&rw.writerSem)
	}
}

// Lock waits until nobody is in, and goes in as the writer.
func (rw *RWMutex) Lock() {
	rw.w.lock("sync.RWMutex.Lock")
	if rw.readerCount.Load() > 0 {
		runtime.Wait(&rw.writerSem, "sync.RWMutex.Lock")
	}
	rw.readerWait.Store(1)
}

// TryLock is Lock, unless that would wait.
func (rw *RWMutex) TryLock() bool {
	if !rw.w.TryLock() {
		return false
	}
	rw.readerWait.Store(1)
	if rw.readerCount.Load() > 0 {
		rw.Unlock()
		return false
	}
	return true
}

// Unlock lets the writer out, and all the readers that have waited in.
func (rw *RWMutex) Unlock() {
	if rw.readerWait.Swap(0) == 0 {
		runtime.Fatal("sync: Unlock of unlocked RWMutex", 0)
	}
	for runtime.Wake(&rw.readerSem) {
		rw.readerCount.Add(1)
	}
	rw.w.Unlock()
}

// RLocker returns a Locker that locks rw for reading.
func (rw *RWMutex) RLocker() Locker { return (*rlocker)(rw) }

type rlocker RWMutex

func (r *rlocker) Lock()   { (*RWMutex)(r).RLock() }
func (r *rlocker) Unlock() { (*RWMutex)(r).RUnlock() }
