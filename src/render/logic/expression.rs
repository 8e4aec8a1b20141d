//! Lambda expressions, and their beta reduction within a bound on work.

use crate::notation::nltk::formula::Operator;

/// Bound variables are numbered outwards from where they stand, so no substitution can capture one.
pub(super) enum Expression {
    Free(String),
    Bound(usize),
    /// With the name that its variable was written with.
    Binder(&'static Operator, String, Box<Expression>),
    Application(Box<[Expression; 2]>),
    Negation(Box<Expression>),
    Connective(&'static Operator, Box<[Expression; 2]>),
}

/// Reduction need not end, and a shared term may unfold to one of exponential size.
pub(super) struct Work(u32);

impl Work {
    const MAX_DEPTH: u32 = 1_000;

    pub fn new() -> Work {
        Work(1_000_000)
    }

    /// Pays for one node at this depth.
    pub fn step(&mut self, depth: u32) -> Option<u32> {
        self.0 = self.0.checked_sub(1)?;
        (depth < Work::MAX_DEPTH).then_some(depth + 1)
    }
}

/// What to put for a variable, given its number, the binders passed on the way to it, and the depth.
type Replace<'a> = &'a dyn Fn(usize, usize, u32, &mut Work) -> Option<Expression>;

impl Expression {
    /// A copy with the variables that are bound outside it replaced.
    fn copy(&self, replace: Replace<'_>, binders: usize, depth: u32, work: &mut Work) -> Option<Expression> {
        let depth = work.step(depth)?;
        let mut both = |[left, right]: &[Expression; 2]| {
            Some(Box::new([left.copy(replace, binders, depth, work)?, right.copy(replace, binders, depth, work)?]))
        };
        Some(match self {
            Expression::Free(name) => Expression::Free(name.clone()),
            &Expression::Bound(number) if number < binders => Expression::Bound(number),
            &Expression::Bound(number) => replace(number, binders, depth, work)?,
            Expression::Application(parts) => Expression::Application(both(parts)?),
            Expression::Connective(sign, parts) => Expression::Connective(sign, both(parts)?),
            Expression::Negation(body) => Expression::Negation(Box::new(body.copy(replace, binders, depth, work)?)),
            Expression::Binder(sign, name, body) => {
                Expression::Binder(sign, name.clone(), Box::new(body.copy(replace, binders + 1, depth, work)?))
            }
        })
    }

    /// The body of a lambda, with the argument in place of its variable.
    fn filled(&self, argument: &Expression, depth: u32, work: &mut Work) -> Option<Expression> {
        let replace = |number: usize, binders: usize, depth: u32, work: &mut Work| {
            if number > binders {
                return Some(Expression::Bound(number - 1));
            }
            argument.copy(&|outer, _, _, _| Some(Expression::Bound(outer + binders)), 0, depth, work)
        };
        self.copy(&replace, 0, depth, work)
    }

    /// Reduces until the outermost node stays as it is.
    fn reduce_head(mut self, depth: u32, work: &mut Work) -> Option<Expression> {
        let depth = work.step(depth)?;
        while let Expression::Application(parts) = self {
            let [function, argument] = *parts;
            match function.reduce_head(depth, work)? {
                Expression::Binder(sign, _, body) if sign.is_lambda() => self = body.filled(&argument, depth, work)?,
                stuck => return Some(Expression::Application(Box::new([stuck, argument]))),
            }
        }
        Some(self)
    }

    /// The normal form.
    pub fn reduce(self, depth: u32, work: &mut Work) -> Option<Expression> {
        let head = self.reduce_head(depth, work)?;
        let mut inner = |part: Expression| part.reduce(depth + 1, work);
        let mut both = |[left, right]: [Expression; 2]| Some(Box::new([inner(left)?, inner(right)?]));
        Some(match head {
            Expression::Application(parts) => Expression::Application(both(*parts)?),
            Expression::Connective(sign, parts) => Expression::Connective(sign, both(*parts)?),
            Expression::Negation(body) => Expression::Negation(Box::new(inner(*body)?)),
            Expression::Binder(sign, name, body) => Expression::Binder(sign, name, Box::new(inner(*body)?)),
            simple => simple,
        })
    }

    fn free_names<'a>(&'a self, names: &mut Vec<&'a str>) {
        match self {
            Expression::Free(name) => names.push(name),
            Expression::Bound(_) => {}
            Expression::Binder(_, _, body) | Expression::Negation(body) => body.free_names(names),
            Expression::Application(parts) | Expression::Connective(_, parts) => {
                parts.iter().for_each(|part| part.free_names(names));
            }
        }
    }

    /// In NLTK's notation. A variable is renamed where its name is taken.
    pub fn written(&self) -> String {
        let mut writer = Writer { free: Vec::new(), bound: Vec::new() };
        self.free_names(&mut writer.free);
        writer.write(self)
    }
}

struct Writer<'a> {
    free: Vec<&'a str>,
    bound: Vec<String>,
}

impl Writer<'_> {
    fn write(&mut self, expression: &Expression) -> String {
        match expression {
            Expression::Free(name) => name.clone(),
            Expression::Bound(number) => self.bound.iter().rev().nth(*number).cloned().unwrap_or_default(),
            Expression::Negation(body) => format!("-{}", self.write(body)),
            Expression::Connective(sign, _) => format!("({})", self.chain(sign, expression)),
            Expression::Application(_) => {
                let (mut function, mut arguments) = (expression, Vec::new());
                while let Expression::Application(parts) = function {
                    arguments.insert(0, self.write(&parts[1]));
                    function = &parts[0];
                }
                let (name, arguments) = (self.write(function), arguments.join(","));
                let is_open = matches!(function, Expression::Binder(..) | Expression::Negation(_));
                if is_open { format!("({name})({arguments})") } else { format!("{name}({arguments})") }
            }
            Expression::Binder(sign, ..) => {
                let (outer, mut body) = (self.bound.len(), expression);
                while let Expression::Binder(next, name, inner) = body
                    && next.term == sign.term
                {
                    self.bound.push(self.unused(name));
                    body = inner;
                }
                let body = self.write(body);
                let space = if sign.is_lambda() { "" } else { " " };
                format!("{}{space}{}.{body}", sign.spellings[0], self.bound.split_off(outer).join(" "))
            }
        }
    }

    /// A row of one connective, without the brackets that make no difference.
    fn chain(&mut self, sign: &Operator, expression: &Expression) -> String {
        let Expression::Connective(_, parts) = expression else { return self.write(expression) };
        let parts = parts.each_ref().map(|part| match part {
            Expression::Connective(next, _) if next.term == sign.term && matches!(sign.term, "and" | "or") => {
                self.chain(sign, part)
            }
            _ => self.write(part),
        });
        parts.join(&format!(" {} ", sign.spellings[0]))
    }

    fn unused(&self, name: &str) -> String {
        let letter = if name.starts_with(char::is_uppercase) { 'F' } else { 'z' };
        let mut names = std::iter::once(name.to_owned()).chain((1_u32..).map(|number| format!("{letter}{number}")));
        names.find(|name| !self.bound.contains(name) && !self.free.contains(&name.as_str())).unwrap_or_default()
    }
}
