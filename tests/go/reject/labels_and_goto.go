// Undefined, repeated, unused and misplaced labels, and jumps that are not allowed.
package main

var n int

func undefinedGoto() { goto away } // refused E0101
func undefinedBreak() { for { break away } } // refused E0306
func undefinedContinue() { for { continue away } } // refused E0306
func unused() { idle: n++ } // refused E0120
func unusedOnLoop() { idle: for { break } } // refused E0120
func blank() { _: n++; _: n++ }
func gotoBlank() { _: n++; goto _ } // refused E0101
func repeated() { top: n++; top: n++; goto top } // refused E0102
func repeatedInBlock() { top: n++; { top: n++ }; goto top } // refused E0102
func repeatedInClosure() { top: n++; func() { top: n++; goto top }(); goto top }
func sameAsVariable() { n: n++; goto n }
func variableIsNoLabel() { goto n } // refused E0101
func labelIsNoVariable() { top: _ = top; goto top } // refused E0101

func overVariable() { goto end; v := 1; _ = v; end: n++ } // refused E0320
func overVar() { goto end; var v int; _ = v; end: n++ } // refused E0320
func overFromBlock() { if n > 0 { goto end }; v := 1; _ = v; end: n++ } // refused E0320
func overToEnd() { goto end; v := 1; _ = v; end: } // refused E0320
func overConstant() { goto end; const c = 1; type t int; end: n++ }
func overBlock() { goto end; { v := 1; _ = v }; end: n++ }
func backOverVariable() { top: v := 1; _ = v; goto top }

func intoBlock() { goto in; { in: n++; goto in } } // refused E0320
func backIntoBlock() { { in: n++; goto in }; goto in } // refused E0320
func intoLoop() { goto in; for { in: n++; goto in } } // refused E0320
func intoElse() { if n > 0 { goto in } else { in: n++; goto in } } // refused E0320
func intoCase() { switch n { case 1: goto in; case 2: in: n++; goto in } } // refused E0320
func outOfLoops() { for { for { goto out } }; out: }
func outOfClosure() { top: func() { goto top }(); goto top } // refused E0101

func breakBlock() { b: { break b }; goto b } // refused E0306
func breakIf() { b: if n > 0 { for { break b } }; goto b } // refused E0306
func breakFinished() { l: for { break l }; for { break l } } // refused E0306
func breakLater() { for { break l }; l: for { break l } } // refused E0306
func breakClosure() { l: for { func() { for { break l } }(); break l } } // refused E0306
func breakSwitch() { s: switch { default: for { break s } } }
func continueSwitch() { for { s: switch { case true: break s; default: continue s } } } // refused E0306
func continueFinished() { l: for { continue l }; for { continue l } } // refused E0306
func continueOuter() { l: for range 2 { switch { default: for { continue l } } } }
func continueOuterLabel() { a: b: for { continue a }; goto a; goto b } // refused E0306

func main() {}
