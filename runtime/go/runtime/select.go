package runtime

// select takes one of the cases that are ready, at random, or else waits in the lists of all its channels at once.

// selectCase is laid out by the compiler.
type selectCase struct {
	channel *channel
	// value is what is sent, or where what is received goes. It may be on the stack.
	value  pointer
	isSend int64
}

const noCase = -1

var selectSeed uint64

func randomBelow(limit uint64) uint64 {
	selectSeed = selectSeed*6364136223846793005 + 1442695040888963407
	return selectSeed >> 32 * limit >> 32
}

func (s *selectCase) isReady() bool {
	if s.channel == nil {
		return false
	}
	if s.isSend != 0 {
		return s.channel.canSend()
	}
	return s.channel.canReceive()
}

// selectReady makes the communication of one case that is ready, if there is any.
func selectReady(cases []selectCase, line int32) (chosen int, ok bool) {
	chosen = noCase
	var readyCount uint64
	for i := range cases {
		if cases[i].isReady() {
			if readyCount++; readyCount == 1 || randomBelow(readyCount) == 0 {
				chosen = i
			}
		}
	}
	if chosen == noCase {
		return noCase, false
	}
	c, value := cases[chosen].channel, cases[chosen].value
	if cases[chosen].isSend != 0 {
		c_front_move_bytes(c.placeToSend(line), value, c.elementSize)
		return chosen, false
	}
	place := c.placeToReceive()
	if place == nil {
		return chosen, false
	}
	c_front_move_bytes(value, place, c.elementSize)
	c_front_clear_bytes(place, c.elementSize)
	c.refill()
	return chosen, true
}

// trySelect is for a select that has a default. A timer that is due must count as ready.
func trySelect(cases []selectCase, line int32) (int, bool) {
	Poll()
	if lookOutsideHook != nil {
		FireTimers()
	}
	return selectReady(cases, line)
}

func selectOrWait(cases []selectCase, line int32) (int, bool) {
	Poll()
	if chosen, ok := selectReady(cases, line); chosen != noCase {
		return chosen, ok
	}
	if len(cases) == 0 {
		park("select (no cases)", line)
	}
	g := current()
	g.chosen = nil
	all := make([]waiter, len(cases))
	for i := range cases {
		if c, w := cases[i].channel, &all[i]; c != nil {
			w.owner, w.value = g, c_front_allocate_bytes(max(c.elementSize, 1), c.holdsPointers)
			if cases[i].isSend != 0 {
				c_front_move_bytes(w.value, cases[i].value, c.elementSize)
				c.senders.push(w)
			} else {
				c.receivers.push(w)
			}
		}
	}
	park("select", line)

	var chosen int
	for i := range all {
		if &all[i] == g.chosen {
			chosen = i
		} else if all[i].list != nil {
			all[i].leave()
		}
	}
	isDone := all[chosen].isDone
	if cases[chosen].isSend == 0 {
		c_front_move_bytes(cases[chosen].value, all[chosen].value, cases[chosen].channel.elementSize)
	} else if !isDone {
		failOnClosed(line)
	}
	return chosen, isDone
}
