//! Which item each thread is working on, so that an internal error can name it.
//!
//! A panic hook runs before the stack unwinds, so it still sees the item of the innermost query.

use std::cell::RefCell;

use crate::db::{Db, Item};
use crate::model::name::Name;

thread_local! {
    /// The items that this thread has begun and not finished, innermost last.
    static OPEN_ITEMS: RefCell<Vec<ItemLabel>> = const { RefCell::new(Vec::new()) };
}

/// How a person knows an item. It is fixed when the item is made, so reading it adds no dependency.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct ItemLabel {
    /// The item's text up to the end of its name, as in `func main`.
    pub(super) first_words: Name,
    pub(super) path: Name,
}

/// While this is alive, [`current_item`] names its item.
#[must_use = "the item is forgotten as soon as this is dropped"]
pub struct ItemGuard(());

pub fn working_on(db: &dyn Db, item: Item<'_>) -> ItemGuard {
    let label = item.label(db);
    OPEN_ITEMS.with_borrow_mut(|items| items.push(label));
    ItemGuard(())
}

impl Drop for ItemGuard {
    fn drop(&mut self) {
        OPEN_ITEMS.with_borrow_mut(Vec::pop);
    }
}

/// The innermost item that this thread is working on, as in "`func main` in main.go".
pub fn current_item() -> Option<String> {
    // A thread that is ending has no list any more.
    let label = OPEN_ITEMS.try_with(|items| items.borrow().last().copied()).ok()??;
    Some(format!("`{}` in {}", label.first_words, label.path))
}
