//! Tokens that wait to be delivered. Without the standard library at most 32 can.

#[cfg(not(without = "std"))]
extern crate std;

#[cfg(not(without = "std"))]
pub struct Queue<T>(std::collections::VecDeque<T>);

#[cfg(not(without = "std"))]
impl<T> Queue<T> {
    #[inline(always)]
    pub const fn new() -> Self {
        Queue(std::collections::VecDeque::new())
    }

    /// Returns whether there was room.
    pub fn try_push(&mut self, item: T) -> bool {
        self.0.push_back(item);
        true
    }

    pub fn pop(&mut self) -> Option<T> {
        self.0.pop_front()
    }

    pub fn front(&self) -> Option<&T> {
        self.0.front()
    }

    pub fn iter(&self) -> impl Iterator<Item = &T> {
        #[cfg(test)]
        super::super::engine::steps::count(self.0.len());
        self.0.iter()
    }
}

/// A ring, the place of its oldest item, and its length.
#[cfg(without = "std")]
pub struct Queue<T>([Option<T>; 32], usize, usize);

#[cfg(without = "std")]
impl<T> Queue<T> {
    #[inline(always)]
    pub const fn new() -> Self {
        Queue([const { None }; 32], 0, 0)
    }

    /// Returns whether there was room.
    pub fn try_push(&mut self, item: T) -> bool {
        let Queue(ring, first, length) = self;
        let has_room = *length < ring.len();
        if has_room {
            ring[(*first + *length) % ring.len()] = Some(item);
            *length += 1;
        }
        has_room
    }

    pub fn pop(&mut self) -> Option<T> {
        let Queue(ring, first, length) = self;
        let item = ring[*first].take()?;
        (*first, *length) = ((*first + 1) % ring.len(), *length - 1);
        Some(item)
    }

    pub fn front(&self) -> Option<&T> {
        self.0[self.1].as_ref()
    }

    pub fn iter(&self) -> impl Iterator<Item = &T> {
        self.0[self.1..].iter().chain(&self.0[..self.1]).flatten()
    }
}
