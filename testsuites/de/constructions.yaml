# Model-written and model-labelled.
title: Rarer German clauses
grammar: de
round-trip: true
items:
  - phenomenon: Negation of the first phrase
    good:
      - Nicht heute kommt sie.
      - Nicht auf dich warte ich.
      - Nicht ob sie kommt, ist wichtig.
      - Nicht geschlafen hat er.
    bad:
      - Nicht sie heute kommt.
      - Nicht kommt sie heute.

  - phenomenon: Passive and infinitive
    good:
      - Sie wurde singen gehört.
      - Er lehrt sie schwimmen.
      - Er wird ein Held genannt.
      - Gelobt wurde er nie.
    bad:
      - Sie wurde singen gewollt.
      - Er lehrt ihr schwimmen.
      - Er wird einen Helden genannt.

  - phenomenon: Insertions
    good:
      - Sie ist, glaube ich, müde.
      - Ich weiß, dass sie, wenn es regnet, bleibt.
      - In Rom angekommen, schlief sie.
      - Darauf, dass sie kommt, warte ich.
    bad:
      - Sie ist, ich glaube, müde.
      - In Rom ankommen, schlief sie.
      - Damit, dass sie kommt, gedenke ich.

  - phenomenon: Shared auxiliaries and verbs
    good:
      - Ich habe das Buch gekauft und verschenkt.
      - Wir haben gegessen, getrunken und gelacht.
      - Er wurde gesucht und gefunden.
      - Ich weiß, dass sie gelacht und geweint hat.
      - Sie will lesen, schreiben und rechnen.
      - Anna trinkt Tee, ihr Bruder Kaffee.
      - Wann und wo spielt ihr?
    bad:
      - Wir haben gegessen, trinken und gelacht.
      - Er wurde gesucht und zu finden.
      - Ich weiß, dass sie lachen und geweint hat.

  - phenomenon: Subjunctives and commands
    good:
      - Er sagt, ich solle warten.
      - Er sagt, du habest gelogen.
      - Wenn ich du wäre, bliebe ich.
      - Hilf mir mal jemand!
      - Möge sie gewinnen!
      - Hör auf damit!
    bad:
      - Er sagt, er habest gelogen.
      - Hilf mir mal der Mann!
      - Es bin ich nicht.

  - phenomenon: Headlines and short replies
    good:
      - Minister verhaftet.
      - Gut gegessen?
      - Bin müde.
      - Alles bereit?
      - Warum wir?
      - Sie sagt nein.
      - Ich hoffe, ja.
      - Was, wenn sie lügt?
      - Hauptsache, es hilft.
    bad:
      - Der Minister verhaftet.
      - Bin müde sein.
      - Was, wenn sie lügen kann nicht?
      - Hauptsache, es helfen.
