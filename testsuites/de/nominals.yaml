# Model-written and model-labelled.
title: German noun phrases in the sentence
grammar: de
round-trip: true
items:
  - phenomenon: Agreement by sense
    good:
      - Drei Kilogramm Mehl reicht.
      - Jede Ärztin und jeder Arzt hilft.
      - Kein Hund und keine Katze schläft.
      - Die Hälfte der Gäste kamen.
      - Eine Art Brücke fehlt.
    bad:
      - Drei Hunde reicht.
      - Der Arzt und der Lehrer hilft.
      - Ein Hund und eine Katze schläft.
      - Eine Flasche Brücke fehlt.

  - phenomenon: Rarer determiners
    good:
      - Manch alter Baum fällt.
      - Ein solches Haus fehlt.
      - Sämtliches Geld fehlt.
      - Er kocht mit frischem kalten Wasser.
      - Der Vater zweier Kinder schläft.
      - Ich habe ein oder zwei Ideen.
      - Er hat keinerlei Geld.
    bad:
      - Manch alte Baum fällt.
      - Ein solche Haus fehlt.
      - Sämtliches Hund fehlt.
      - Er kocht mit frischen kaltem Wasser.
      - Zweier Kinder schlafen.

  - phenomenon: Apposition and dislocation
    good:
      - Den Lehrer, den kenne ich.
      - Du und ich, wir bleiben.
      - Wir Kinder spielen.
      - Du Lügner!
      - Ich als Lehrer weiß das.
      - Er isst Gemüse, besonders Bohnen.
      - Zeit habe ich keine.
      - Die kleine Anna lacht.
      - Der Arzt aber schwieg.
    bad:
      - Den Lehrer, der kenne ich.
      - Du und ich, ihr bleibt.
      - Wir Kinder spielt.
      - Zeit habe ich keinen.
      - Die kleiner Anna lacht.

  - phenomenon: Relative adverbs
    good:
      - Das Haus, worin sie wohnt, ist alt.
      - Der Tag, als sie kam, war schön.
      - Sie, die Sie müde sind, bleiben.
    bad:
      - Der Mann, womit sie redet, ist alt.
      - Der Tisch, als sie kam, war schön.

  - phenomenon: Suspended compounds
    good:
      - Wir kennen die Vor- und Nachteile.
      - Der Ein- und Ausgang ist frei.
    bad:
      - Wir kennen die Vor- und Tische.
      - Das Ein- und Ausgang ist frei.

  - phenomenon: Lone phrases with their adjunct first
    start: np
    good:
      - den ich rief, der Hund
      - für Kinder das beste Buch
    bad:
      - die ich rief, der Hund
      - für Kinder das Buch
