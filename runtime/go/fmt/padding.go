// Widths. Text is written first and then moved along to make room, so padding
// needs no second buffer. A width counts characters, not bytes.

package fmt

import "unicode/utf8"

func (p *printer) writePadded(s string) {
	start := len(p.text)
	p.write(s)
	p.padFrom(start)
}

// padFrom widens the text written since start, with zeros if the 0 flag asks.
func (p *printer) padFrom(start int) {
	if p.fillsWithZeros() {
		p.insert(start, '0', p.shortfall(start))
	} else {
		p.padWithSpacesFrom(start)
	}
}

func (p *printer) padWithSpacesFrom(start int) {
	if p.leftAlign {
		p.insert(len(p.text), ' ', p.shortfall(start))
	} else {
		p.insert(start, ' ', p.shortfall(start))
	}
}

// Zeros on the right would change a number, so the - flag overrides 0.
func (p *printer) fillsWithZeros() bool {
	return p.zeroFill && !p.leftAlign
}

// shortfall is how much narrower than the width the text since start is.
func (p *printer) shortfall(start int) int {
	if p.width == 0 {
		return 0
	}
	return p.width - utf8.RuneCount(p.text[start:])
}

// insert puts count copies of filler at a position, if count is positive.
func (p *printer) insert(position int, filler byte, count int) {
	if count <= 0 {
		return
	}
	for i := 0; i < count; i++ {
		p.writeByte(filler)
	}
	if position+count == len(p.text) {
		return // nothing has to move
	}
	copy(p.text[position+count:], p.text[position:])
	for i := 0; i < count; i++ {
		p.text[position+i] = filler
	}
}
