package runtime

// The queues on which the package sync waits. A lock holds only the number of its queue, and only while that has
// anyone in it. So a lock has no pointer, and prints as Go's does.

var (
	// queues[n-1] has the number n.
	queues     []queue
	freeQueues []uint32
)

// Wait joins the queue of this number, or a new one for 0, and returns when it has been woken.
func Wait(number *uint32, reason string) {
	if *number == 0 {
		if last := len(freeQueues) - 1; last >= 0 {
			*number, freeQueues = freeQueues[last], freeQueues[:last]
		} else {
			queues = append(queues, queue{})
			*number = uint32(len(queues))
		}
	}
	queues[*number-1].push(current())
	park(reason, c_front_current_line())
}

// Wake wakes the first in the queue, and says whether there was one.
func Wake(number *uint32) bool {
	if *number == 0 {
		return false
	}
	waiting := &queues[*number-1]
	// The queue is empty only if a lock was copied while it had one.
	g := waiting.pop()
	if g != nil {
		ready.push(g)
	}
	if g != nil && waiting.first == nil {
		waiting.last, freeQueues = nil, append(freeQueues, *number)
	}
	if waiting.first == nil {
		*number = 0
	}
	return g != nil
}
