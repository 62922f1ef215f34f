// A bytecode machine with named opcodes that computes factorials until they overflow.
package main

import "fmt"

type Op byte

const (
	Push Op = iota
	Load
	Store
	Mul
	Sub
	JumpIfPositive
	Halt
)

func (o Op) String() string {
	return [...]string{"push", "load", "store", "mul", "sub", "jpos", "halt"}[o]
}

type Instruction struct {
	Op  Op
	Arg int32
}

type Machine struct {
	stack []int32
	slots [2]int32
	steps int
}

func (m *Machine) push(v int32) { m.stack = append(m.stack, v) }

func (m *Machine) pop() int32 {
	top := m.stack[len(m.stack)-1]
	m.stack = m.stack[:len(m.stack)-1]
	return top
}

func (m *Machine) Run(code []Instruction) (err error) {
	pc := 0
	defer func() {
		if r := recover(); r != nil {
			err = fmt.Errorf("fault at %d (%v)", pc, code[pc].Op)
		}
	}()
	for ; ; pc++ {
		m.steps++
		switch in := code[pc]; in.Op {
		case Push:
			m.push(in.Arg)
		case Load:
			m.push(m.slots[in.Arg])
		case Store:
			m.slots[in.Arg] = m.pop()
		case Mul:
			m.push(m.pop() * m.pop())
		case Sub:
			m.push(-m.pop() + m.pop())
		case JumpIfPositive:
			if m.pop() > 0 {
				pc = int(in.Arg) - 1
			}
		case Halt:
			return nil
		}
	}
}

func main() {
	code := []Instruction{
		{Load, 0}, {Load, 1}, {Op: Mul}, {Store, 1},
		{Load, 0}, {Push, 1}, {Op: Sub}, {Store, 0},
		{Load, 0}, {JumpIfPositive, 0}, {Op: Halt},
	}
	fmt.Println(code)
	for _, n := range []int32{1, 5, 12, 13, 17, 34} {
		m := Machine{slots: [2]int32{n, 1}}
		err := m.Run(code)
		fmt.Printf("%2d! = %11d in %3d steps, %v\n", n, m.slots[1], m.steps, err)
	}
	fmt.Println(new(Machine).Run(code[1:]))
}
