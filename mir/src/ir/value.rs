//! Values and places: the parts of MIR that compute without effects.

use internment::Intern;

use super::{Data, Global, Prototype, Record, Region, Symbol, Type};

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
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
    Data(Data),
    /// The address of one of the function's stack slots.
    StackSlot(u32),
    SizeOf(Intern<Record>),
    /// This much more than the symbol holds in the table of relocations. It is how code refers to what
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
    /// A scalar of this type at this address.
    At(Value, Type),
    /// A field of the record at `base`, or with an index, of that one in an array of them.
    Field {
        base: Value,
        index: Option<Value>,
        record: Intern<Record>,
        field: usize,
    },
}

/// Two places can overlap only if they are in one region, and their types are of one of these classes.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum AliasClass {
    Byte,
    Short,
    Integer,
    Long,
    Real,
    Address,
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
/// width, which in arithmetic is at least 32. Reals have no `Remainder`, and only `NotEqual` holds of a NaN.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum BinaryOp {
    Add,
    Subtract,
    Multiply,
    Divide,
    Remainder,
    And,
    Or,
    Xor,
    /// Moves an address on by an `I64` number of steps, each of this many bytes.
    Advance(u32),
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
            Self::Add | Self::Advance(_) => "+",
            Self::Subtract => "-",
            Self::Multiply => "*",
            Self::Divide => "/",
            Self::Remainder => "%",
            Self::And => "&",
            Self::Or => "|",
            Self::Xor => "^",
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
            Type::I8 => (bits as i8).into(),
            Type::I16 => (bits as i16).into(),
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

    /// A length, an index or another small number, as the runtime takes it.
    pub fn count(number: usize) -> Value {
        Value::int(Type::I32, number as i128)
    }

    pub fn long(number: u64) -> Value {
        Value::Constant(Type::I64, number)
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
            Value::Bytes(_) | Value::Tag(_) | Value::Address(_) | Value::Data(_) | Value::StackSlot(_) => {
                Type::Ptr
            }
            Value::Code(_) => Type::Code,
            Value::SizeOf(_) => Type::U32,
            Value::Offset(..) => Type::I32,
            Value::Local(local) => local.ty,
            Value::Load(place) => place.ty(),
        }
    }

    /// Whether it is a constant, or an address outside the heap that never changes.
    pub fn is_fixed(&self) -> bool {
        use Value::*;
        matches!(self, Constant(..) | Bytes(_) | Tag(_) | Code(_) | Address(_) | Data(_) | StackSlot(_))
    }

    /// Whether it is the same wherever and whenever the function evaluates it, and takes no work to find.
    pub fn is_invariant(&self) -> bool {
        self.is_fixed() || matches!(self, Value::SizeOf(_) | Value::Offset(..))
    }

    /// Whether, as the divisor of a real, it might be zero.
    ///
    /// LLVM would work out a division by zero while it compiles, if it could, and the NaNs that it makes
    /// have another sign than those of the processor. So back ends hide such a zero from it.
    pub fn may_be_real_zero(&self) -> bool {
        match *self {
            Value::Constant(ty, bits) => ty.is_real() && f64::from_bits(bits) == 0.0,
            _ => self.ty().is_real(),
        }
    }

    pub fn reads(&self, local: Local) -> bool {
        let mut is_read = false;
        self.walk(&mut |value| is_read |= *value == Value::Local(local));
        is_read
    }

    pub fn as_integer(&self) -> Option<i128> {
        match *self {
            Value::Constant(ty, bits) if !ty.is_real() => Some(ty.integer(bits)),
            _ => None,
        }
    }

    pub fn as_local(&self) -> Option<Local> {
        match *self {
            Value::Local(local) => Some(local),
            _ => None,
        }
    }

    pub fn unary(self, operator: UnaryOp) -> Value {
        Value::Unary(operator, self.ty(), Box::new(self))
    }

    pub fn binary(self, operator: BinaryOp, right: Value) -> Value {
        Value::Binary(operator, self.ty(), Box::new([self, right]))
    }

    /// Compares with an integer, or with null, in the value's own type.
    pub fn compare(self, operator: BinaryOp, number: i128) -> Value {
        let right = Value::int(self.ty(), number);
        self.binary(operator, right)
    }

    /// The address `count` elements of `size` bytes after this one.
    pub fn advance(self, count: Value, size: u64) -> Value {
        match count.as_integer().map(|count| count * i128::from(size)) {
            _ if size == 0 => self,
            Some(bytes @ 0..=0xFFFF_FFFF) => self.offset(bytes as u64),
            _ => self.binary(BinaryOp::Advance(size as u32), count.convert(Type::I64)),
        }
    }

    /// The address `bytes` after this one.
    pub fn offset(self, bytes: u64) -> Value {
        match self {
            _ if bytes == 0 => self,
            Value::Binary(BinaryOp::Advance(1), ty, operands) => match *operands {
                [base, Value::Constant(_, earlier)] => base.offset(bytes.wrapping_add(earlier)),
                operands => Value::Binary(BinaryOp::Advance(1), ty, Box::new(operands))
                    .binary(BinaryOp::Advance(1), Value::long(bytes)),
            },
            _ => self.binary(BinaryOp::Advance(1), Value::long(bytes)),
        }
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
            Value::Binary(_, _, operands) => {
                operands[0].walk(visit);
                operands[1].walk(visit);
            }
            _ => {}
        }
    }

    /// Calls `visit` on every value inside this one, and then on this one.
    pub fn walk_mut(&mut self, visit: &mut impl FnMut(&mut Value)) {
        match self {
            Value::Load(place) => place.walk_mut(visit),
            Value::Unary(_, _, operand) => operand.walk_mut(visit),
            Value::Binary(_, _, operands) => {
                operands[0].walk_mut(visit);
                operands[1].walk_mut(visit);
            }
            _ => {}
        }
        visit(self);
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

    pub fn named_field(base: Value, index: Option<Value>, record: Intern<Record>, name: &str) -> Place {
        let Some(field) = record.fields.iter().position(|(each, _)| each == name) else {
            unreachable!("the record {} has no field `{name}`", record.symbol)
        };
        Place::Field { base, index, record, field }
    }

    pub fn load(self) -> Value {
        Value::Load(Box::new(self))
    }

    pub fn ty(&self) -> Type {
        match self {
            Place::Global(global) => global.ty,
            Place::At(_, ty) => *ty,
            Place::Field { record, field, .. } => record.fields[*field].1,
        }
    }

    pub fn alias_class(&self) -> AliasClass {
        match self.ty() {
            Type::Bool | Type::I8 | Type::U8 => AliasClass::Byte,
            Type::I16 | Type::U16 => AliasClass::Short,
            Type::I32 | Type::U32 => AliasClass::Integer,
            Type::I64 | Type::U64 | Type::Word => AliasClass::Long,
            Type::F32 | Type::F64 => AliasClass::Real,
            Type::Ptr | Type::Code => AliasClass::Address,
        }
    }

    pub fn may_overlap(&self, other: &Place) -> bool {
        self.region() == other.region() && self.alias_class() == other.alias_class()
    }

    pub fn region(&self) -> Region {
        match self {
            Place::Global(_) => Region::Global,
            Place::At(..) => Region::Addressed,
            Place::Field { record, .. } => record.region,
        }
    }

    pub fn walk(&self, visit: &mut impl FnMut(&Value)) {
        match self {
            Place::Global(_) => {}
            Place::At(address, _) => address.walk(visit),
            Place::Field { base, index, .. } => {
                base.walk(visit);
                if let Some(index) = index {
                    index.walk(visit);
                }
            }
        }
    }

    pub fn walk_mut(&mut self, visit: &mut impl FnMut(&mut Value)) {
        match self {
            Place::Global(_) => {}
            Place::At(address, _) => address.walk_mut(visit),
            Place::Field { base, index, .. } => {
                base.walk_mut(visit);
                if let Some(index) = index {
                    index.walk_mut(visit);
                }
            }
        }
    }
}
