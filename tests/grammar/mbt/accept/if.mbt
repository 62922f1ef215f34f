let alone = if a {}
let chained = if a {} else if b {} else {}
let operand = if a { 1 } else { 2 } + 3
