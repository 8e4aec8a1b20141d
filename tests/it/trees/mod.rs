//! Tree grammars: the notation, parsing and generating with adjunction, and derivations by hand.

mod brute_force;
mod by_hand;
mod laws;
mod notation;
mod why;
