//! Sorts the words of a `.ud` file by their role, without reading its structure. It never fails, so it serves text that
//! is being typed, and it covers every section alike.

use super::lexical::{is_capitalised, is_letter, quotation_length, word_length};

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Role {
    Comment,
    /// The name of a section.
    Header,
    Keyword,
    /// The name after `Rule` or `Tree`.
    Title,
    /// The name of an abstraction, in the head of a clause.
    Definition,
    Call,
    Variable,
    Attribute,
    Atom,
    Headword,
    /// Text in double quotes.
    Text,
    /// The name after `$`.
    Slot,
    /// A word in the braces after an entry's category.
    Flag,
}

#[derive(Clone, Copy, Debug)]
pub(crate) struct Token<'t> {
    pub role: Role,
    pub text: &'t str,
    /// In bytes from the start of the file.
    pub start: usize,
    pub section: &'t str,
    /// It is the first of its item.
    pub leads: bool,
    /// What it is a value of: an attribute and 0, or an abstraction and the number of the argument.
    pub value_of: Option<(&'t str, usize)>,
    /// A colon after it would make an attribute of it.
    pub may_be_attribute: bool,
}

impl Token<'_> {
    pub fn end(&self) -> usize {
        self.start + self.text.len()
    }
}

#[derive(Default)]
struct Lexer<'t> {
    tokens: Vec<Token<'t>>,
    section: &'t str,
    leads: bool,
    /// The open brackets, each with what the values around it are values of.
    brackets: Vec<(char, Option<(&'t str, usize)>)>,
    value_of: Option<(&'t str, usize)>,
    /// The last sign, if no token has come since.
    sign: Option<char>,
    /// Whether a brace would open flags.
    in_head: bool,
}

pub(crate) fn tokens(text: &str) -> Vec<Token<'_>> {
    let (mut lexer, mut start) = (Lexer::default(), 0);
    for line in text.split_inclusive('\n') {
        lexer.line(line.trim_end_matches('\n'), start);
        start += line.len();
    }
    lexer.tokens
}

impl<'t> Lexer<'t> {
    fn push(&mut self, role: Role, text: &'t str, start: usize) -> usize {
        if !text.is_empty() {
            let leads = std::mem::take(&mut self.leads);
            let Lexer { section, value_of, sign, .. } = *self;
            let may_be_attribute = matches!((self.brackets.last(), sign), (Some(('[', _)), Some('[' | ',')));
            self.tokens.push(Token { role, text, start, section, leads, value_of, may_be_attribute });
            self.sign = None;
        }
        text.len()
    }

    fn line(&mut self, line: &'t str, start: usize) {
        let opens_item = !(line.is_empty() || line.starts_with([' ', '\t']) || line.starts_with("##"));
        let mut at = if opens_item { self.opening(line, start) } else { 0 };
        while at < line.len() {
            at += self.step(&line[at..], start + at, line[..at].ends_with(is_letter));
        }
    }

    /// Reads what is special at the start of an item, and returns its length.
    fn opening(&mut self, line: &'t str, start: usize) -> usize {
        (self.leads, self.value_of, self.in_head) = (true, None, self.section == "Lexicon");
        self.brackets.clear();
        let content = line.split("##").next().unwrap_or("").trim_end();
        let word = &line[..word_length(line)];
        if let Some(rest) = line.strip_prefix('#').map(str::trim_start) {
            let at = line.len() - rest.len();
            self.section = &rest[..word_length(rest)];
            return at + self.push(Role::Header, self.section, start + at);
        }
        match (self.section, word) {
            ("Lexicon", _) => {
                let quoted = line.starts_with(['"', '/']).then(|| quotation_length(line)).flatten();
                self.push(Role::Headword, &line[..quoted.or(content.find([' ', '\t'])).unwrap_or(content.len())], start)
            }
            ("Define", _) => self.push(Role::Definition, word, start),
            (_, "Rule" | "Tree") if !content[word.len()..].trim_start().starts_with("->") => {
                self.push(Role::Keyword, word, start);
                let title = content[word.len()..].trim_start();
                self.push(Role::Title, title, start + content.len() - title.len());
                content.len()
            }
            (_, "Letters") => {
                self.push(Role::Keyword, word, start);
                content.len()
            }
            ("Declare" | "Morphology" | "Orthography", _) => self.push(Role::Keyword, word, start),
            _ => 0,
        }
    }

    /// Reads one token or sign, and returns its length.
    fn step(&mut self, rest: &'t str, at: usize, after_letter: bool) -> usize {
        let first = rest.chars().next().unwrap_or(' ');
        let length = match first {
            ' ' | '\t' => return 1,
            '#' if rest.starts_with("##") => return self.push(Role::Comment, rest, at),
            '-' if rest.starts_with("->") => return 2,
            '<' if rest.starts_with("<-") => return 1,
            '"' => return self.push(Role::Text, &rest[..quotation_length(rest).unwrap_or(rest.len())], at),
            '\'' if !after_letter => quotation_length(rest).unwrap_or(0),
            _ => word_length(rest),
        };
        if length == 0 {
            self.punctuation(first);
            return first.len_utf8();
        }
        let (word, after) = rest.split_at(length);
        let role = self.role(word, after.trim_start());
        self.push(role, word, at);
        match role {
            Role::Attribute => self.value_of = Some((word, 0)),
            Role::Call | Role::Keyword => self.value_of = None,
            _ => {}
        }
        length
    }

    fn role(&self, word: &str, after: &str) -> Role {
        match (self.sign, self.brackets.last().map(|bracket| bracket.0)) {
            (Some('!'), _) => Role::Call,
            (Some('$'), _) => Role::Slot,
            (Some('<' | '#'), _) => Role::Variable,
            (_, Some('{')) if self.in_head => Role::Flag,
            _ if is_capitalised(word) => Role::Variable,
            (_, Some('<')) => Role::Attribute,
            (_, Some('[')) if after.starts_with(':') => Role::Attribute,
            (_, None) if matches!(word, "not" | "exists" | "cost") && self.sign != Some('=') => Role::Keyword,
            _ => Role::Atom,
        }
    }

    fn punctuation(&mut self, sign: char) {
        match sign {
            '(' | '[' | '{' | '<' => {
                self.brackets.push((sign, self.value_of));
                let name = self.tokens.last().filter(|last| matches!(last.role, Role::Call | Role::Definition));
                if let Some(name) = name.filter(|_| sign == '(' && self.sign.is_none()) {
                    self.value_of = Some((name.text, 1));
                    self.brackets.last_mut().into_iter().for_each(|bracket| bracket.1 = None);
                }
            }
            // What follows a path is a value of its last attribute.
            '>' => {
                let outer = self.brackets.pop_if(|bracket| bracket.0 == '<').filter(|_| !self.brackets.is_empty());
                self.value_of = outer.map_or(self.value_of, |outer| outer.1);
            }
            ')' | ']' | '}' => self.value_of = self.brackets.pop().and_then(|bracket| bracket.1),
            ',' => match (self.brackets.last(), &mut self.value_of) {
                (Some(('(', None)), Some((_, argument @ 1..))) => *argument += 1,
                (Some(&(_, outer)), _) => self.value_of = outer,
                (None, _) => {}
            },
            _ => {}
        }
        self.in_head &= !matches!(sign, '!' | '<' | '=' | '}');
        self.sign = Some(sign);
    }
}
