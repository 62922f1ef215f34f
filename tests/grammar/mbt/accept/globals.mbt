// Trivia between items belongs to the file.
let a = 1; let b : Int = 2;;
