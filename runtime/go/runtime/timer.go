package runtime

// What can wake a goroutine from outside the program: the clock, and the standard input.

func c_front_monotonic_now() int64
func c_front_sleep(nanoseconds int64)
func c_front_has_input(patience int64) bool

// A Timer calls Fire at a set time. That must not wait for anything.
type Timer struct {
	Fire func()
	// Period is the time until it fires again, or 0.
	Period int64
	// Channel is where Fire sends, if that is all it does. With nobody receiving there, it can end no deadlock.
	Channel pointer

	when int64
	// order keeps timers that are due at the same time in the order of their starting.
	order int64
	// place is one more than its index in timers, or 0 if it is stopped.
	place int
}

const endOfTime = 1<<63 - 1

var (
	// timers is a binary heap, with the earliest first.
	timers        []*Timer
	timersStarted int64
	readers       queue
	// lookOutsideHook and waitOutsideHook are set by the first timer and the first reader.
	lookOutsideHook func()
	waitOutsideHook func() bool
)

// Sleep stops the running goroutine, and only that one.
func Sleep(nanoseconds int64) {
	if sleepInTurn != nil {
		sleepInTurn(nanoseconds)
	} else if nanoseconds > 0 {
		c_front_sleep(nanoseconds)
	}
}

// AwaitInput returns when the standard input can be read without holding up another goroutine.
func AwaitInput() {
	if awaitInput != nil {
		awaitInput()
	}
}

func sleepOnTimer(nanoseconds int64) {
	if nanoseconds <= 0 {
		Poll()
		return
	}
	g := current()
	timer := &Timer{Fire: func() { ready.push(g) }}
	timer.Start(nanoseconds)
	park("sleep", 0)
}

func waitForInput() {
	for !c_front_has_input(0) {
		watchOutside()
		readers.push(current())
		park("IO wait", 0)
	}
}

func watchOutside() { lookOutsideHook, waitOutsideHook = wakeThoseDue, waitUntilDue }

// lookOutside wakes whoever the clock or the input allows to go on.
func lookOutside() {
	if lookOutsideHook != nil {
		lookOutsideHook()
	}
}

// waitOutside waits until that may be someone. It gives false if it never will.
func waitOutside() bool { return waitOutsideHook != nil && waitOutsideHook() }

func wakeThoseDue() {
	FireTimers()
	if readers.first != nil && c_front_has_input(0) {
		ready.push(readers.pop())
	}
}

func waitUntilDue() bool {
	patience := int64(endOfTime)
	if len(timers) > 0 {
		patience = max(timers[0].when-c_front_monotonic_now(), 0)
	}
	switch {
	case readers.first != nil:
		c_front_has_input(patience)
	case !isAnyTimerHeeded():
		return false
	case patience > 0:
		c_front_sleep(patience)
	}
	wakeThoseDue()
	return true
}

func isAnyTimerHeeded() bool {
	for _, t := range timers {
		if t.Channel == nil || cast(*channel, t.Channel).receivers.first != nil {
			return true
		}
	}
	return false
}

// FireTimers fires all that are due.
func FireTimers() {
	if len(timers) == 0 {
		return
	}
	for now := c_front_monotonic_now(); len(timers) > 0 && timers[0].when <= now; {
		t := timers[0]
		t.Stop()
		if t.Period > 0 {
			// The ticks that have been missed are left out.
			t.startAt(later(now, t.Period-(now-t.when)%t.Period))
		}
		t.Fire()
	}
}

func later(now, delay int64) int64 { return now + min(max(delay, 0), endOfTime-now) }

// Start is for a timer that is stopped.
func (t *Timer) Start(delay int64) {
	startScheduler()
	watchOutside()
	t.startAt(later(c_front_monotonic_now(), delay))
}

func (t *Timer) startAt(when int64) {
	timersStarted++
	t.when, t.order = when, timersStarted
	timers = append(timers, t)
	t.settle(len(timers) - 1)
}

// Stop says whether it was running.
func (t *Timer) Stop() bool {
	if t.place == 0 {
		return false
	}
	index, last := t.place-1, timers[len(timers)-1]
	timers[len(timers)-1], timers, t.place = nil, timers[:len(timers)-1], 0
	if last != t {
		last.settle(index)
	}
	return true
}

func (t *Timer) isBefore(other *Timer) bool {
	return t.when < other.when || t.when == other.when && t.order < other.order
}

func (t *Timer) moveTo(index int) { timers[index], t.place = t, index+1 }

// settle puts t in the heap, which has a hole at index.
func (t *Timer) settle(index int) {
	for index > 0 && t.isBefore(timers[(index-1)/2]) {
		timers[(index-1)/2].moveTo(index)
		index = (index - 1) / 2
	}
	for child := 2*index + 1; child < len(timers); child = 2*index + 1 {
		if child+1 < len(timers) && timers[child+1].isBefore(timers[child]) {
			child++
		}
		if !timers[child].isBefore(t) {
			break
		}
		timers[child].moveTo(index)
		index = child
	}
	t.moveTo(index)
}
