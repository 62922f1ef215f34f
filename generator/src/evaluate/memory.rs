//! Memory: a row of objects, which are never freed. Every variable is one.
//!
//! Go does not say how much room `append` leaves, so a second `append` may or may not move the array.
//! Here it always does, and the old array and the new become *twins*, which might have been one. A store
//! to an element of either makes that element `Unknown` in the other, and to read it is to be rejected.

use super::value::{Address, Value};
use super::{Rejection, Step, reject};

#[derive(Default)]
pub struct Memory<'a> {
    objects: Vec<Object<'a>>,
    /// Each is a set of twins.
    families: Vec<Vec<usize>>,
}

struct Object<'a> {
    value: Value<'a>,
    /// Only an array that `append` made has one.
    family: Option<usize>,
}

impl<'a> Memory<'a> {
    pub fn allocate(&mut self, value: Value<'a>) -> Address {
        self.objects.push(Object { value, family: None });
        Address { object: self.objects.len() - 1, path: Vec::new() }
    }

    /// Allocates an array that may have room for more than these items.
    pub fn allocate_with_room(&mut self, items: Vec<Value<'a>>) -> Address {
        self.families.push(Vec::new());
        self.allocate_in_family(Value::Items(items), self.families.len() - 1)
    }

    /// A twin of the array, unless its capacity is known.
    pub fn twin(&mut self, array: &Address) -> Option<Address> {
        let object = self.objects.get(array.object)?;
        // An array with a path lies inside an element, and has the length of its type.
        if !array.path.is_empty() {
            return None;
        }
        let family = object.family?;
        Some(self.allocate_in_family(object.value.clone(), family))
    }

    fn allocate_in_family(&mut self, array: Value<'a>, family: usize) -> Address {
        let address = self.allocate(array);
        self.objects[address.object].family = Some(family);
        self.families[family].push(address.object);
        address
    }

    pub fn at(&mut self, address: &Address) -> Step<&mut Value<'a>> {
        let mut value = &mut self.objects[address.object].value;
        for &index in &address.path {
            value = &mut value.parts()?[index];
        }
        Ok(value)
    }

    pub fn load(&mut self, address: &Address) -> Step<Value<'a>> {
        match self.at(address)? {
            Value::Unknown => reject(Rejection::Capacity),
            value => Ok(value.clone()),
        }
    }

    pub fn store(&mut self, address: &Address, value: Value<'a>) -> Step<()> {
        *self.at(address)? = value;
        let Some(family) = self.objects[address.object].family else { return Ok(()) };
        for &twin in &self.families[family] {
            if twin != address.object
                && let Some(element) = self.objects[twin].value.parts()?.get_mut(address.path[0])
            {
                *element = Value::Unknown;
            }
        }
        Ok(())
    }

    pub fn entries(&mut self, map: &Address) -> Step<&mut Vec<(Value<'a>, Value<'a>)>> {
        let Value::Entries(entries) = self.at(map)? else { unreachable!("the object is not a map") };
        Ok(entries)
    }

    pub fn lookup(&mut self, map: &Address, key: &Value<'a>) -> Step<Option<Value<'a>>> {
        let entry = self.entries(map)?.iter().find(|(each, _)| each == key);
        Ok(entry.map(|(_, value)| value.clone()))
    }

    pub fn insert(&mut self, map: &Address, key: Value<'a>, value: Value<'a>) -> Step<()> {
        let entries = self.entries(map)?;
        entries.retain(|(each, _)| *each != key);
        entries.push((key, value));
        Ok(())
    }
}
