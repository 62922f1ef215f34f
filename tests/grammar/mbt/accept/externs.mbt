extern "C" fn tan(x : Double) -> Double = "tan"
extern "C" fn flush() = "flush";
