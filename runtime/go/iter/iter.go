// Package iter has the types of iterators, and turns one inside out.
package iter

// A Seq calls yield with each value, until that returns false.
type Seq[V any] func(yield func(V) bool)

// A Seq2 does the same with pairs.
type Seq2[K, V any] func(yield func(K, V) bool)

// puller runs an iterator in a goroutine of its own, which takes turns with the one that pulls.
type puller[V any] struct {
	seq   Seq[V]
	value V
	// The iterator goes on when it gets a message on resume, and sends one on paused when it has a value or has ended.
	resume, paused                  chan struct{}
	hasStarted, isStopped, hasEnded bool
	// failure is the value of the iterator's panic, which goes on in the goroutine that pulls.
	failure any
}

func (p *puller[V]) run() {
	defer func() {
		var zero V
		p.value, p.hasEnded, p.failure = zero, true, recover()
		p.paused <- struct{}{}
	}()
	p.seq(func(value V) bool {
		if !p.isStopped {
			p.value = value
			p.paused <- struct{}{}
			<-p.resume
		}
		return !p.isStopped
	})
}

func (p *puller[V]) next() (V, bool) {
	if p.hasEnded {
		return p.value, false
	}
	if p.hasStarted {
		p.resume <- struct{}{}
	} else {
		p.hasStarted = true
		go p.run()
	}
	if <-p.paused; p.failure != nil {
		panic(p.failure)
	}
	return p.value, !p.hasEnded
}

func (p *puller[V]) stop() {
	p.isStopped, p.hasEnded = true, p.hasEnded || !p.hasStarted
	p.next()
}

// Pull returns a function that gives the values of seq one by one, and a function that ends it early.
func Pull[V any](seq Seq[V]) (next func() (V, bool), stop func()) {
	p := &puller[V]{seq: seq, resume: make(chan struct{}), paused: make(chan struct{})}
	return p.next, p.stop
}

type pair[K, V any] struct {
	key   K
	value V
}

// Pull2 is Pull for pairs.
func Pull2[K, V any](seq Seq2[K, V]) (next func() (K, V, bool), stop func()) {
	nextPair, stop := Pull(func(yield func(pair[K, V]) bool) {
		seq(func(key K, value V) bool { return yield(pair[K, V]{key, value}) })
	})
	return func() (K, V, bool) {
		both, ok := nextPair()
		return both.key, both.value, ok
	}, stop
}
