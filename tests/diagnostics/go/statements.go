package main

var text string
var list []int
var points map[string]struct{ x int }

func tooMany() int { return 1, 2 } // E0313

func hidden() (total int) {
	if total := 1; total > 0 {
		return // E0313
	}
	return
}

func intoBlock() {
	goto inside // E0320
	{
	inside:
		goto inside
	}
}

func overVariable() {
	goto end // E0320
	count := 1
end:
	println(count)
}

func main() {
	points["a"].x = 1 // E0228
	_ = len(list...)  // E0016
	_ = text[0:1:2]   // E0016
	defer len(text)   // E0016
	for {
		break away // E0306
	}
	switch {
	default:
		fallthrough // E0016
	}
}
