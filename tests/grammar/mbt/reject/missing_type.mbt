struct S { a : ; b : Int }
