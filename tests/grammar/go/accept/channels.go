func f(a chan<- chan int, b chan (<-chan int), c <-chan func()) {
	go g(make(<-chan int), <-c)
	a <- <-b
	select {
	case x, ok := <-c:
	case a <- 1:
		break
	default:
	}
}
