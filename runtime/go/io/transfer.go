// Moving many bytes at once. Reaching the end of the input is an error only
// for the functions that were asked for a certain amount.

package io

// WriteString writes s to w, without a copy if w can take strings.
func WriteString(w Writer, s string) (n int, err error) {
	if direct, ok := w.(StringWriter); ok {
		return direct.WriteString(s)
	}
	return w.Write([]byte(s))
}

// ReadAll returns everything that r has left.
func ReadAll(r Reader) ([]byte, error) {
	content := make([]byte, 0, 512)
	for {
		if len(content) == cap(content) {
			content = append(make([]byte, 0, 2*len(content)), content...)
		}
		n, err := r.Read(content[len(content):cap(content)])
		content = content[:len(content)+n]
		if err != nil {
			return content, unlessEOF(err)
		}
	}
}

func unlessEOF(err error) error {
	if err == EOF {
		return nil
	}
	return err
}

// ReadFull fills the whole of buf.
func ReadFull(r Reader, buf []byte) (n int, err error) { return ReadAtLeast(r, buf, len(buf)) }

// ReadAtLeast reads into buf until it has least bytes. The error is EOF if
// there were none, and ErrUnexpectedEOF if there were too few.
func ReadAtLeast(r Reader, buf []byte, least int) (n int, err error) {
	if len(buf) < least {
		return 0, ErrShortBuffer
	}
	for n < least {
		count, err := r.Read(buf[n:])
		if n += count; err == nil || n >= least {
			continue
		}
		if err == EOF && n > 0 {
			return n, ErrUnexpectedEOF
		}
		return n, err
	}
	return n, nil
}

// Copy writes everything that src has left to dst.
func Copy(dst Writer, src Reader) (written int64, err error) { return CopyBuffer(dst, src, nil) }

// CopyBuffer is like Copy, but if it needs a buffer it uses chunk, unless that is nil.
func CopyBuffer(dst Writer, src Reader, chunk []byte) (written int64, err error) {
	if chunk != nil && len(chunk) == 0 {
		panic("empty buffer in CopyBuffer")
	}
	if source, ok := src.(WriterTo); ok {
		return source.WriteTo(dst)
	}
	if destination, ok := dst.(ReaderFrom); ok {
		return destination.ReadFrom(src)
	}
	if chunk == nil {
		chunk = make([]byte, 32<<10)
	}
	for err == nil {
		var count int
		if count, err = src.Read(chunk); count > 0 {
			n, writeErr := writeFully(dst, chunk[:count])
			if written += int64(n); writeErr != nil {
				return written, writeErr
			}
		}
	}
	return written, unlessEOF(err)
}

// CopyN is like Copy, but stops after n bytes, and returns EOF if src has fewer.
func CopyN(dst Writer, src Reader, n int64) (written int64, err error) {
	written, err = Copy(dst, LimitReader(src, n))
	if written == n {
		return n, nil
	}
	if written < n && err == nil {
		err = EOF
	}
	return written, err
}

func writeFully(w Writer, p []byte) (int, error) {
	n, err := w.Write(p)
	if err == nil && n < len(p) {
		err = ErrShortWrite
	}
	return n, err
}
