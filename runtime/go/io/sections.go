// Streams over a part of something that can be read or written at any offset.

package io

import "errors"

const largestOffset = 1<<63 - 1

// A SectionReader reads a range of the bytes of a ReaderAt.
type SectionReader struct {
	source                ReaderAt
	start, size, position int64
}

// NewSectionReader returns a reader of the n bytes of r that start at off.
func NewSectionReader(r ReaderAt, off int64, n int64) *SectionReader {
	return &SectionReader{r, off, n, 0}
}

func (s *SectionReader) Size() int64 { return min(s.size, largestOffset-max(s.start, 0)) }

// Outer returns what NewSectionReader was given.
func (s *SectionReader) Outer() (r ReaderAt, off int64, n int64) { return s.source, s.start, s.size }

func (s *SectionReader) Read(p []byte) (n int, err error) {
	left := s.Size() - s.position
	if left <= 0 {
		return 0, EOF
	}
	n, err = s.source.ReadAt(p[:min(int64(len(p)), left)], s.start+s.position)
	s.position += int64(n)
	return n, err
}

func (s *SectionReader) ReadAt(p []byte, off int64) (n int, err error) {
	if off < 0 || off >= s.Size() {
		return 0, EOF
	}
	n, err = s.source.ReadAt(p[:min(int64(len(p)), s.Size()-off)], s.start+off)
	if err == nil && n < len(p) {
		err = EOF
	}
	return n, err
}

func (s *SectionReader) Seek(offset int64, whence int) (int64, error) {
	if whence == SeekEnd {
		offset, whence = s.Size()+offset, SeekStart
	}
	return seek(&s.position, offset, whence)
}

// seek moves a position in a stream whose end is not known.
func seek(position *int64, offset int64, whence int) (int64, error) {
	if whence == SeekCurrent {
		offset += *position
	} else if whence != SeekStart {
		return 0, errors.New("Seek: invalid whence")
	}
	if offset < 0 {
		return 0, errInvalidOffset
	}
	*position = offset
	return offset, nil
}

var errInvalidOffset = errors.New("Seek: invalid offset")

// An OffsetWriter writes to a WriterAt from some offset on.
type OffsetWriter struct {
	target          WriterAt
	start, position int64
}

func NewOffsetWriter(w WriterAt, off int64) *OffsetWriter { return &OffsetWriter{w, off, 0} }

func (o *OffsetWriter) Write(p []byte) (n int, err error) {
	n, err = o.WriteAt(p, o.position)
	o.position += int64(n)
	return n, err
}

func (o *OffsetWriter) WriteAt(p []byte, off int64) (n int, err error) {
	if off < 0 {
		return 0, errInvalidOffset
	}
	return o.target.WriteAt(p, o.start+off)
}

func (o *OffsetWriter) Seek(offset int64, whence int) (int64, error) {
	return seek(&o.position, offset, whence)
}
