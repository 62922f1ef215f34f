package runtime

// A channel is a ring buffer, with the goroutines that wait to send and to receive. At most one of those two lists
// has anyone in it, apart from a select that waits in both.
//
// A goroutine's stack may be elsewhere while it waits. So the value of one that waits is always on the heap.

type channel struct {
	buffer                 pointer
	first, count, capacity int
	elementSize            int64
	holdsPointers          bool
	isClosed               bool
	receivers, senders     waiters
}

// A waiter is one goroutine's place in the list of one channel.
type waiter struct {
	owner          *goroutine
	previous, next *waiter
	// list is nil once it has been taken out.
	list *waiters
	// value has room for this many bytes.
	value pointer
	room  int64
	// isDone says that the value was handed over. Otherwise the channel was closed.
	isDone bool
}

type waiters struct{ first, last *waiter }

func (list *waiters) push(w *waiter) {
	w.list, w.previous, w.next, w.isDone = list, list.last, nil, false
	if list.last == nil {
		list.first = w
	} else {
		list.last.next = w
	}
	list.last = w
}

func (w *waiter) leave() {
	list := w.list
	if w.previous == nil {
		list.first = w.next
	} else {
		w.previous.next = w.next
	}
	if w.next == nil {
		list.last = w.previous
	} else {
		w.next.previous = w.previous
	}
	w.list, w.previous, w.next = nil, nil, nil
}

// hasAny first drops the waiters of any select that another channel has already woken.
func (list *waiters) hasAny() bool {
	for list.first != nil && list.first.owner.chosen != nil {
		list.first.leave()
	}
	return list.first != nil
}

// wake is for a list that has any. It gives the place of the first one's value.
func (list *waiters) wake(isDone bool) pointer {
	w := list.first
	w.leave()
	w.isDone, w.owner.chosen = isDone, w
	ready.push(w.owner)
	return w.value
}

func makeChannel[Element any](capacity int64, line int32) *channel {
	return newChannel(capacity, sizeOf(Element), holdsPointers(Element), line)
}

func newChannel(capacity, size int64, holdsPointers bool, line int32) *channel {
	const mostBytes = 1 << 47
	if capacity < 0 || capacity > largestInt || size > 0 && capacity > mostBytes/size {
		failWith("makechan: size out of range", line)
	}
	c := &channel{capacity: int(capacity), elementSize: size, holdsPointers: holdsPointers}
	if capacity > 0 {
		c.buffer = c_front_allocate_bytes(max(capacity*size, 1), holdsPointers)
	}
	return c
}

func channelLength(c *channel) int {
	if Poll(); c == nil {
		return 0
	}
	return c.count
}

func channelCapacity(c *channel) int {
	if c == nil {
		return 0
	}
	return c.capacity
}

func closeChannel(c *channel, line int32) {
	if c == nil {
		failWith("close of nil channel", line)
	}
	if c.isClosed {
		failWith("close of closed channel", line)
	}
	c.isClosed = true
	for c.receivers.hasAny() {
		c.receivers.wake(false)
	}
	for c.senders.hasAny() {
		c.senders.wake(false)
	}
}

// canSend says whether a send would go through or panic at once.
func (c *channel) canSend() bool { return c.isClosed || c.count < c.capacity || c.receivers.hasAny() }

func (c *channel) canReceive() bool { return c.count > 0 || c.isClosed || c.senders.hasAny() }

// placeToSend is for a channel that can send. The value must be stored there before anything else happens.
func (c *channel) placeToSend(line int32) pointer {
	if c.isClosed {
		failOnClosed(line)
	}
	if c.receivers.hasAny() {
		return c.receivers.wake(true)
	}
	return c.pushSlot()
}

func failOnClosed(line int32) { failWith("send on closed channel", line) }

func (c *channel) pushSlot() pointer {
	index := c.first + c.count
	if index >= c.capacity {
		index -= c.capacity
	}
	c.count++
	return Offset(c.buffer, int64(index)*c.elementSize)
}

// placeToReceive is for a channel that can receive. It gives nil if there will be no more values. Otherwise the value
// must be taken, and then refill called, before anything else happens.
func (c *channel) placeToReceive() pointer {
	if c.count > 0 {
		slot := Offset(c.buffer, int64(c.first)*c.elementSize)
		if c.count, c.first = c.count-1, c.first+1; c.first == c.capacity {
			c.first = 0
		}
		return slot
	}
	if c.senders.hasAny() {
		return c.senders.wake(true)
	}
	return nil
}

// refill gives the slot that has just become free to the first that waits to send.
func (c *channel) refill() {
	if c.capacity > 0 && c.senders.hasAny() {
		c_front_move_bytes(c.pushSlot(), c.senders.wake(true), c.elementSize)
	}
}

// ownWaiter is the running goroutine's, with room for a value of this size.
func ownWaiter(size int64) *waiter {
	g := current()
	w := &g.waiter
	if w.value == nil || w.room < size {
		w.owner, w.room = g, max(size, 16)
		w.value = c_front_allocate_bytes(w.room, true)
	}
	return w
}

func (w *waiter) waitIn(list *waiters, reason string, line int32) {
	w.owner.chosen = nil
	list.push(w)
	park(reason, line)
}

func send[Element any](c *channel, value Element, line int32) {
	if c == nil {
		park("chan send (nil chan)", line)
	}
	if c.canSend() {
		*cast(*Element, c.placeToSend(line)) = value
		return
	}
	w := ownWaiter(sizeOf(Element))
	*cast(*Element, w.value) = value
	if w.waitIn(&c.senders, "chan send", line); !w.isDone {
		failOnClosed(line)
	}
}

func receive[Element any](c *channel, line int32) (value Element, ok bool) {
	if c == nil {
		park("chan receive (nil chan)", line)
	}
	var place pointer
	isWaiting := !c.canReceive()
	if !isWaiting {
		place = c.placeToReceive()
	} else {
		w := ownWaiter(sizeOf(Element))
		if w.waitIn(&c.receivers, "chan receive", line); w.isDone {
			place = w.value
		}
	}
	if place == nil {
		// A loop on a closed channel never waits.
		Poll()
		return value, false
	}
	// What is left behind is cleared, so that it keeps nothing from the collector.
	value, *cast(*Element, place) = *cast(*Element, place), value
	if !isWaiting {
		c.refill()
	}
	return value, true
}

// IsEmpty says whether a channel's buffer is. Unlike len, it never gives way to another goroutine.
func IsEmpty(c pointer) bool { return cast(*channel, c).count == 0 }
