// Where finished text goes. Each call makes exactly one Write, after all of
// its operands have been formatted, and gives its printer back.

package fmt

import (
	"io"
	"os"
)

func (p *printer) finishToStdout() (int, error) {
	n, err := os.Stdout.Write(p.text)
	p.release()
	return n, err
}

func (p *printer) finishToWriter(w io.Writer) (int, error) {
	n, err := w.Write(p.text)
	p.release()
	return n, err
}

func (p *printer) finishToString() string {
	s := string(p.text)
	p.release()
	return s
}

func (p *printer) finishToBytes(b []byte) []byte {
	b = append(b, p.text...)
	p.release()
	return b
}
