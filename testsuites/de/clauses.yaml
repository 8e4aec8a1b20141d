# Model-written and model-labelled.
title: German clauses
grammar: de
round-trip: true
items:
  - phenomenon: Subject and verb agree
    good:
      - Ich lese.
      - Du liest.
      - Die Eule ruft.
      - Wir lesen.
      - Ihr lest.
      - Die Eulen rufen.
      - Sie lesen zu viel.
      - Anna und ich singen.
      - Du und Anna singt.
      - Das sind meine Schuhe.
    bad:
      - Ich liest.
      - Du lese.
      - Der Uhu rufen.
      - Wir lest.
      - Ihr lese.
      - Die Eulen ruft.
      - Anna und ich singt.
      - Man singen.

  - phenomenon: Verb second
    good:
      - Der Bäcker backt heute Brot.
      - Heute backt der Bäcker Brot.
      - Brot backt der Bäcker heute.
      - Dem Kind schenkt sie einen Ball.
      - Müde bin ich nicht.
      - Wenn es regnet, bleiben wir hier.
      - Es kamen viele Gäste.
    bad:
      - Heute der Bäcker backt Brot.
      - Der Bäcker leider backt Brot.
      - Der Bäcker Brot backt.
      - Wenn es regnet, wir bleiben hier.
      - Nicht singt der Bäcker.
      - Sich beeilt der Bäcker.

  - phenomenon: Verb last
    good:
      - Ich weiß, dass der Bäcker Brot backt.
      - Sie bleibt hier, weil sie müde ist.
      - Er fragt, ob wir kommen.
      - Ich weiß, wo sie wohnt.
      - Sie sagt, sie sei müde.
      - Er ging, nachdem er gegessen hatte.
    bad:
      - Ich weiß, dass der Bäcker backt Brot.
      - Er fragt, ob kommen wir.
      - Ich weiß, wo wohnt der Bäcker heute nicht.
      - Er ging, nachdem er hatte gegessen.
      - Ich weiß dass, er kommt.

  - phenomenon: The middle field
    good:
      - Heute gibt der Lehrer dem Kind das Buch.
      - Heute gibt der Lehrer das Buch dem Kind.
      - Heute gibt es ihm der Lehrer.
      - Heute gibt er es ihm.
      - Heute hat sich der Lehrer beeilt.
      - Er hat das Buch gestern nicht gelesen.
      - Er hat gestern im Garten ein Buch gelesen.
    bad:
      - Heute gibt dem Kind er das Buch.
      - Heute hat das Buch er gelesen.
      - Er hat gestern ihn gesehen.
      - Er ist müde nicht.
      - Er hat das Buch gelesen nicht.

  - phenomenon: Case and valence
    good:
      - Sie hilft dem Nachbarn.
      - Sie besucht den Nachbarn.
      - Wir gedenken der Opfer.
      - Er beschuldigt den Mann des Diebstahls.
      - Sie wartet auf den Bus.
      - Er hält sie für klug.
      - Sie nennt ihn einen Lügner.
      - Er legt das Buch auf den Tisch.
      - Es regnet.
      - Es gibt keinen Kaffee.
      - Mir ist kalt.
      - Mir graut vor dem Winter.
      - Ihm zittern die Hände.
    bad:
      - Sie hilft den Lehrer.
      - Sie besucht dem Lehrer.
      - Sie besucht.
      - Er legt das Buch.
      - Er wohnt.
      - Der Lehrer regnet.
      - Sie schläft den Lehrer.
      - Es gibt kein Kaffee.

  - phenomenon: Separable prefixes
    good:
      - Der Zug kommt an.
      - Der Zug kommt heute in Bonn an.
      - Ich weiß, dass der Zug ankommt.
      - Der Zug ist angekommen.
      - Sie versucht, früh aufzustehen.
      - Ruf mich an!
      - Er hört mit der Arbeit auf.
      - Sie übersetzt den Brief.
    bad:
      - Der Zug ankommt.
      - Der Zug kommt an heute.
      - Ich weiß, dass der Zug kommt an.
      - Sie versucht, früh zu aufstehen.
      - Sie setzt den Brief über.
      - Anruf mich!

  - phenomenon: Tenses and auxiliaries
    good:
      - Sie lachte.
      - Sie hat gelacht.
      - Sie hatte gelacht.
      - Sie wird lachen.
      - Sie wird gelacht haben.
      - Sie würde lachen.
      - Sie hätte gelacht.
      - Sie ist gelaufen.
      - Sie wäre gekommen.
      - Sie käme gern.
      - Er ist krank gewesen.
    bad:
      - Sie ist gelacht.
      - Sie hat gekommen.
      - Sie hat lachen.
      - Sie wird gekommen haben.
      - Sie wurde lachen.
      - Er hat krank gewesen.

  - phenomenon: Modals and verb clusters
    good:
      - Er kann schwimmen.
      - Er hat schwimmen können.
      - Er wird schwimmen können.
      - Er will schwimmen lernen.
      - Ich weiß, dass er schwimmen kann.
      - Ich weiß, dass er hat schwimmen wollen.
      - Er muss gelacht haben.
      - Er muss nach Hause.
      - Es scheint zu regnen.
      - Sie lässt das Kind spielen.
      - Sie hört ihn singen.
      - Das Fenster lässt sich öffnen.
      - Wir gehen schwimmen.
    bad:
      - Er kann zu schwimmen.
      - Er hat schwimmen gekonnt.
      - Ich weiß, dass er kann schwimmen.
      - Ich weiß, dass er schwimmen wollen hat.
      - Es scheint regnen.
      - Er kann schwimmt.

  - phenomenon: Passive
    good:
      - Das Brot wird gebacken.
      - Das Brot wird vom Bäcker gebacken.
      - Das Brot ist gebacken worden.
      - Das Brot muss gebacken werden.
      - Dem Kind wird geholfen.
      - Hier wird getanzt.
      - Es wird getanzt.
      - Die Tür ist geöffnet.
    bad:
      - Den Kuchen wird gebacken.
      - Der Lehrer wird geholfen.
      - Das Brot ist gebacken geworden.
      - Das Brot hat gebacken worden.
      - Das Buch wird gehabt.
      - Die Kinder werden geholfen.

  - phenomenon: Infinitives and control
    good:
      - Sie versucht zu schlafen.
      - Sie verspricht ihm, das Buch zu lesen.
      - Sie bittet ihn, das Buch zu lesen.
      - Ich versuche, mich zu beeilen.
      - Es ist schwer, Deutsch zu lernen.
      - Er arbeitet, um Geld zu verdienen.
      - Er ging, ohne zu zahlen.
      - Sie freut sich darauf, ihn zu sehen.
      - Ich habe keine Lust zu arbeiten.
    bad:
      - Sie versucht schlafen.
      - Ich versuche, sich zu beeilen.
      - Sie bittet ihn, mich zu beeilen.
      - Sie versucht, zu das Buch lesen.
      - Er arbeitet, um Geld verdienen.

  - phenomenon: Reflexives
    good:
      - Ich beeile mich.
      - Du beeilst dich.
      - Er wäscht sich.
      - Wir freuen uns.
      - Ich merke mir den Namen.
      - Sie denkt nur an sich.
      - Die Kinder helfen einander.
    bad:
      - Ich beeile sich.
      - Du beeilst mich.
      - Er beeilt.
      - Ich merke mich den Namen.
      - Ich wasche sich.

  - phenomenon: Questions
    good:
      - Schläft das Kind?
      - Wer schläft?
      - Wen hat sie besucht?
      - Mit wem spricht er?
      - Worauf wartest du?
      - Welches Buch liest du?
      - Wessen Hund bellt?
      - Wie alt ist sie?
      - Wie viele Kinder hat er?
      - Wen glaubst du, dass sie liebt?
      - Was versuchst du zu sagen?
      - Du kommst, oder?
    bad:
      - Wen hat sie geschlafen?
      - Wem hat sie besucht?
      - Welcher Buch liest du?
      - Wer schlafen?
      - Mit wer spricht er?

  - phenomenon: Commands
    good:
      - Lies das Buch!
      - Lest das Buch!
      - Lesen Sie das Buch!
      - Gehen wir!
      - Sei leise!
      - Beeil dich!
      - Gib mir bitte das Salz!
    bad:
      - Les das Buch!
      - Beeil sich!
      - Bist leise!
      - Geb mir das Salz!

  - phenomenon: Coordination
    good:
      - Anna singt und Paul tanzt.
      - Anna singt und tanzt.
      - Anna, Paul und der Hund schlafen.
      - Er ist alt, aber gesund.
      - Weder Anna noch Paul kommt.
      - Sie hat gegessen und Wein getrunken.
      - Sie will essen und schlafen.
      - Anna trinkt Tee und Paul Kaffee.
      - Anna liebt und Paul hasst den Winter.
      - Ich weiß, dass sie kommt und dass er geht.
    bad:
      - Anna singt und.
      - Anna und Paul singt.
      - Anna singt und tanzen.
      - Sie sieht den Hund und dem Lehrer.
      - Weder Anna oder Paul kommt.

  - phenomenon: Punctuation, speech and spelling
    good:
      - "Sie sagte: „Ich komme.“"
      - „Ich komme“, sagte sie.
      - Der Hund , der bellt , schläft .
      - Das Kind schläft
      - Nein, ich bleibe hier.
      - Ich weiß, daß er kommen muß.
    bad:
      - Das Kind, schläft.
      - Der Hund, der bellt schläft.
      - Der Hund der bellt, schläft.
