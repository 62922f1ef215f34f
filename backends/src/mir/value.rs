//! Values and places: the parts of MIR that compute without effects.

use internment::Intern;

use super::{Global, Prototype, Record, Region, Symbol, Type};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Local {
    pub index: u32,
    pub ty: Type,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Value {
    /// An integer's bits in its own width, a real's bits as an `F64`, or 0 for a null address.
    Constant(Type, u64),
    /// The address of these bytes, followed by a zero.
    Bytes(Box<[u8]>),
    /// The address of a constant object that holds nothing but this `I32`.
    Tag(u32),
    Code(Intern<Prototype>),
    Address(Global),
    SizeOf(Intern<Record>),
    /// This much more than the symbol holds in the table of bases. It is how code refers to what
    /// depends on its place in the program, such as a line number.
    Offset(Symbol, u32),
    Local(Local),
    Load(Box<Place>),
    /// The operation, the type of its result, and the operand.
    Unary(UnaryOp, Type, Box<Value>),
    /// The operation, the type of both operands, and the operands.
    Binary(BinaryOp, Type, Box<[Value; 2]>),
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Place {
    Global(Global),
    /// A field of the record at `base`, or with an index, of that one in an array of them.
    Field {
        base: Value,
        index: Option<Value>,
        record: Intern<Record>,
        field: usize,
    },
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum UnaryOp {
    Not,
    /// Of a real.
    Negate,
    Abs,
    Floor,
    Sqrt,
    /// An integer is extended by its own signedness or cut. A real that becomes an integer is
    /// truncated and saturates, and NaN gives 0. A `Ptr` converts to and from a `Word`.
    Convert,
    /// The same bits, between an integer and a real of one width.
    Reinterpret,
}

/// Integer arithmetic wraps. A divisor is never 0, nor -1 when signed; a shift count is below the
/// width. Reals have no `Remainder`, and only `NotEqual` holds of a NaN.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum BinaryOp {
    Add,
    Subtract,
    Multiply,
    Divide,
    Remainder,
    And,
    Or,
    ShiftLeft,
    ShiftRight,
    Equal,
    NotEqual,
    Less,
    LessOrEqual,
    Greater,
    GreaterOrEqual,
}

impl BinaryOp {
    pub fn compares(self) -> bool {
        use BinaryOp::*;
        matches!(self, Equal | NotEqual | Less | LessOrEqual | Greater | GreaterOrEqual)
    }

    pub fn symbol(self) -> &'static str {
        match self {
            Self::Add => "+",
            Self::Subtract => "-",
            Self::Multiply => "*",
            Self::Divide => "/",
            Self::Remainder => "%",
            Self::And => "&",
            Self::Or => "|",
            Self::ShiftLeft => "<<",
            Self::ShiftRight => ">>",
            Self::Equal => "==",
            Self::NotEqual => "!=",
            Self::Less => "<",
            Self::LessOrEqual => "<=",
            Self::Greater => ">",
            Self::GreaterOrEqual => ">=",
        }
    }
}

impl Type {
    /// The number that the bits of an integer of this type stand for.
    pub fn integer(self, bits: u64) -> i128 {
        match self {
            Type::I32 => (bits as i32).into(),
            Type::I64 => (bits as i64).into(),
            _ => bits.into(),
        }
    }
}

impl Value {
    pub const NULL: Value = Value::Constant(Type::Ptr, 0);

    /// An integer, wrapped to its type.
    pub fn int(ty: Type, number: i128) -> Value {
        Value::Constant(ty, number as u64 & (u64::MAX >> (64 - ty.bits())))
    }

    pub fn text(text: &str) -> Value {
        Value::Bytes(text.as_bytes().into())
    }

    pub fn bool(value: bool) -> Value {
        Value::Constant(Type::Bool, value.into())
    }

    pub fn ty(&self) -> Type {
        match self {
            Value::Binary(operator, ..) if operator.compares() => Type::Bool,
            Value::Constant(ty, _) | Value::Unary(_, ty, _) | Value::Binary(_, ty, _) => *ty,
            Value::Bytes(_) | Value::Tag(_) | Value::Address(_) => Type::Ptr,
            Value::Code(_) => Type::Code,
            Value::SizeOf(_) => Type::U32,
            Value::Offset(..) => Type::I32,
            Value::Local(local) => local.ty,
            Value::Load(place) => place.ty(),
        }
    }

    pub fn as_integer(&self) -> Option<i128> {
        match *self {
            Value::Constant(ty, bits) if !ty.is_real() => Some(ty.integer(bits)),
            _ => None,
        }
    }

    pub fn unary(self, operator: UnaryOp) -> Value {
        Value::Unary(operator, self.ty(), Box::new(self))
    }

    pub fn binary(self, operator: BinaryOp, right: Value) -> Value {
        Value::Binary(operator, self.ty(), Box::new([self, right]))
    }

    pub fn convert(self, to: Type) -> Value {
        match self.as_integer() {
            _ if self.ty() == to => self,
            Some(number) if !to.is_real() => Value::int(to, number),
            _ => Value::Unary(UnaryOp::Convert, to, Box::new(self)),
        }
    }

    /// Calls `visit` on this value and on every value inside it.
    pub fn walk(&self, visit: &mut impl FnMut(&Value)) {
        visit(self);
        match self {
            Value::Load(place) => place.walk(visit),
            Value::Unary(_, _, operand) => operand.walk(visit),
            Value::Binary(_, _, operands) => operands.iter().for_each(|operand| operand.walk(visit)),
            _ => {}
        }
    }
}

impl From<Local> for Value {
    fn from(local: Local) -> Value {
        Value::Local(local)
    }
}

impl Place {
    pub fn field(base: Value, record: Intern<Record>, field: usize) -> Place {
        Place::Field { base, index: None, record, field }
    }

    pub fn load(self) -> Value {
        Value::Load(Box::new(self))
    }

    pub fn ty(&self) -> Type {
        match self {
            Place::Global(global) => global.ty,
            Place::Field { record, field, .. } => record.fields[*field].1,
        }
    }

    pub fn region(&self) -> Region {
        match self {
            Place::Global(_) => Region::Global,
            Place::Field { record, .. } => record.region,
        }
    }

    pub fn walk(&self, visit: &mut impl FnMut(&Value)) {
        if let Place::Field { base, index, .. } = self {
            base.walk(visit);
            index.iter().for_each(|index| index.walk(visit));
        }
    }
}
