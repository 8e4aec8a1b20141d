title: Lexical-functional grammar for Irish
grammar: lfg
round-trip: true
items:
  - phenomenon: Completeness
    good:
      - sentence: chonaic Liam Nóra
        readings: 1
        meaning: "[pred: see(subj, obj), tense: past, subj: [pred: liam], obj: [pred: nora]]"
      - cheannaigh Nóra madra
      - thug Liam an leabhar do Nóra
    bad: [cheannaigh Nóra, thug Liam an leabhar, bhí Liam]
  - phenomenon: Coherence
    good:
      - sentence: chodail an madra
        readings: 1
    bad: [chodail Nóra an leabhar, cheannaigh Liam madra do Nóra ag rith, chodail Liam ag rith]
  - phenomenon: A subject in the ending
    good: [chodlaíomar, chonaiceamar an madra]
    bad: [chodail, chodlaíomar Nóra, chonaiceamar Liam Nóra]
  - phenomenon: Functional control
    good:
      - sentence: bhí Nóra ag gáire
        meaning: "[pred: be(xcomp, [subj]), tense: past, subj: #1 [pred: nora], xcomp: [pred: laugh(subj), subj: #1]]"
      - sentence: chonaic Liam an madra ag rith
        readings: 1
    bad: [bhí Nóra ag chodail, rith Liam]
