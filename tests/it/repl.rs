//! The REPL, driven by scripts and through a pseudo-terminal.

use crate::binary::{Folder, Run};

const OWLS: &str = "\
# Declare
Start = s
Semantics = <sem>

# Grammar
Rule clause
s -> np vp
  <s sem> = <vp sem>
  <vp subject> = <np>

np -> np_1 \"and\" np_2
  <np> = [number: plural, sem: [<np_1 sem>, <np_2 sem>]]

# Lexicon
owls   np !Name(owl, plural)
梟     np !Name(フクロウ, singular)
Zoé    np !Name('Zoé', singular)
hoot   vp !Verb(hoot, plural)
hoots  vp !Verb(hoot, singular)

# Define
Name(<* sem>, <* number>)
Verb(Relation, <* subject number>)
  <* sem> = [rel: Relation, agent: <* subject sem>]
";

fn script(folder: &Folder, lines: &str) -> Run {
    folder.feed(&["-g", "grammar.ud"], lines)
}

#[test]
fn a_script_steps_through_readings_and_looks_inside() {
    let lines =
        "owls and 梟 and Zoé hoot\n:n\n:tree\n:show 2 <sem>\n:show vp\n:meaning\n:p\n:chart np\n:chart 1\n:why\n";
    let run = script(&Folder::with_grammar(OWLS), lines);
    assert_eq!((run.code, run.stderr.as_str()), (0, ""));
    insta::assert_snapshot!(run.stdout);
}

#[test]
fn a_script_inspects_the_grammar() {
    let lines = "Zoé hoot\n:trace clause\n:lookup hoots\n:forms hoot\n:expand !Name\n\
                 :unify [a: #1, b: #1] = [b: x/y]\n:unify [a: [b: 1]] = [a: [b: 2]]\n[rel: hoot, agent: owl]\n";
    let run = script(&Folder::with_grammar(OWLS), lines);
    assert_eq!((run.code, run.stderr.as_str()), (1, ""));
    insta::assert_snapshot!(run.stdout);
}

#[test]
fn wrong_commands_are_reported_and_the_script_goes_on() {
    let lines = ":next\n:tre3\n:max 0\n:start vq\n:load absent\nowls hoot\n:reading 9\n:show 99\n:show <sem x>\n\
                 :export tree x.png\n:trace y\n:expand Vreb\n:unify a\n:prefer <\n:add x.txt\n:quit\nowls hoot\n";
    let run = script(&Folder::with_grammar(OWLS), lines);
    assert_eq!((run.code, run.stdout.matches("Reading 1").count()), (1, 1));
    insta::assert_snapshot!(run.stderr);
}

fn listed(folder: &Folder, command: &str) -> Vec<String> {
    script(folder, command).stdout.lines().skip(1).map(str::to_owned).collect()
}

#[test]
fn sentences_are_listed_shortest_first_with_features_respected() {
    let mut sentences = listed(&Folder::with_grammar(OWLS), ":sentences 13");
    let lengths: Vec<usize> = sentences.iter().map(|sentence| sentence.split(' ').count()).collect();
    assert_eq!(lengths, [2, 2, 2, 4, 4, 4, 4, 4, 4, 4, 4, 4, 6]);
    sentences[..3].sort();
    assert_eq!(sentences[..3], ["Zoé hoots", "owls hoot", "梟 hoots"]);
}

#[test]
fn random_sentences_follow_their_seed_and_agree() {
    let folder = Folder::with_grammar(OWLS);
    let sentences = listed(&folder, ":random 8 1");
    assert_eq!(sentences.len(), 8);
    assert!(sentences.iter().filter(|sentence| sentence.contains(" and ")).all(|sentence| sentence.ends_with(" hoot")));
    assert_eq!(sentences, listed(&folder, ":random 8 1"));
    assert_ne!(sentences, listed(&folder, ":random 8 2"));
}

#[test]
fn added_sentences_join_a_suite_that_keeps_its_comments() {
    let folder = Folder::with_grammar(OWLS);
    folder.write("owls.yaml", "# Mine\nitems:\n- Zoé hoots  # first\n\ntitle: Owls\n");
    let run =
        script(&folder, "owls hoot\n:add owls.yaml\n:add owls.yaml\nowls hoots\n:add owls.yaml\n:test owls.yaml\n");
    let added = "- sentence: \"owls hoot\"\n  judgement: good\n- sentence: \"owls hoots\"\n  judgement: bad\n";
    assert_eq!(folder.read("owls.yaml"), format!("# Mine\nitems:\n- Zoé hoots  # first\n{added}\ntitle: Owls\n"));
    assert!(run.stderr.contains("has that sentence already") && run.stdout.contains("3 as expected"), "{run:?}");
}

#[test]
fn the_repl_and_parse_export_the_same_pictures() {
    let folder = Folder::with_grammar(OWLS);
    script(&folder, "Zoé hoots\n:export tree 'a tree.svg'\n:export meaning meaning.tex\n");
    let parsed = |format, part| {
        folder.run(&["parse", "-g", "grammar.ud", "--format", format, "--show", part, "Zoé hoots"]).stdout
    };
    assert!(folder.read("a tree.svg").contains("<svg") && folder.read("meaning.tex").contains("agent"));
    assert_eq!(folder.read("a tree.svg").trim_end(), parsed("svg", "tree").trim_end());
    assert_eq!(folder.read("meaning.tex").trim_end(), parsed("latex", "meaning").trim_end());
}

#[cfg(unix)]
mod terminal {
    use rexpect::session::{PtySession, spawn_command};

    use super::OWLS;
    use crate::binary::{BINARY, Folder};

    fn open(folder: &Folder, args: &[&str]) -> PtySession {
        let mut command = folder.program(BINARY);
        command.args(["-g", "grammar.ud"]).args(args).env("TERM", "xterm").env("NO_COLOR", "1");
        let mut terminal = spawn_command(command, Some(30_000)).unwrap();
        terminal.exp_string("ambigram> ").unwrap();
        terminal
    }

    /// Types keys, and waits for each text in turn and then for the prompt.
    fn exchange(terminal: &mut PtySession, keys: &str, texts: &[&str]) {
        terminal.send(keys).unwrap();
        terminal.flush().unwrap();
        for text in texts.iter().chain(&["ambigram> "]) {
            terminal.exp_string(text).unwrap();
        }
    }

    #[test]
    fn tab_completes_and_the_history_outlasts_the_process() {
        let folder = Folder::with_grammar(OWLS);
        let mut terminal = open(&folder, &[]);
        exchange(&mut terminal, ":expa\t Ve\t\r", &["1 solution"]);
        exchange(&mut terminal, ":load gram\t\r", &["Loaded grammar.ud"]);
        exchange(&mut terminal, "ow\t hoot\r", &["Reading 1 of 1"]);
        terminal.send_control('d').unwrap();
        terminal.exp_eof().unwrap();
        exchange(&mut open(&folder, &[]), "\x1b[A\r", &["meaning: [agent: owl"]);
    }

    #[test]
    fn changed_files_are_reloaded_and_a_faulty_one_leaves_the_grammar_alone() {
        let folder = Folder::with_grammar(OWLS);
        let mut terminal = open(&folder, &[]);
        exchange(&mut terminal, "bats hoot\r", &["not a known word"]);
        folder.write("grammar.ud", format!("{OWLS}# Lexicon\nbats np !Name(bat, plural)\n"));
        exchange(&mut terminal, ":reading\r", &["Reloaded", "agent: bat"]);
        folder.write("grammar.ud", format!("{OWLS}# Lexicon\nbats np !Nmae\n"));
        exchange(&mut terminal, "bats hoot\r", &["Nmae", "last good grammar", "agent: bat"]);
    }

    #[test]
    fn ctrl_c_stops_a_search_and_keeps_the_repl() {
        let folder = Folder::with_grammar("# Declare\nStart = s\n# Grammar\ns -> s_1 s_2\n# Lexicon\na s\n");
        let mut terminal = open(&folder, &["--timeout", "600"]);
        exchange(&mut terminal, &format!("{}\r", "a ".repeat(25)), &["Reading 1"]);
        // Stepping this far takes days. The line end is echoed once the editor has given the terminal back.
        terminal.send(":reading 999999999999\r").unwrap();
        terminal.flush().unwrap();
        terminal.exp_string("999999999999").unwrap();
        terminal.exp_string("\n").unwrap();
        std::thread::sleep(std::time::Duration::from_millis(500));
        exchange(&mut terminal, "\x03", &["Interrupted."]);
        exchange(&mut terminal, "a a\r", &["Reading 1 of 1"]);
    }
}
