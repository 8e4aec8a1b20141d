# Model-written and model-labelled.
title: German phrases
grammar: de
round-trip: true
items:
  - phenomenon: Articles and case
    start: np
    good:
      - der Baum
      - des Baumes
      - dem Baum
      - den Bäumen
      - die Tür
      - einer Tür
      - ein Haus
      - keine Häuser
      - meinem Bruder
      - euer Haus
      - eure Häuser
      - dieselbe Tür
      - dem Menschen
      - des Namens
      - des Herzens
      - Milch
      - Häuser
    bad:
      - das Baum
      - des Baum
      - den Bäume
      - dem Tür
      - eine Häuser
      - ein Tür
      - dem Mensch
      - des Names
      - Baum
      - euere Haus
      - die Häusern

  - phenomenon: Adjective declension
    start: np
    good:
      - der kleine Baum
      - ein kleiner Baum
      - des kleinen Baumes
      - ein kleines Haus
      - das kleine Haus
      - die kleinen Häuser
      - kleine Häuser
      - kalte Milch
      - kaltem Wasser
      - einige kleine Häuser
      - alle kleinen Häuser
      - Annas kleines Haus
      - ein hohes Haus
      - ein teures Haus
      - der Beamte
      - ein Beamter
      - etwas Schönes
    bad:
      - der kleiner Baum
      - ein kleine Baum
      - das kleines Haus
      - ein klein Haus
      - die kleine Häuser
      - kleinen Häuser
      - kalten Milch
      - Annas kleine Haus
      - ein hoches Haus
      - der Beamter
      - ein Beamte

  - phenomenon: Modifiers of the noun
    start: np
    good:
      - das Haus des Lehrers
      - das Haus am See
      - das Haus von Anna
      - drei kleine Häuser
      - zweihundertdreiundzwanzig Häuser
      - zwei Flaschen Wein
      - der dritte Tag
      - einer der Lehrer
      - der bellende Hund
      - das vom Bäcker gebackene Brot
      - der auf seinen Sohn stolze Vater
      - die Hoffnung, dass sie kommt
    bad:
      - drei Haus
      - der Hund bellende
      - das gebackene vom Bäcker Brot
      - zwei Flasche Wein

  - phenomenon: Relative clauses
    good:
      - Der Hund, der bellt, schläft.
      - Der Hund, den sie sieht, schläft.
      - Die Frau, der er hilft, lacht.
      - Die Kinder, denen er hilft, lachen.
      - Das Haus, in dem sie wohnt, ist alt.
      - Der Mann, dessen Hund bellt, schläft.
      - Ich habe das Buch gefunden, das du suchst.
      - Wer schläft, arbeitet nicht.
      - Das ist alles, was ich weiß.
    bad:
      - Der Hund, die bellt, schläft.
      - Der Hund, den bellt, schläft.
      - Die Frau, die er hilft, lacht.
      - Das Haus, im sie wohnt, ist alt.
      - Der Hund, der bellt laut, schläft.

  - phenomenon: Prepositions
    start: pp
    good:
      - mit dem Hund
      - für den Hund
      - wegen des Hundes
      - im Garten
      - in den Garten
      - zur Schule
      - dem Haus gegenüber
      - bis morgen
      - damit
      - um acht Uhr
      - am 3. Mai 1990
    bad:
      - mit den Hund
      - für dem Hund
      - ohne dem Hund
      - zum Tür
      - mit es
      - aus das Haus

  - phenomenon: Comparison
    good:
      - Anna ist größer als Paul.
      - Anna ist so groß wie Paul.
      - Anna läuft am schnellsten.
      - Sie hat ein größeres Haus als ich.
      - Er ist älter gewesen als sie.
      - Das ist das beste Buch.
      - Der Turm ist zehn Meter hoch.
      - Das Haus ist viel zu klein.
      - Sie trinkt lieber Tee.
    bad:
      - Anna ist großer.
      - Das ist das guteste Buch.
      - Anna ist am größer.
      - Anna ist mehr großes.
