// A calculator with variables: tokens, a precedence parser and a tree walker.
package main

import (
	"fmt"
	"strconv"
	"strings"
)

type Expr interface{ Eval(env map[string]int) int }
type Number int
type Variable string
type Binary struct {
	op          string
	left, right Expr
}

func (n Number) Eval(map[string]int) int { return int(n) }

func (v Variable) Eval(env map[string]int) int {
	if n, ok := env[string(v)]; ok {
		return n
	}
	panic("unknown name " + string(v))
}

func (b Binary) Eval(env map[string]int) int {
	return operators[b.op].apply(b.left.Eval(env), b.right.Eval(env))
}

var operators = map[string]struct {
	power int
	apply func(a, b int) int
}{
	"+": {1, func(a, b int) int { return a + b }},
	"-": {1, func(a, b int) int { return a - b }},
	"*": {2, func(a, b int) int { return a * b }},
	"/": {2, func(a, b int) int { return a / b }},
}

type Parser struct{ tokens []string }

func (p *Parser) next() (token string) {
	if len(p.tokens) == 0 {
		panic("unexpected end")
	}
	token, p.tokens = p.tokens[0], p.tokens[1:]
	return
}

func (p *Parser) parse(floor int) (e Expr) {
	token := p.next()
	if n, err := strconv.Atoi(token); err == nil {
		e = Number(n)
	} else if token == "(" {
		e = p.parse(0)
		p.next()
	} else {
		e = Variable(token)
	}
	for len(p.tokens) > 0 && operators[p.tokens[0]].power > floor {
		op := p.next()
		e = Binary{op, e, p.parse(operators[op].power)}
	}
	return e
}

func run(line string, env map[string]int) {
	defer func() {
		if r := recover(); r != nil {
			fmt.Println("error:", r)
		}
	}()
	tokens := strings.Split(line, " ")
	tree := (&Parser{tokens[2:]}).parse(0)
	env[tokens[0]] = tree.Eval(env)
	fmt.Println(tokens[0], tree, env[tokens[0]])
}

func main() {
	env := map[string]int{}
	for _, line := range []string{"a = 2 + 3 * 4", "b = ( a - 4 ) * ( a + 1 )", "c = b - a - 6 / 2", "d = c / ( a - 14 )", "e = d", "f = 1 +"} {
		run(line, env)
	}
	fmt.Println(env)
}
