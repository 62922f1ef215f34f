fn init { println("no main") } // => no main
