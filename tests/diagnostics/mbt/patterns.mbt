enum Tree { Leaf; Node(Tree, Int, Tree) }
enum Light { Red; Amber; Green }

fn exhaustiveness(t : Tree, l : Light, b : Bool) -> Unit {
  match l { Amber => () } // E0309
  match t { Leaf => (); Node(Leaf, _, _) => () } // E0309
  match (b, l) { (true, _) => (); (_, Red) => () } // E0309
  match 1 { 0 => (); n if n > 0 => () } // E0309
  match t { Leaf => (); Node(_) => () }
  let Node(_, n, _) = t // E0310
}

fn main {
  match Leaf {
    Node(a, b) => () // E0311
    Red => () // E0201
    (x, y) => () // E0201
  }
}
