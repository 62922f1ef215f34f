//! Turns code that is really a table into data.
//!
//! A long literal lowers to rows of statements that differ only in their constants: one row for each
//! element of an array, or for each entry of a map. This pass puts those constants in static data, and
//! replaces the rows by a loop over it. Textbooks call that loop rerolling.

use rustc_hash::FxHashMap;

use crate::ir::{
    BinaryOp, BlockId, Builder, Data, DataDefinition, Function, Local, Module, Place, Span, Statement, Type,
    UnaryOp, Value, WORD_SIZE,
};

/// Fewer rows than this are left as code.
const FEWEST_ROWS: usize = 32;
/// The most statements in a row.
const LONGEST_ROW: usize = 48;

pub(super) fn run(module: &mut Module) {
    for function in std::mem::take(&mut module.functions) {
        module.functions.push(reroll(function, &mut module.data));
    }
}

/// The tables are added to `data`.
fn reroll(function: Function, data: &mut Vec<DataDefinition>) -> Function {
    if function.blocks.iter().all(|block| block.statements.len() < FEWEST_ROWS) {
        return function;
    }
    let lives = short_lives(&function);
    let tables: Vec<Vec<Table>> =
        function.blocks.iter().map(|block| find_tables(&block.statements, &lives)).collect();
    if tables.iter().all(Vec::is_empty) {
        return function;
    }
    let (mut builder, blocks) = Builder::reopen(function);
    for (index, (block, tables)) in blocks.into_iter().zip(tables).enumerate() {
        builder.enter(BlockId(index));
        let (mut statements, mut position) = (block.statements.into_iter(), 0);
        for table in tables {
            builder.emit_all(statements.by_ref().take(table.start - position));
            let rows = statements.by_ref().take(table.row_length * table.row_count).collect();
            position = table.start + table.row_length * table.row_count;
            emit_loop(&mut builder, &table, rows, data);
        }
        builder.emit_all(statements);
        builder.terminate_at(block.terminator, block.terminator_span);
    }
    builder.finish()
}

/// Where in its block a local is assigned, as which of the statement's results, and where it is last read.
struct Life {
    block: usize,
    start: usize,
    result: usize,
    end: usize,
}

type Lives = FxHashMap<Local, Life>;

/// The locals that could belong to a single row: those that are assigned once, and read only just after.
fn short_lives(function: &Function) -> Lives {
    let mut assignments = vec![0; function.locals.len()];
    assignments[..function.prototype.params.len()].fill(1);
    let mut lives = Lives::default();
    for (block, statements) in function.blocks.iter().map(|block| &block.statements).enumerate() {
        for (start, statement) in statements.iter().enumerate() {
            for (result, &local) in statement.assigned().iter().enumerate() {
                assignments[local.index as usize] += 1;
                lives.insert(local, Life { block, start, result, end: start });
            }
        }
    }
    lives.retain(|local, _| assignments[local.index as usize] == 1);

    let mut note_read = |value: &Value, block: usize, position: usize| {
        let Value::Local(local) = value else { return };
        match lives.get_mut(local) {
            Some(life)
                if life.block == block && (life.start + 1..life.start + LONGEST_ROW).contains(&position) =>
            {
                life.end = position;
            }
            _ => _ = lives.remove(local),
        }
    };
    for (index, block) in function.blocks.iter().enumerate() {
        for (position, statement) in block.statements.iter().enumerate() {
            statement.walk(&mut |value| note_read(value, index, position));
        }
        block.terminator.walk(&mut |value| note_read(value, index, usize::MAX));
    }
    lives
}

struct Table {
    /// The position of its first statement in the block.
    start: usize,
    row_length: usize,
    row_count: usize,
}

fn find_tables(statements: &[Statement], lives: &Lives) -> Vec<Table> {
    if statements.len() < FEWEST_ROWS {
        return Vec::new();
    }
    // A row can start or end only where none of its own locals is live.
    let mut is_boundary = vec![true; statements.len() + 1];
    for life in statements.iter().flat_map(Statement::assigned).filter_map(|local| lives.get(local)) {
        is_boundary[life.start + 1..life.end + 1].fill(false);
    }
    let shapes: Vec<Statement> = statements
        .iter()
        .enumerate()
        .map(|(position, statement)| shape_of(statement, position, lives))
        .collect();
    let rows_from = |start: usize, row_length: usize| {
        let rows = shapes[start..].chunks_exact(row_length).zip(1..);
        rows.take_while(|&(row, count)| {
            is_boundary[start + count * row_length] && *row == shapes[start..start + row_length]
        })
        .count()
    };

    let (mut tables, mut start) = (Vec::new(), 0);
    while start + FEWEST_ROWS <= statements.len() {
        let longest =
            if is_boundary[start] { LONGEST_ROW.min((statements.len() - start) / FEWEST_ROWS) } else { 0 };
        let mut candidates = (1..=longest).map(|row_length| Table {
            start,
            row_length,
            row_count: rows_from(start, row_length),
        });
        match candidates.find(|table| table.row_count >= FEWEST_ROWS) {
            Some(table) => {
                start += table.row_length * table.row_count;
                tables.push(table);
            }
            None => start += 1,
        }
    }
    tables
}

/// What all rows have in common: the statement with its constants blanked, and with a row's own
/// locals named by how far back they are assigned.
fn shape_of(statement: &Statement, position: usize, lives: &Lives) -> Statement {
    const FIRST_RELATIVE: u32 = 1 << 31;
    let mut shape = statement.kind.clone().at(Span::NONE);
    shape.walk_mut(&mut |value| match *value {
        Value::Local(local) => {
            if let Some(life) = lives.get(&local) {
                let name = life.result * LONGEST_ROW + (position - life.start);
                *value = Local { index: FIRST_RELATIVE + name as u32, ty: local.ty }.into();
            }
        }
        Value::Offset(base, _) => *value = Value::Offset(base, 0),
        _ if can_be_cell(value) => *value = Value::Constant(value.ty(), 0),
        _ => {}
    });
    for local in shape.assigned_mut().iter_mut().filter(|local| lives.contains_key(local)) {
        local.index = FIRST_RELATIVE;
    }
    shape
}

/// Whether a value can differ between rows, because static data can hold what differs.
fn can_be_cell(value: &Value) -> bool {
    matches!(value, Value::Offset(..)) || (value.is_fixed() && !matches!(value, Value::StackSlot(_)))
}

/// Emits the first of the rows in a loop, in which the constants that vary come from a table.
fn emit_loop(builder: &mut Builder, table: &Table, mut rows: Vec<Statement>, data: &mut Vec<DataDefinition>) {
    let mut cells = Vec::new();
    for statement in &mut rows {
        statement.walk_mut(&mut |value| {
            if can_be_cell(value) {
                cells.push(value.clone());
            }
        });
    }
    // The loop stands for all the rows.
    let (first, last) = (rows[0].span, rows[rows.len() - 1].span);
    builder.span = Span::new(first.start.min(last.start), first.end.max(last.end));
    let column_count = cells.len() / table.row_count;
    let row = builder.local("row".into(), Type::I64, true);
    let mut columns = (0..column_count).map(|column| {
        let symbol = format!("column{}_{}", data.len(), builder.prototype.symbol);
        read_column(cells[column..].iter().step_by(column_count).collect(), row, &symbol, data)
    });
    rows.truncate(table.row_length);
    for statement in &mut rows {
        statement.walk_mut(&mut |value| {
            if can_be_cell(value) {
                *value = columns.next().unwrap_or_else(|| unreachable!("a row has more cells than columns"));
            }
        });
    }

    let [body, done] = ["table", "done"].map(|purpose| builder.block(purpose));
    builder.assign(row, Value::long(0));
    builder.enter(body);
    for statement in rows {
        builder.emit(statement.kind);
    }
    builder.assign(row, Value::Local(row).binary(BinaryOp::Add, Value::long(1)));
    builder.branch(Value::Local(row).compare(BinaryOp::Less, table.row_count as i128), body, done);
    builder.enter(done);
}

/// The value that is `cells[row]`. It needs data only if the cells neither stay the same nor count.
fn read_column(cells: Vec<&Value>, row: Local, symbol: &str, data: &mut Vec<DataDefinition>) -> Value {
    let (first, ty) = (cells[0], cells[0].ty());
    if cells.iter().all(|&cell| cell == first) {
        return first.clone();
    }
    let content: Vec<Value> = cells.into_iter().map(as_word).collect();
    let word = if let Some((start, step)) = progression(&content) {
        let steps = Value::Local(row).binary(BinaryOp::Multiply, Value::long(step));
        steps.binary(BinaryOp::Add, Value::long(start))
    } else {
        let column = Data { symbol: symbol.into(), words: content.len() as u32 };
        let word_type = content[0].ty();
        data.push(DataDefinition { data: column, content, is_shared: false });
        Place::At(Value::Data(column).advance(row.into(), WORD_SIZE), word_type).load()
    };
    match *first {
        Value::Offset(base, _) => Value::Offset(base, 0).binary(BinaryOp::Add, word.convert(Type::I32)),
        _ if ty.is_real() => Value::Unary(UnaryOp::Reinterpret, Type::F64, Box::new(word)).convert(ty),
        _ => word.convert(ty),
    }
}

/// A cell as static data holds it: an address, or 64 bits.
fn as_word(cell: &Value) -> Value {
    match *cell {
        Value::Offset(_, offset) => Value::long(offset.into()),
        Value::Constant(ty, bits) if !ty.is_address() => Value::long(bits),
        _ => cell.clone(),
    }
}

/// The first of `words` and the step between them, if they are numbers that go up or down evenly.
fn progression(words: &[Value]) -> Option<(u64, u64)> {
    let [Value::Constant(Type::I64, start), Value::Constant(Type::I64, second), ..] = *words else {
        return None;
    };
    let step = second.wrapping_sub(start);
    let is_even =
        (0..).zip(words).all(|(row, word)| *word == Value::long(start.wrapping_add(step.wrapping_mul(row))));
    if is_even { Some((start, step)) } else { None }
}
