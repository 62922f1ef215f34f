// The small pieces of a format: numbers, [n] indexes and * operands. None of
// them reads past the end of the format or of the operands.

package fmt

import "internal/value"

// largestWidth keeps a mistyped width or precision from filling the memory.
const largestWidth = 1000000

// A formatCursor is how far Printf has got through its format and operands.
type formatCursor struct {
	rest       string // the part of the format still to be read
	next       int    // the operand that is used next
	usedIndex  bool   // there was an [n], so operands may be left over
	badIndex   bool   // this directive has a wrong or misplaced [n]
	afterIndex bool   // the last thing read was an [n]
}

func (c *formatCursor) skip(wanted byte) bool {
	if c.rest == "" || c.rest[0] != wanted {
		return false
	}
	c.rest = c.rest[1:]
	return true
}

func (c *formatCursor) readNumber() (number int, found bool) {
	number, c.rest, found = cutNumber(c.rest)
	return number, found
}

// cutNumber splits the leading digits off s. An absurdly long number swallows
// the whole of s.
func cutNumber(s string) (number int, rest string, found bool) {
	end := 0
	for ; end < len(s) && '0' <= s[end] && s[end] <= '9'; end++ {
		if number > largestWidth {
			return 0, "", false
		}
		number = number*10 + int(s[end]-'0')
	}
	return number, s[end:], end > 0
}

// readIndex reads an [n], if there is one, and moves to that operand.
func (c *formatCursor) readIndex(operandCount int) {
	c.afterIndex = false
	if !c.skip('[') {
		return
	}
	c.usedIndex = true
	end := 0
	for end < len(c.rest) && c.rest[end] != ']' {
		end++
	}
	if end == len(c.rest) || len(c.rest) < 2 {
		c.badIndex = true
		return
	}
	index, junk, found := cutNumber(c.rest[:end])
	c.rest = c.rest[end+1:]
	c.afterIndex = found && junk == ""
	if c.afterIndex && 1 <= index && index <= operandCount {
		c.next = index - 1
	} else {
		c.badIndex = true
	}
}

// takeNumberOperand uses up the operand that a * stands for.
func (c *formatCursor) takeNumberOperand(operands []any) (number int, ok bool) {
	c.afterIndex = false
	if c.next >= len(operands) {
		return 0, false
	}
	v := value.Of(operands[c.next])
	c.next++
	switch {
	case v.Kind() == value.Int && -largestWidth <= v.Int() && v.Int() <= largestWidth:
		return int(v.Int()), true
	case v.Kind() == value.Uint && v.Uint() <= largestWidth:
		return int(v.Uint()), true
	}
	return 0, false
}
