package main

func g() int { return 1 }

func f(p *int) int { return g() + *p }

func main() {}
