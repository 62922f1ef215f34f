struct Box { mut items : Array[Int] }

fn f(items : Array[Int]) -> Box { Box::{ items: items } }

fn main { }
