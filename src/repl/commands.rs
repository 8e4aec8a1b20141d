//! The table of commands, from which come dispatch, help and completion.

use super::session::{Reply, Session};
use crate::source::did_you_mean;

/// What a command's argument is completed from.
#[derive(Clone, Copy)]
pub(super) enum Takes {
    Other,
    Words,
    Lemmas,
    Abstractions,
    Rules,
    /// The names of trees and rules, and words.
    Pieces,
    Categories,
    Commands,
    Files,
}

pub(super) struct Command {
    pub(super) name: &'static str,
    arguments: &'static str,
    help: &'static str,
    pub(super) takes: Takes,
    run: fn(&mut Session, &str) -> Reply,
}

impl Command {
    pub(super) fn call(&self, session: &mut Session, argument: &str) -> Reply {
        let is_required =
            self.arguments.ends_with(|last| last != ']') || self.arguments.starts_with(char::is_uppercase);
        match (argument.is_empty(), self.arguments.is_empty()) {
            (true, _) if is_required => Err(format!("write :{} {}", self.name, self.arguments)),
            (false, true) => Err(format!(":{} takes no argument", self.name)),
            _ => (self.run)(session, argument),
        }
    }
}

const fn command(
    name: &'static str,
    arguments: &'static str,
    takes: Takes,
    run: fn(&mut Session, &str) -> Reply,
    help: &'static str,
) -> Command {
    Command { name, arguments, help, takes, run }
}

/// An abbreviation means the first command that it begins.
#[rustfmt::skip]
pub(super) const COMMANDS: &[Command] = &[
    command("next", "", Takes::Other, Session::next, "go to the next reading"),
    command("previous", "", Takes::Other, Session::previous, "go to the reading before"),
    command("reading", "[N]", Takes::Other, Session::reading, "go to a reading, or show this one again"),
    command("tree", "", Takes::Other, Session::tree, "draw the tree, with a number on each node"),
    command("show", "[NODE] [<PATH>]", Takes::Categories, Session::show, "draw a node's structure, or one path of it"),
    command("meaning", "", Takes::Other, Session::meaning, "draw the meaning"),
    command("export", "WHAT FILE", Takes::Files, Session::export, "save the tree, structure or meaning as .svg or .tex"),
    command("why", "[INPUT]", Takes::Words, Session::why, "explain a failure, or how the readings differ"),
    command("generate", "[MEANING]", Takes::Other, Session::generate, "generate from this reading, or a typed meaning"),
    command("translate", "TO [TEXT]", Takes::Words, Session::translate, "translate into a language, and show each stage"),
    command("prefer", "[CHECK]", Takes::Other, Session::prefer, "add a preference; alone, drop them all"),
    command("require", "[CHECK]", Takes::Other, Session::require, "add a requirement; alone, drop them all"),
    command("sentences", "[N]", Takes::Other, Session::sentences, "list sentences of the grammar, shortest first"),
    command("random", "[N] [SEED]", Takes::Other, Session::random, "list sentences of the grammar at random"),
    command("lookup", "WORD", Takes::Words, Session::lookup, "show the entries of a word form"),
    command("forms", "LEMMA", Takes::Lemmas, Session::forms, "show the paradigm of a lemma"),
    command("expand", "NAME", Takes::Abstractions, Session::expand, "show what an abstraction comes to"),
    command("chart", "[FILTER | N]", Takes::Categories, Session::chart, "list the phrases found, or draw one"),
    command("trace", "RULE", Takes::Rules, Session::trace, "show what a rule did with the last sentence"),
    command("unify", "A = B", Takes::Other, Session::unify, "unify two structures"),
    command("add", "[good|bad] SUITE", Takes::Files, Session::add, "add the last sentence to a YAML suite"),
    command("test", "SUITE...", Takes::Files, Session::test, "run suites on this grammar"),
    command("derive", "[PIECE]", Takes::Pieces, Session::derive, "begin a derivation by hand; alone, draw it"),
    command("substitute", "NODE PIECE", Takes::Pieces, Session::substitute, "fill an open leaf or an anchor of the derivation"),
    command("adjoin", "NODE PIECE", Takes::Pieces, Session::adjoin, "adjoin an auxiliary tree"),
    command("feature", "NODE [<PATH>]", Takes::Other, Session::feature, "draw what a node of the derivation has so far"),
    command("undo", "", Takes::Other, Session::undo, "take back the last substitution or adjunction"),
    command("load", "[GRAMMAR...]", Takes::Files, Session::load, "load another grammar, or this one again"),
    command("start", "[NAME]", Takes::Categories, Session::set_start, "set the start; alone, restore the grammar's"),
    command("max", "[N]", Takes::Other, Session::set_max, "set how many results are listed"),
    command("timeout", "[SECONDS]", Takes::Other, Session::set_timeout, "set the time allowed for a search"),
    command("help", "[COMMAND]", Takes::Commands, help, "show this list, or one line of it"),
    command("quit", "", Takes::Other, Session::quit, "leave"),
];

pub(super) fn find(name: &str) -> Result<&'static Command, String> {
    COMMANDS.iter().find(|command| !name.is_empty() && command.name.starts_with(name)).ok_or_else(|| {
        let hint = did_you_mean(name, COMMANDS.iter().map(|command| command.name));
        format!("there is no command :{name}; {}", hint.as_deref().unwrap_or(":help lists them"))
    })
}

fn help(session: &mut Session, name: &str) -> Reply {
    let style = session.style;
    let line = |command: &Command| {
        style.wrap(&format!("{:<24}{}", format!(":{} {}", command.name, command.arguments), command.help), 24)
    };
    if !name.is_empty() {
        return find(name.trim_start_matches(':')).map(line);
    }
    let introduction = "Type a sentence to parse it, or a meaning to generate from it. Commands may be abbreviated. \
        Tab completes, and Ctrl-C stops a search.";
    Ok(format!("{}\n\n{}", style.wrap(introduction, 0), COMMANDS.iter().map(line).collect::<Vec<_>>().join("\n")))
}
