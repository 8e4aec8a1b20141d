# Model-written and model-labelled.
title: Everyday German
grammar: de
round-trip: true
items:
  - phenomenon: Fragments and exclamations
    good:
      - Keine Ahnung.
      - Gute Idee!
      - Einen Tee, bitte.
      - Guten Abend, Frau Weber!
      - Bis Montag!
      - Warum nicht?
      - Wir auch.
      - Was für ein langer Weg!
      - Wie ärgerlich!
      - Gut gespielt!
      - Schade, dass es regnet.
      - Wenn ich das gewusst hätte!
      - Klingt gut.
      - Wo ist Anna? Sie schläft.
      - "Er fragte: „Hast du Zeit?“"
    bad:
      - Guter Idee!
      - Was für eine langer Weg!
      - Schade, dass es regnen.
      - Uns auch wir.
      - Bis dem Montag!

  - phenomenon: Ellipsis
    good:
      - Anna singt, aber Paul nicht.
      - Bleibst du oder nicht?
      - Ich glaube schon.
      - Anna kauft Brot und Paul Käse.
      - Er muss nach Hause.
    bad:
      - Anna singt, aber dem Paul nicht.
      - Anna kauft Brot und dem Lehrer.

  - phenomenon: Degrees and results
    good:
      - Der Turm ist doppelt so hoch wie das Haus.
      - Die Prüfung war leichter, als wir dachten.
      - Es war so kalt, dass der See zufror.
      - Je älter er wird, desto ruhiger lebt er.
      - Je schneller, desto besser.
      - Sie ist nicht nur klug, sondern auch mutig.
    bad:
      - Der Turm ist doppelt so höher wie das Haus.
      - Die Prüfung war leichter, als dachten wir.
      - Je älter er wird, desto er lebt ruhiger.
      - Je schnell, desto gut.

  - phenomenon: Impersonal verbs
    good:
      - Es hat zu schneien aufgehört.
      - Es fängt an zu regnen.
      - Es scheint, dass sie schläft.
      - Mir scheint, du frierst.
      - Es fehlt uns an Geduld.
      - Es macht Spaß, Schach zu spielen.
    bad:
      - Er fängt an zu regnen.
      - Es fehlen uns an Geduld.
      - Mich scheint, du frierst.

  - phenomenon: Fronted verbs and split phrases
    good:
      - Verstanden habe ich den Satz nicht.
      - Kochen kann er.
      - Was ist das für ein Baum?
      - Was für Bücher liest du?
    bad:
      - Verstehen habe ich den Satz nicht.
      - Gekocht kann er.
      - Was ist das für einem Baum?

  - phenomenon: The end field and long distances
    good:
      - Ich habe mit der Frau gesprochen, die oben wohnt.
      - Was meinst du, wer gewinnt?
      - Er ging, aber ich weiß nicht, mit wem.
      - Den Brief geschrieben hat sie nicht.
      - Weder kam er, noch rief er an.
    bad:
      - Ich habe mit der Frau gesprochen, das oben wohnt.
      - Was meinst du, wer gewinnen?
      - Weder er kam, noch er rief an.
      - Anna, und Paul singen.

  - phenomenon: Times and numbers
    good:
      - Wir essen um halb acht.
      - Der Zug fährt um 18:05 Uhr.
      - Es ist Viertel vor zehn.
      - Der Bus kommt um 7:45 Uhr.
      - Es ist ein Uhr.
      - Sie kommt Anfang Mai.
      - Das Brot kostet 2,80 Euro.
    bad:
      - Es ist eins Uhr.
      - Der Bus kommt um 7:75 Uhr.

  - phenomenon: Compounds and unknown words
    items:
      - sentence: Der Küchenstuhl wackelt.
        generates: [Der Küchenstuhl wackelt.]
        never-generates: [Das Küchenstuhl wackelt., Der Küchestuhl wackelt.]
      - sentence: Die Zeitungspreise steigen.
      - sentence: Kunibalds Hund bellt.

  - phenomenon: Only true paraphrases
    items:
      - sentence: Mir bleibt keine Wahl.
        never-generates: [Wahl bleibt mir keine.]
      - sentence: Das Lied gefällt mir sehr gut.
        never-generates: [Das Lied gefällt mir gut sehr.]
      - sentence: Er ist arm, aber glücklich.
        never-generates: ["Er ist arm, sondern glücklich."]
      - sentence: Es war Paul, der anrief.
        never-generates: ["Es war Paul, die anrief."]
      - sentence: Wo ist die Küche?
        never-generates: ["Die ist Küche wo?"]

  - phenomenon: Spellings that are only read
    round-trip: false
    good:
      - Er ißt Brot.
      - Wie geht's dir?
      - Ich geh nach Hause.
      - Hast du 'ne Idee?
      - Das ist schön!
      - Dr. Weber kommt.
    bad:
      - Er geh nach Hause.
      - Hast du 'nen Idee?
