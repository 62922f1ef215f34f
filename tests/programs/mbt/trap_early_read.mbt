let cyclic : Array[Int] = [size()] // trap: this global is read while it is being initialised

fn size() -> Int { cyclic.length() }

fn main {}
