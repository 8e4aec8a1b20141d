//! One unification grammar that parses, generates and translates.
