// Readers that pause, seeking, and the less common parts of `bufio`, `bytes`, `errors` and `math/bits`.
package main

import (
	"bufio"
	"bytes"
	"errors"
	"fmt"
	"io"
	"math/bits"
	"os"
	"strings"
	"unicode"
)

// pausing gives nothing at every other call.
type pausing struct{ calls int }

func (p *pausing) Read(b []byte) (int, error) {
	if p.calls++; p.calls > 6 {
		return 0, io.EOF
	}
	return copy(b, strings.Repeat("x", (p.calls+1)%2*20)), nil
}

func main() {
	reader := bufio.NewReaderSize(&pausing{}, 16)
	for _, size := range []int{4, 4, 0, 32, 32, 32, 4, 4, 32, 4} {
		fmt.Println(reader.Read(make([]byte, size)))
	}
	fmt.Println(bufio.NewReaderSize(&pausing{}, 16).WriteTo(struct{ io.Writer }{os.Stdout}))
	writer := bufio.NewWriterSize(struct{ io.Writer }{os.Stdout}, 16)
	writer.Write(append(writer.AvailableBuffer(), "to "...))
	count, err := writer.ReadFrom(&pausing{})
	writer.Flush()
	fmt.Println(count, err)
	fmt.Println(io.CopyBuffer(struct{ io.Writer }{os.Stdout}, &pausing{}, make([]byte, 3)))

	text, three := strings.NewReader("seekable"), make([]byte, 3)
	var seeker io.ReadSeeker = text
	fmt.Println(seeker.Seek(-4, io.SeekEnd))
	fmt.Println(text.ReadByte())
	fmt.Println(text.Seek(9, io.SeekCurrent))
	fmt.Println(text.ReadRune())
	fmt.Println(text.Seek(-1, io.SeekStart))
	fmt.Println(text.ReadAt(three, 6))

	line, comma := []byte("a,b,,Cd e"), []byte(",")
	fmt.Printf("%q %q %v\n", bytes.SplitAfter(line, comma), bytes.SplitAfterN(line, comma, 2), bytes.SplitN(line, comma, 0) == nil)
	fmt.Printf("%q %q\n", bytes.FieldsFunc(line, unicode.IsPunct), bytes.Fields([]byte(" one  two ")))
	fmt.Printf("%s %s %s\n", bytes.Title(line), bytes.ToTitle(line), bytes.ToValidUTF8([]byte("a\xffb"), comma))
	fmt.Printf("%s %s\n", bytes.TrimLeftFunc(line, unicode.IsLower), bytes.TrimRightFunc(line, unicode.IsLower))
	fmt.Println(bytes.ContainsFunc(line, unicode.IsUpper), bytes.LastIndexAny(line, "ab"), bytes.LastIndexFunc(line, unicode.IsPunct))
	fmt.Println(bytes.CutLast(line, comma))
	fmt.Println(bytes.CutPrefix(line, line[:7]))
	fmt.Println(bytes.CutSuffix(comma, line))
	buffer := bytes.NewBuffer(append(make([]byte, 0, 8), 1, 2))
	fmt.Println(buffer.Available(), cap(buffer.AvailableBuffer()))
	fmt.Println(buffer.Peek(3))

	fmt.Println(errors.ErrUnsupported, errors.Is(fmt.Errorf("open: %w", os.ErrNotExist), os.ErrNotExist), os.ErrNotExist)
	fmt.Println(bits.Add32(1<<31, 1<<31, 1))
	fmt.Println(bits.Sub32(1, 1, 1))
	fmt.Println(bits.Mul32(1<<31+1, 6))
	fmt.Println(bits.Div32(1, 5, 3))
	fmt.Println(bits.Add(1<<63, 1<<63, 1))
	fmt.Println(bits.Sub(0, 1, 0))
	fmt.Println(bits.Mul(1<<63+1, 6))
	fmt.Println(bits.Div(1, 5, 3))
	fmt.Println(bits.Rem(7, 5, 3), bits.Rem32(7, 5, 3))
}
