let all = (x, Leaf, Tree::Leaf, Array::make)
