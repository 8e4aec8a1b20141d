title: English meanings and paraphrases
grammar: en
round-trip: true
items:
  - phenomenon: Paraphrases that would be false or ill-formed
    good:
      - sentence: I saw her feeding the owl.
        never-generates: I saw her be feeding the owl.
      - sentence: Was anyone else around?
        never-generates: Was anyone around else?
      - sentence: Did Kim sing and did Lee dance?
        never-generates: Did Kim sing and Lee be dancing?
      - sentence: Kim owns 1,500 books.
        round-trip: false
        generates: Kim owns 1500 books.

  - phenomenon: Roles
    items:
      - sentence: Lucy lent Paul a ladder.
        generates: Lucy lent a ladder to Paul.
        never-generates: [Paul lent Lucy a ladder., Lucy lent a ladder Paul.]
      - sentence: Paul switched off the lamp.
        generates: Paul switched the lamp off.
        never-generates: Paul switched the lamp on.
      - sentence: Anna persuaded Paul to sing.
        never-generates: Paul persuaded Anna to sing.
      - sentence: It is strange that she left.
        generates: That she left is strange.

  - phenomenon: Tense, polarity and force
    items:
      - sentence: She has not paid.
        generates: [She hasn't paid., She's not paid.]
        never-generates: [She has paid., She had not paid., She did not pay.]
      - sentence: Did it snow?
        never-generates: It snowed.
      - sentence: It snowed.
        readings: 1
        meaning: "[kind: event, pred: snow, args: [], tense: past, perf: -, prog: -, voice: active, neg: -, force: decl, mods: []]"

  - phenomenon: Reference
    items:
      - sentence: You hurt yourself.
        never-generates: You hurt yourselves.
      - sentence: The nurse hurt herself.
        never-generates: The nurse hurt himself.
      - sentence: The owl which I saw slept.
        generates: [The owl that I saw slept., The owl I saw slept.]
        never-generates: "The owl, which I saw, slept."

  - phenomenon: Modifiers
    items:
      - sentence: It snowed yesterday.
        generates: Yesterday it snowed.
      - sentence: We left because it snowed.
        generates: "Because it snowed, we left."
        never-generates: It snowed because we left.

  - phenomenon: Distinctions that a paraphrase keeps
    items:
      - sentence: She really does not sing.
        never-generates: She does not really sing.
      - sentence: He remembered to lock it.
        never-generates: He remembered locking it.
      - sentence: You should be proud of yourself.
        never-generates: [You should be proud of itself., You should be proud of myself.]
      - sentence: I drew a picture of myself.
        never-generates: I drew a picture of yourself.
