// The contexts that can be cancelled. Each knows its children, and cancels them with itself.

package context

import (
	"runtime"
	"time"
)

// A CancelFunc cancels a context. Only the first call does anything.
type CancelFunc func()

// A CancelCauseFunc also says why.
type CancelCauseFunc func(cause error)

// nearestCancellable is the key under which a context gives its nearest cancelCtx.
type nearestCancellable struct{}

type cancelCtx struct {
	Context
	done       chan struct{}
	err, cause error
	// parent has this one among its children, until either is cancelled.
	parent   *cancelCtx
	children map[*cancelCtx]struct{}
	// whenCancelled stops a timer, or starts a function.
	whenCancelled func()
}

func (c *cancelCtx) Done() <-chan struct{} { return c.done }
func (c *cancelCtx) String() string        { return describe(c.Context) + ".WithCancel" }

func (c *cancelCtx) Err() error {
	runtime.Poll()
	runtime.FireTimers()
	return c.err
}

func (c *cancelCtx) Value(key any) any {
	if key == (nearestCancellable{}) {
		return c
	}
	return c.Context.Value(key)
}

// follow makes c a child of parent.
func (c *cancelCtx) follow(parent Context) {
	requireParent(parent)
	c.Context, c.done = parent, make(chan struct{})
	nearest, _ := parent.Value(nearestCancellable{}).(*cancelCtx)
	switch done := parent.Done(); {
	case done == nil:
	case parent.Err() != nil:
		c.cancel(parent.Err(), Cause(parent))
	case nearest != nil && nearest.done == done:
		if nearest.children == nil {
			nearest.children = map[*cancelCtx]struct{}{}
		}
		nearest.children[c], c.parent = struct{}{}, nearest
	default:
		// The parent is of a type that the program declares.
		go func() {
			select {
			case <-done:
				c.cancel(parent.Err(), Cause(parent))
			case <-c.done:
			}
		}()
	}
}

func (c *cancelCtx) cancel(err, cause error) {
	if c.err != nil {
		return
	}
	if c.err, c.cause = err, cause; cause == nil {
		c.cause = err
	}
	close(c.done)
	for child := range c.children {
		child.cancel(c.err, c.cause)
	}
	if c.parent != nil {
		delete(c.parent.children, c)
	}
	if c.whenCancelled != nil {
		c.whenCancelled()
	}
}

// WithCancel returns a context that is cancelled with parent, or by the function.
func WithCancel(parent Context) (ctx Context, cancel CancelFunc) {
	ctx, cancelBecause := WithCancelCause(parent)
	return ctx, func() { cancelBecause(nil) }
}

// WithCancelCause is WithCancel with a function that takes what Cause is to return.
func WithCancelCause(parent Context) (ctx Context, cancel CancelCauseFunc) {
	c := &cancelCtx{}
	c.follow(parent)
	return c, func(cause error) { c.cancel(Canceled, cause) }
}

// Cause returns why c was cancelled, or nil.
func Cause(c Context) error {
	err := c.Err()
	if nearest, ok := c.Value(nearestCancellable{}).(*cancelCtx); ok && err != nil && nearest.cause != nil {
		return nearest.cause
	}
	return err
}

// AfterFunc calls f in a new goroutine once ctx is cancelled. stop prevents that, and says whether it was in time.
func AfterFunc(ctx Context, f func()) (stop func() bool) {
	c := &cancelCtx{whenCancelled: func() { go f() }}
	c.follow(ctx)
	return func() bool {
		isInTime := c.Err() == nil
		c.whenCancelled = nil
		c.cancel(Canceled, nil)
		return isInTime
	}
}

type timerCtx struct {
	cancelCtx
	deadline time.Time
}

func (c *timerCtx) Deadline() (deadline time.Time, ok bool) { return c.deadline, true }

func (c *timerCtx) String() string {
	return describe(c.Context) + ".WithDeadline(" + c.deadline.String() + " [" + time.Until(c.deadline).String() + "])"
}

// WithDeadlineCause is WithDeadline with what Cause is to return once the time is up.
func WithDeadlineCause(parent Context, d time.Time, cause error) (Context, CancelFunc) {
	requireParent(parent)
	if earlier, ok := parent.Deadline(); ok && earlier.Before(d) {
		return WithCancel(parent)
	}
	c := &timerCtx{deadline: d}
	c.follow(parent)
	expire := func() { c.cancel(DeadlineExceeded, cause) }
	if left := time.Until(d); left <= 0 {
		expire()
	} else if c.err == nil {
		timer := &runtime.Timer{Fire: expire}
		timer.Start(int64(left))
		c.whenCancelled = func() { timer.Stop() }
	}
	return c, func() { c.cancel(Canceled, nil) }
}

// WithDeadline returns a context that is also cancelled at d.
func WithDeadline(parent Context, d time.Time) (Context, CancelFunc) {
	return WithDeadlineCause(parent, d, nil)
}

// WithTimeout returns a context that is also cancelled after timeout.
func WithTimeout(parent Context, timeout time.Duration) (Context, CancelFunc) {
	return WithTimeoutCause(parent, timeout, nil)
}

// WithTimeoutCause is WithTimeout with what Cause is to return once the time is up.
func WithTimeoutCause(parent Context, timeout time.Duration, cause error) (Context, CancelFunc) {
	return WithDeadlineCause(parent, time.Now().Add(timeout), cause)
}
