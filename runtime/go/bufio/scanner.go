// Scanner, which cuts its input into tokens such as lines or words. Its
// buffer grows only as far as the longest token allowed.

package bufio

import (
	"errors"
	"io"
)

// MaxScanTokenSize is the longest token, unless Buffer says otherwise.
const MaxScanTokenSize = 64 * 1024

var (
	ErrTooLong         = errors.New("bufio.Scanner: token too long")
	ErrNegativeAdvance = errors.New("bufio.Scanner: SplitFunc returns negative advance count")
	ErrAdvanceTooFar   = errors.New("bufio.Scanner: SplitFunc returns advance count beyond input")
	// ErrFinalToken lets a SplitFunc stop the scan without it being a failure.
	ErrFinalToken = errors.New("final token")
)

// A SplitFunc finds the first token in data and says how many bytes to move
// on. A nil token asks for more data, of which there is none if atEOF is true.
type SplitFunc func(data []byte, atEOF bool) (advance int, token []byte, err error)

// A Scanner reads tokens one at a time.
type Scanner struct {
	source       io.Reader
	split        SplitFunc
	buffer       []byte
	start, end   int // the part of the buffer not yet used
	longestToken int
	token        []byte
	err          error
	started      bool
	finished     bool
	idleTokens   int // tokens in a row, at the end, that used no input
}

// NewScanner returns a Scanner that reads lines from r.
func NewScanner(r io.Reader) *Scanner {
	return &Scanner{source: r, split: ScanLines, longestToken: MaxScanTokenSize}
}

// Split chooses what a token is. It must be called before Scan.
func (s *Scanner) Split(split SplitFunc) {
	if s.started {
		panic("Split called after Scan")
	}
	s.split = split
}

// Buffer sets the first buffer and the size to which it may grow. It must be
// called before Scan.
func (s *Scanner) Buffer(buf []byte, max int) {
	if s.started {
		panic("Buffer called after Scan")
	}
	s.buffer, s.longestToken = buf[:cap(buf)], max
}

// Text returns the token that Scan found.
func (s *Scanner) Text() string { return string(s.token) }

// Bytes is like Text, but the bytes are valid only until the next Scan.
func (s *Scanner) Bytes() []byte { return s.token }

// Err returns what stopped the scan, or nil if the input simply ended.
func (s *Scanner) Err() error {
	if s.err == io.EOF {
		return nil
	}
	return s.err
}

// Scan moves to the next token and reports whether there was one.
func (s *Scanner) Scan() bool {
	s.started, s.token = true, nil
	for !s.finished {
		atEOF := s.err != nil
		if s.start < s.end || atEOF {
			s.findToken(atEOF)
		}
		if s.token != nil || atEOF {
			break
		}
		if !s.finished {
			s.readMore()
		}
	}
	return s.token != nil
}

func (s *Scanner) findToken(atEOF bool) {
	advance, token, err := s.split(s.buffer[s.start:s.end], atEOF)
	switch {
	case err == nil && advance < 0:
		s.stop(ErrNegativeAdvance)
	case err == nil && advance > s.end-s.start:
		s.stop(ErrAdvanceTooFar)
	case err == nil:
		s.start, s.token = s.start+advance, token
		s.checkProgress(atEOF && advance == 0 && token != nil)
	case err == ErrFinalToken:
		s.token, s.finished = token, true
	default:
		s.stop(err)
	}
}

func (s *Scanner) checkProgress(idle bool) {
	if !idle {
		s.idleTokens = 0
	} else if s.idleTokens++; s.idleTokens > mostEmptyReads {
		panic("bufio.Scan: too many empty tokens without progressing")
	}
}

func (s *Scanner) stop(err error) {
	s.finished = true
	if s.Err() == nil {
		s.err = err
	}
}

func (s *Scanner) readMore() {
	if s.start > 0 {
		s.start, s.end = 0, copy(s.buffer, s.buffer[s.start:s.end])
	}
	if s.end == len(s.buffer) && !s.grow() {
		s.stop(ErrTooLong)
		return
	}
	n, err := readSome(s.source, s.buffer[s.end:])
	s.end, s.err = s.end+n, err
}

func (s *Scanner) grow() bool {
	size := 2 * len(s.buffer)
	if size == 0 {
		size = usualBufferSize
	}
	if size > s.longestToken {
		size = s.longestToken
	}
	if size <= len(s.buffer) {
		return false
	}
	larger := make([]byte, size)
	copy(larger, s.buffer)
	s.buffer = larger
	return true
}
