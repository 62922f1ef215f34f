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

#[cfg_attr(debug_assertions, track_caller)]
pub fn working_on(db: &dyn Db, item: Item<'_>) -> ItemGuard {
    let label = item.label(db);
    OPEN_ITEMS.with_borrow_mut(|items| items.push(label));
    let guard = ItemGuard(());
    #[cfg(debug_assertions)]
    panic_if_asked(label);
    guard
}

/// Lets a test provoke an internal error in a debug build. Work on an item panics if the item's first words
/// contain `FRONT_PANIC_AT`, and the path of the query's source file starts with `FRONT_PANIC_IN`, if that is set.
#[cfg(debug_assertions)]
#[track_caller]
fn panic_if_asked(label: ItemLabel) {
    static WORDS: std::sync::LazyLock<Option<String>> =
        std::sync::LazyLock::new(|| std::env::var("FRONT_PANIC_AT").ok());
    let Some(words) = &*WORDS else { return };
    let folder = std::env::var("FRONT_PANIC_IN").unwrap_or_default();
    if label.first_words.contains(words.as_str())
        && std::panic::Location::caller().file().starts_with(&folder)
    {
        panic!("`FRONT_PANIC_AT` asks for a panic");
    }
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
