// Readers and writers made from other ones. None of them buffers.

package io

// Discard accepts every write and keeps nothing.
var Discard Writer = sink{}

type sink struct{}

func (sink) Write(p []byte) (int, error) { return len(p), nil }

// A LimitedReader reads at most N more bytes from R.
type LimitedReader struct {
	R Reader
	N int64
}

// LimitReader returns a reader that ends after n bytes of r.
func LimitReader(r Reader, n int64) Reader { return &LimitedReader{r, n} }

func (l *LimitedReader) Read(p []byte) (n int, err error) {
	if l.N <= 0 {
		return 0, EOF
	}
	if l.N < int64(len(p)) {
		p = p[:l.N]
	}
	n, err = l.R.Read(p)
	l.N -= int64(n)
	return n, err
}

// MultiReader returns a reader that reads each of readers in turn.
func MultiReader(readers ...Reader) Reader {
	return &readerQueue{append([]Reader(nil), readers...)}
}

type readerQueue struct{ waiting []Reader }

func (q *readerQueue) Read(p []byte) (int, error) {
	for len(q.waiting) > 0 {
		n, err := q.waiting[0].Read(p)
		if err != EOF {
			return n, err
		}
		if q.waiting = q.waiting[1:]; n > 0 {
			return n, nil
		}
	}
	return 0, EOF
}

// MultiWriter returns a writer that repeats each write to all of writers.
func MultiWriter(writers ...Writer) Writer {
	return &broadcast{append([]Writer(nil), writers...)}
}

type broadcast struct{ listeners []Writer }

func (b *broadcast) Write(p []byte) (int, error) {
	for _, listener := range b.listeners {
		if n, err := writeFully(listener, p); err != nil {
			return n, err
		}
	}
	return len(p), nil
}

// TeeReader returns a reader that also writes to w whatever it reads from r.
func TeeReader(r Reader, w Writer) Reader { return &echo{r, w} }

type echo struct {
	source   Reader
	listener Writer
}

func (e *echo) Read(p []byte) (int, error) {
	n, err := e.source.Read(p)
	if n > 0 {
		if written, writeErr := e.listener.Write(p[:n]); writeErr != nil {
			return written, writeErr
		}
	}
	return n, err
}

// NopCloser gives r a Close method that does nothing.
func NopCloser(r Reader) ReadCloser { return alwaysOpen{r} }

type alwaysOpen struct{ Reader }

func (alwaysOpen) Close() error { return nil }
