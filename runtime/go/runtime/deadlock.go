package runtime

// The last words of a program that cannot go on, and that no recover can save.

func c_front_exit(status int32)

const (
	fatalStatus = 2
	// mostListed is how many goroutines the report of a deadlock names.
	mostListed = 50
)

// Fatal ends the program. With a line of 0, it is that of the call of the library.
func Fatal(message string, line int32) {
	if line == 0 {
		line = c_front_current_line()
	}
	c_front_start_report(line)
	say(" fatal error: " + message)
	c_front_end_report()
}

func reportDeadlock() {
	if mainGoroutine.reason == "" && newest == nil {
		say("fatal error: no goroutines (main called runtime.Goexit) - deadlock!\n")
		c_front_exit(fatalStatus)
	}
	say("fatal error: all goroutines are asleep - deadlock!\n\n")
	if mainGoroutine.id = 1; mainGoroutine.reason != "" {
		sayWhereItWaits(&mainGoroutine)
	}
	oldest := newest
	for oldest != nil && oldest.older != nil {
		oldest = oldest.older
	}
	count := 0
	for g := oldest; g != nil; g = g.newer {
		if count++; count <= mostListed {
			sayWhereItWaits(g)
		}
	}
	if count > mostListed {
		say("... and " + decimal(count-mostListed) + " more\n")
	}
	c_front_exit(fatalStatus)
}

func sayWhereItWaits(g *goroutine) {
	c_front_start_report(g.line)
	say(" goroutine " + decimal(int(g.id)) + " [" + g.reason + "]\n")
}
