// A pipe between goroutines. It has no buffer: a write returns when readers have taken all of it.

package io

import "sync"

type pipe struct {
	// writing lets in one writer at a time.
	writing sync.Mutex
	// A writer offers its bytes, and the reader answers with how many it took.
	offered chan []byte
	taken   chan int
	closed  chan struct{}
	// The reasons for which each end was closed.
	readerErr, writerErr error
}

// The two ends of a pipe.
type (
	PipeReader struct{ pipe *pipe }
	PipeWriter struct{ pipe *pipe }
)

// Pipe returns a reader that reads what is written to the writer.
func Pipe() (*PipeReader, *PipeWriter) {
	p := &pipe{offered: make(chan []byte), taken: make(chan int), closed: make(chan struct{})}
	return &PipeReader{p}, &PipeWriter{p}
}

func (p *pipe) isClosed() bool { return p.readerErr != nil || p.writerErr != nil }

// closeEnd keeps the first reason that an end is given, or usual if that is nil.
func (p *pipe) closeEnd(reason *error, given, usual error) error {
	if !p.isClosed() {
		close(p.closed)
	}
	if given == nil {
		given = usual
	}
	if *reason == nil {
		*reason = given
	}
	return nil
}

// failure is what an end reports: the other's reason, unless it is closed itself.
func failure(own, other error) error {
	if own != nil {
		return ErrClosedPipe
	}
	return other
}

func (r *PipeReader) Read(data []byte) (n int, err error) {
	p := r.pipe
	if !p.isClosed() {
		select {
		case offer := <-p.offered:
			n = copy(data, offer)
			p.taken <- n
			return n, nil
		case <-p.closed:
		}
	}
	return 0, failure(p.readerErr, p.writerErr)
}

func (w *PipeWriter) Write(data []byte) (n int, err error) {
	p := w.pipe
	p.writing.Lock()
	defer p.writing.Unlock()
	for !p.isClosed() {
		select {
		case p.offered <- data[n:]:
			if n += <-p.taken; n == len(data) {
				return n, nil
			}
		case <-p.closed:
		}
	}
	return n, failure(p.writerErr, p.readerErr)
}

// After the reader is closed, a write returns err, or ErrClosedPipe if there is none.

func (r *PipeReader) Close() error { return r.CloseWithError(nil) }
func (r *PipeReader) CloseWithError(err error) error {
	return r.pipe.closeEnd(&r.pipe.readerErr, err, ErrClosedPipe)
}

// After the writer is closed, a read returns err, or EOF if there is none.

func (w *PipeWriter) Close() error { return w.CloseWithError(nil) }
func (w *PipeWriter) CloseWithError(err error) error {
	return w.pipe.closeEnd(&w.pipe.writerErr, err, EOF)
}
