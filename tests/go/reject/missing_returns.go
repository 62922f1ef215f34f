// Functions with results that do not end in a terminating statement.
package main

import "os"

var n int
var boxed any

func fail() { panic("always") }
func quit() { os.Exit(1) }

func empty() int {} // refused E0312
func named() (r int) { r = 1 } // refused E0312
func afterReturn() int { return 1; n++ } // refused E0312
func emptyStatements() int { return 1; ; }
func block() int { { return 1 } }
func emptyBlockLast() int { return 1; {} } // refused E0312
func declarationLast() int { return 1; type t int } // refused E0312

func panics() int { panic(1) }
func bracketedPanic() int { (panic(1)) }
func callsPanicker() int { fail() } // refused E0312
func exits() int { os.Exit(1) } // refused E0312
func shadowedPanic(panic func(int)) int { panic(1) } // refused E0312
func deferredPanic() int { defer panic(1) } // refused E0312

func onlyIf() int { if n > 0 { return 1 } } // refused E0312
func ifTrue() int { if true { return 1 } } // refused E0312
func ifElse() int { if n > 0 { return 1 } else { return 2 } }
func elseIf() int { if n > 0 { return 1 } else if n <= 0 { return 2 } } // refused E0312
func openThen() int { if n > 0 { n++ } else { return 2 } } // refused E0312
func openElse() int { if n > 0 { return 1 } else { n++ } } // refused E0312

func forever() int { for {} }
func noCondition() int { for i := 0; ; i++ {} }
func forTrue() int { for true {} } // refused E0312
func forRange() int { for range 3 { return 1 } } // refused E0312
func breaks() int { for { break } } // refused E0312
func breaksInIf() int { for { if n > 0 { break } } } // refused E0312
func deadBreak() int { for { return 1; break } } // refused E0312
func innerBreak() int { for { for { break } } }
func switchBreak() int { for { switch { default: break } } }
func labelledBreak() int { l: for { for { break l } } } // refused E0312
func breakThroughSwitch() int { l: for { switch { default: break l } } } // refused E0312
func labelledContinue() int { l: for { for { continue l } } }

func complete() int { switch n { case 1: return 1; default: return 2 } }
func fallsThrough() int { switch n { case 1: fallthrough; default: return 2 } }
func noDefault() int { switch n > 0 { case true: return 1; case false: return 2 } } // refused E0312
func emptyCase() int { switch n { case 1: ; default: return 2 } } // refused E0312
func caseBreaks() int { switch { default: if n > 0 { break }; return 2 } } // refused E0312
func loopInCase() int { switch { default: for { break }; return 2 } }
func leavesSwitch() int { s: switch { default: for { break s }; return 2 } } // refused E0312
func emptySwitch() int { switch {} } // refused E0312
func typeComplete() int { switch boxed.(type) { case int: return 1; default: panic(1) } }
func typeNoDefault() int { switch boxed.(type) { case any, nil: return 1 } } // refused E0312

func jumps() int { top: n++; goto top }
func labelledReturn() int { goto end; end: return 1 }
func labelLast() int { goto end; return 1; end: } // refused E0312
func closureReturns() int { func() int { return 1 }() } // refused E0312
var literal = func() int { n++ } // refused E0312
func inClosure() int { return func() int {}() } // refused E0312

func main() {}
