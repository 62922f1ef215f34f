let x = match a {
  (true, false, 1, -2) => b
  Leaf => b
  Tree::Node(_, name) => b
}
