package main

func start() { go start() }

func receive(c chan int) {}

func wait() { select {} }

func First[T any](items []T) T { return items[0] }

type Pair[K comparable, V any] struct{}
