//! What one item may know of another. It holds no position and no body, so editing a body leaves it equal.
//!
//! This is the checker's one recursion: working it out checks a part of the item, which asks it of others.

use crate::db::current_item::working_on;
use crate::db::stack::with_room;
use crate::db::{Db, Item};
use crate::model::ty::Ty;
use crate::typing::go::constants::Constant;

/// What an item offers to the others.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) enum Declared {
    /// Its error has been reported.
    Broken,
    /// Its declaration refers to itself, as in `const a = a`.
    Cyclic,
    Constant(Constant, Ty),
    Variable(Ty),
    /// A method's receiver is its first parameter.
    Function(Ty),
    /// What an alias stands for, or the underlying type of a new one.
    Type(Ty),
    /// A function or a type as above, with a constraint for each of its type parameters. A method has those of its
    /// receiver first, for which any type will do here.
    Generic(Ty, Box<[Ty]>),
}

impl Declared {
    pub fn ty(&self) -> Ty {
        match *self {
            Declared::Constant(_, ty)
            | Declared::Variable(ty)
            | Declared::Function(ty)
            | Declared::Type(ty)
            | Declared::Generic(ty, _) => ty,
            Declared::Broken | Declared::Cyclic => Ty::Error,
        }
    }
}

#[salsa::tracked(cycle_result = cyclic)]
pub(crate) fn declared<'db>(db: &'db dyn Db, item: Item<'db>) -> Declared {
    let _guard = working_on(db, item);
    with_room(|| Declared::by(db, item))
}

fn cyclic<'db>(_: &'db dyn Db, _: salsa::Id, _: Item<'db>) -> Declared {
    Declared::Cyclic
}
