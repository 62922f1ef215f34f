// Reading up to a delimiter. ReadSlice and ReadLine lend out the buffer until
// the next read; ReadBytes and ReadString return a copy of any length.

package bufio

import "internal/sys"

// ReadSlice reads up to and including delim. It returns an error exactly when
// the result does not end in delim.
func (b *Reader) ReadSlice(delim byte) (line []byte, err error) {
	for searched := 0; ; {
		unsearched := sys.StringOf(b.buffer[b.start+searched : b.end])
		if at := sys.IndexByte(unsearched, delim); at >= 0 {
			return b.consume(searched + at + 1), nil
		}
		if searched = b.Buffered(); !b.readMore() {
			return b.consume(searched), b.whyStopped()
		}
	}
}

// ReadBytes is like ReadSlice, but is not limited by the size of the buffer.
func (b *Reader) ReadBytes(delim byte) ([]byte, error) {
	piece, err := b.ReadSlice(delim)
	line := append(make([]byte, 0, len(piece)), piece...)
	for err == ErrBufferFull {
		piece, err = b.ReadSlice(delim)
		line = append(line, piece...)
	}
	return line, err
}

// ReadString is like ReadBytes, but returns a string.
func (b *Reader) ReadString(delim byte) (string, error) {
	line, err := b.ReadBytes(delim)
	return sys.StringOf(line), err
}

// ReadLine returns a line without its ending. A line longer than the buffer
// comes in pieces, with isPrefix true for all but the last.
func (b *Reader) ReadLine() (line []byte, isPrefix bool, err error) {
	line, err = b.ReadSlice('\n')
	switch {
	case len(line) == 0:
		return nil, false, err
	case err == nil:
		return withoutLast(line[:len(line)-1], '\r'), false, nil
	case err == ErrBufferFull:
		// A final \r may be half of a line ending, so it waits for next time.
		piece := withoutLast(line, '\r')
		b.start -= len(line) - len(piece)
		return piece, true, nil
	}
	return line, false, nil
}

func withoutLast(text []byte, unwanted byte) []byte {
	if len(text) > 0 && text[len(text)-1] == unwanted {
		return text[:len(text)-1]
	}
	return text
}
