fn main {
  for ;; {}
  for i = 0, j = 1; i < j; i = i + 1, j -= 1 {} done
}
