// Timers and tickers. They fire when the running goroutine waits, or gives way.

package time

import "runtime"

// A Timer sends the time on C once, or calls a function.
type Timer struct {
	C     <-chan Time
	timer *runtime.Timer
}

// sendingTimer returns a timer that offers the time on a new channel, unless an earlier one is still there.
func sendingTimer() (<-chan Time, *runtime.Timer) {
	c := make(chan Time, 1)
	offer := func() {
		if runtime.IsEmpty(cast(pointer, c)) {
			c <- now()
		}
	}
	return c, &runtime.Timer{Fire: offer, Channel: cast(pointer, c)}
}

// stop also takes back a time that nobody has received, and says whether there was anything to stop.
func stop(c <-chan Time, timer *runtime.Timer) bool {
	runtime.FireTimers()
	wasRunning := timer.Stop()
	if c != nil && !runtime.IsEmpty(cast(pointer, c)) {
		<-c
		return true
	}
	return wasRunning
}

// NewTimer returns a timer that fires after d.
func NewTimer(d Duration) *Timer {
	c, timer := sendingTimer()
	timer.Start(int64(d))
	return &Timer{c, timer}
}

// After returns the channel of a new timer.
func After(d Duration) <-chan Time { return NewTimer(d).C }

// AfterFunc calls f in a new goroutine after d.
func AfterFunc(d Duration, f func()) *Timer {
	timer := &runtime.Timer{Fire: func() { go f() }}
	timer.Start(int64(d))
	return &Timer{timer: timer}
}

// Stop keeps t from firing, and says whether it had yet to.
func (t *Timer) Stop() bool {
	if t.timer == nil {
		panic("time: Stop called on uninitialized Timer")
	}
	return stop(t.C, t.timer)
}

// Reset stops t, and starts it again. It returns what Stop does.
func (t *Timer) Reset(d Duration) bool {
	if t.timer == nil {
		panic("time: Reset called on uninitialized Timer")
	}
	wasRunning := t.Stop()
	t.timer.Start(int64(d))
	return wasRunning
}

// A Ticker sends the time on C again and again. A slow receiver misses ticks.
type Ticker struct {
	C     <-chan Time
	timer *runtime.Timer
}

// NewTicker returns a ticker with the period d.
func NewTicker(d Duration) *Ticker {
	if d <= 0 {
		panic("non-positive interval for NewTicker")
	}
	c, timer := sendingTimer()
	ticker := &Ticker{c, timer}
	ticker.Reset(d)
	return ticker
}

// Tick returns the channel of a new ticker, or nil if d is not positive.
func Tick(d Duration) <-chan Time {
	if d <= 0 {
		return nil
	}
	return NewTicker(d).C
}

// Stop ends the ticks. It does not close C.
func (t *Ticker) Stop() {
	if t.timer != nil {
		stop(t.C, t.timer)
	}
}

// Reset starts t again, with the period d.
func (t *Ticker) Reset(d Duration) {
	if d <= 0 {
		panic("non-positive interval for Ticker.Reset")
	}
	t.Stop()
	t.timer.Period = int64(d)
	t.timer.Start(int64(d))
}

// Sleep stops the calling goroutine for at least d.
func Sleep(d Duration) { runtime.Sleep(int64(d)) }
