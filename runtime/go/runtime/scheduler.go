package runtime

// Goroutines take turns on one thread. One runs until it has to wait, and then the one that has been ready longest
// goes on. Nothing pre-empts it, but one that keeps asking whether something has changed is made to give way.

func c_front_new_coroutine(entry func()) pointer
func c_front_running_coroutine() pointer
func c_front_switch(next pointer, hasFinished bool)
func c_front_exchange_guard(guard pointer) pointer
func c_front_current_line() int32
func c_front_set_current_line(line int32)

type goroutine struct {
	id        int64
	coroutine pointer
	// function is what it is to run, until it starts.
	function func()
	// next follows it in the one queue that it is in: of those that are ready, or of those that wait for a lock.
	next *goroutine
	// older and newer link all that have not finished, which keeps them from the collector.
	older, newer *goroutine

	// While it waits, these say for what, and where.
	reason string
	line   int32

	// waiter serves for each single send or receive, and chosen is the waiter through which it was woken.
	waiter waiter
	chosen *waiter
}

// queue is a list of goroutines, the oldest first.
type queue struct{ first, last *goroutine }

func (q *queue) push(g *goroutine) {
	if q.first == nil {
		q.first = g
	} else {
		q.last.next = g
	}
	q.last = g
}

func (q *queue) pop() *goroutine {
	g := q.first
	if g != nil {
		q.first, g.next = g.next, nil
	}
	return g
}

var (
	mainGoroutine goroutine
	// running is nil for the main goroutine, until another has been made.
	running *goroutine
	ready   queue
	newest  *goroutine
	// spawned is how many goroutines have been made, and finished how many have ended.
	spawned, finished int64

	// A program that has no `go` and no timer never sets these, and so carries none of the code behind them.
	switchTo     func(next *goroutine, hasFinished bool)
	giveWay      func()
	sleepInTurn  func(nanoseconds int64)
	awaitInput   func()
	endGoroutine func()

	polls, switches int
)

const (
	// pollsPerTurn is how often a goroutine may find nothing new before the others get a turn.
	pollsPerTurn = 200
	// switchesPerLook is how many switches there are between two looks at the clock and the input.
	switchesPerLook = 64
)

func current() *goroutine {
	if running == nil {
		running = &mainGoroutine
	}
	return running
}

// startScheduler is called as soon as anything could happen while the main goroutine waits.
func startScheduler() {
	giveWay, sleepInTurn, awaitInput = Yield, sleepOnTimer, waitForInput
}

func spawn(function func(), line int32) {
	if function == nil {
		Fatal("go of nil func value", line)
	}
	g := &goroutine{function: function, coroutine: c_front_new_coroutine(runGoroutine), older: newest}
	if g.coroutine == nil {
		Fatal("goroutines are not supported on WebAssembly", line)
	}
	if spawned == 0 {
		startScheduler()
		switchTo, endGoroutine = switchStacks, finish
		current().coroutine = c_front_running_coroutine()
	}
	spawned++
	g.id = spawned + 1
	if newest != nil {
		newest.newer = g
	}
	newest = g
	ready.push(g)
}

func runGoroutine() {
	function := running.function
	running.function = nil
	function()
	finish()
}

// finish ends the running goroutine. The main one, which only Goexit ends in this way, keeps its stack.
func finish() {
	g := running
	finished++
	if g == &mainGoroutine {
		park("", 0)
	}
	if g.older != nil {
		g.older.newer = g.newer
	}
	if g.newer != nil {
		g.newer.older = g.older
	} else {
		newest = g.older
	}
	g.older, g.newer = nil, nil
	switchStacks(nextToRun(), true)
}

// switchStacks keeps on the goroutine's own stack all that the runtime has in globals for it.
func switchStacks(next *goroutine, hasFinished bool) {
	ownDeferred, ownOffered, guard, line := deferred, offered, c_front_exchange_guard(nil), c_front_current_line()
	deferred, offered, running = nil, nil, next
	c_front_set_current_line(0)
	c_front_switch(next.coroutine, hasFinished)
	deferred, offered = ownDeferred, ownOffered
	c_front_exchange_guard(guard)
	c_front_set_current_line(line)
}

// park runs other goroutines until one of them, or a timer, puts this one among those that are ready.
func park(reason string, line int32) {
	g := current()
	g.reason, g.line = reason, line
	if next := nextToRun(); next != g {
		switchTo(next, false)
	}
}

func nextToRun() *goroutine {
	if switches++; switches >= switchesPerLook {
		switches = 0
		lookOutside()
	}
	for ready.first == nil {
		if !waitOutside() {
			reportDeadlock()
		}
	}
	return ready.pop()
}

// Yield lets every goroutine that is ready run first.
func Yield() {
	lookOutside()
	if ready.first != nil {
		ready.push(current())
		park("runnable", 0)
	}
}

// Poll is called by whatever a goroutine may repeat until another has done something.
func Poll() {
	if giveWay != nil {
		if polls++; polls >= pollsPerTurn {
			polls = 0
			giveWay()
		}
	}
}

// Goroutines is how many have not finished.
func Goroutines() int { return int(1 + spawned - finished) }

// Goexit makes the deferred calls of the running goroutine, and ends it.
func Goexit() {
	if endGoroutine == nil {
		endGoroutine = func() { park("", 0) }
	}
	throw(&panicking{isExit: true})
}
