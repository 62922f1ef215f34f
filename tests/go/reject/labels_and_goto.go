// Undefined, repeated, unused and misplaced labels, and jumps that are not allowed.
package main

var n int

func undefinedGoto() { goto away } // refused
func undefinedBreak() { for { break away } } // refused
func undefinedContinue() { for { continue away } } // refused
func unused() { idle: n++ } // refused
func unusedOnLoop() { idle: for { break } } // refused
func blank() { _: n++; _: n++ }
func gotoBlank() { _: n++; goto _ } // refused
func repeated() { top: n++; top: n++; goto top } // refused
func repeatedInBlock() { top: n++; { top: n++ }; goto top } // refused
func repeatedInClosure() { top: n++; func() { top: n++; goto top }(); goto top }
func sameAsVariable() { n: n++; goto n }
func variableIsNoLabel() { goto n } // refused
func labelIsNoVariable() { top: _ = top; goto top } // refused

func overVariable() { goto end; v := 1; _ = v; end: n++ } // refused
func overVar() { goto end; var v int; _ = v; end: n++ } // refused
func overFromBlock() { if n > 0 { goto end }; v := 1; _ = v; end: n++ } // refused
func overToEnd() { goto end; v := 1; _ = v; end: } // refused
func overConstant() { goto end; const c = 1; type t int; end: n++ }
func overBlock() { goto end; { v := 1; _ = v }; end: n++ }
func backOverVariable() { top: v := 1; _ = v; goto top }

func intoBlock() { goto in; { in: n++; goto in } } // refused
func backIntoBlock() { { in: n++; goto in }; goto in } // refused
func intoLoop() { goto in; for { in: n++; goto in } } // refused
func intoElse() { if n > 0 { goto in } else { in: n++; goto in } } // refused
func intoCase() { switch n { case 1: goto in; case 2: in: n++; goto in } } // refused
func outOfLoops() { for { for { goto out } }; out: }
func outOfClosure() { top: func() { goto top }(); goto top } // refused

func breakBlock() { b: { break b }; goto b } // refused
func breakIf() { b: if n > 0 { for { break b } }; goto b } // refused
func breakFinished() { l: for { break l }; for { break l } } // refused
func breakLater() { for { break l }; l: for { break l } } // refused
func breakClosure() { l: for { func() { for { break l } }(); break l } } // refused
func breakSwitch() { s: switch { default: for { break s } } }
func continueSwitch() { for { s: switch { case true: break s; default: continue s } } } // refused
func continueFinished() { l: for { continue l }; for { continue l } } // refused
func continueOuter() { l: for range 2 { switch { default: for { continue l } } } }
func continueOuterLabel() { a: b: for { continue a }; goto a; goto b } // refused

func main() {}
