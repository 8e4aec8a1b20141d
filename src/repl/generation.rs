//! The commands that give sentences.

use super::session::{Reply, Session, positive};
use crate::cli::options::check;
use crate::explain::{self, Order};
use crate::{Generator, Options, Status, Structure};

impl Session {
    pub(super) fn generate(&mut self, typed: &str) -> Reply {
        let meaning: Structure = match self.last_input.clone() {
            _ if !typed.is_empty() => typed.parse().map_err(|fault| format!("{fault}"))?,
            Some((last, true)) => last.parse().map_err(|fault| format!("{fault}"))?,
            _ => self.current()?.reading.semantics.clone(),
        };
        if !typed.is_empty() {
            self.last_input = Some((typed.to_owned(), true));
        }
        let generation = Generator::new(&self.grammar).generate(&meaning, &self.options);
        match generation.status {
            Status::Ok => {}
            Status::Limit(message) | Status::Error(message) => return Err(message),
            _ => {
                self.all_went_well = false;
                return Ok(self.draw(&explain::meaning(&self.grammar, &meaning, &self.options).points));
            }
        }
        let mut lines = generation.sentences;
        lines.extend(
            generation.dropped.iter().map(|check| self.style.faint(&format!("(dropped the preference {check})"))),
        );
        lines.extend(generation.more.then(|| self.style.faint("(there are more; :max lists more)")));
        Ok(lines.join("\n"))
    }

    pub(super) fn prefer(&mut self, text: &str) -> Reply {
        amend(&mut self.options.prefer, text, "Preferred")
    }

    pub(super) fn require(&mut self, text: &str) -> Reply {
        amend(&mut self.options.require, text, "Required")
    }

    pub(super) fn sentences(&mut self, count: &str) -> Reply {
        self.list(count, Order::ShortestFirst)
    }

    pub(super) fn random(&mut self, argument: &str) -> Reply {
        let (count, seed) = argument.split_once(' ').unwrap_or((argument, ""));
        let seed = if seed.is_empty() { fastrand::u64(..) } else { positive(seed.trim())? as u64 };
        self.list(count, Order::Random(seed))
    }

    fn list(&mut self, count: &str, order: Order) -> Reply {
        let max = if count.is_empty() { self.options.max } else { positive(count)? };
        let (mut lines, is_cut_short) =
            explain::list_sentences(&self.grammar, order, &Options { max, ..self.options.clone() });
        self.all_went_well &= !lines.is_empty();
        if is_cut_short {
            lines.push(self.style.faint("(the search stopped here; there may be more)"));
        } else if lines.len() < max {
            lines.push(self.style.faint(&format!("(no others of up to {} words were found)", explain::LONGEST_LISTED)));
        }
        if matches!(order, Order::ShortestFirst) && explain::is_sampled(&self.grammar) {
            lines.push(self.style.faint("(from a sample of the dictionary)"));
        }
        Ok(lines.join("\n"))
    }
}

fn amend(checks: &mut Vec<String>, text: &str, heading: &str) -> Reply {
    if text.is_empty() {
        checks.clear();
        return Ok(format!("{heading}: nothing"));
    }
    checks.push(check(text)?);
    Ok(format!("{heading}: {}", checks.join(", ")))
}
