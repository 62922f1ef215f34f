// Package context carries a signal to stop, a deadline and values down through calls.
//
// This file has the interface, and the contexts that are never cancelled by themselves.
package context

import (
	"errors"
	"fmt"
	"time"
)

// A Context says when work should stop, and holds values for it.
type Context interface {
	Deadline() (deadline time.Time, ok bool)
	// Done is closed when it has been cancelled. It is nil if that cannot happen.
	Done() <-chan struct{}
	// Err is nil until then.
	Err() error
	Value(key any) any
}

// The two errors of a context that is done.
var (
	Canceled               = errors.New("context canceled")
	DeadlineExceeded error = deadlineExceededError{}
)

type deadlineExceededError struct{}

func (deadlineExceededError) Error() string   { return "context deadline exceeded" }
func (deadlineExceededError) Timeout() bool   { return true }
func (deadlineExceededError) Temporary() bool { return true }

type emptyCtx struct{}

func (emptyCtx) Deadline() (deadline time.Time, ok bool) { return }
func (emptyCtx) Done() <-chan struct{}                   { return nil }
func (emptyCtx) Err() error                              { return nil }
func (emptyCtx) Value(any) any                           { return nil }

type backgroundCtx struct{ emptyCtx }
type todoCtx struct{ emptyCtx }

func (backgroundCtx) String() string { return "context.Background" }
func (todoCtx) String() string       { return "context.TODO" }

// Background returns the context at the root of all others.
func Background() Context { return backgroundCtx{} }

// TODO is Background, for code that has not been given a context yet.
func TODO() Context { return todoCtx{} }

type valueCtx struct {
	Context
	key, value any
}

// WithValue returns a context like parent in which key has this value.
func WithValue(parent Context, key, val any) Context {
	requireParent(parent)
	if key == nil {
		panic("nil key")
	}
	return &valueCtx{parent, key, val}
}

func (c *valueCtx) Value(key any) any {
	if key == c.key {
		return c.value
	}
	return c.Context.Value(key)
}

func (c *valueCtx) String() string {
	return describe(c.Context) + ".WithValue(" + describe(c.key) + ", " + describe(c.value) + ")"
}

type withoutCancelCtx struct {
	emptyCtx
	parent Context
}

// WithoutCancel returns a context that has only the values of parent.
func WithoutCancel(parent Context) Context {
	requireParent(parent)
	return withoutCancelCtx{parent: parent}
}

func (c withoutCancelCtx) Value(key any) any {
	if key == (nearestCancellable{}) {
		return nil
	}
	return c.parent.Value(key)
}

func (c withoutCancelCtx) String() string { return describe(c.parent) + ".WithoutCancel" }

func requireParent(parent Context) {
	if parent == nil {
		panic("cannot create context from nil parent")
	}
}

func describe(value any) string {
	switch value := value.(type) {
	case fmt.Stringer:
		return value.String()
	case string:
		return value
	case nil:
		return "<nil>"
	}
	return fmt.Sprintf("%T", value)
}
