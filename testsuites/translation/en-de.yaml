title: English to German
from: en
to: de
items:
  - phenomenon: Words and agreement
    items:
      - sentence: The girl buys an apple.
        right: Das Mädchen kauft einen Apfel.
      - sentence: It costs 1,500 euros.
        right: Es kostet 1500 Euro.
      - sentence: My sister has a red car.
        right: Meine Schwester hat ein rotes Auto.
      - sentence: The old houses are beautiful.
        right: Die alten Häuser sind schön.
      - sentence: He gave the child a small ball.
        right: Er gab dem Kind einen kleinen Ball.
      - sentence: This wine is better.
        right: Dieser Wein ist besser.
      - sentence: He is older than Paul.
        right: Er ist älter als Paul.
      - sentence: He is a teacher.
        right: Er ist Lehrer.
      - sentence: My glasses are new.
        right: Meine Brille ist neu.
      - sentence: She is a doctor.
        right: Sie ist Ärztin.

  - phenomenon: Head switching
    items:
      - sentence: Maria likes swimming.
        right: Maria schwimmt gern.
      - sentence: Paul likes to cook.
        right: Paul kocht gern.
      - sentence: He does not like dancing.
        right: Er tanzt nicht gern.
      - sentence: Do you like singing?
        right: Singst du gern?
      - sentence: I prefer to wait.
        right: Ich warte lieber.
      - sentence: She loves reading.
        right: Sie liest sehr gern.
      - sentence: He kept laughing.
        right: Er lachte weiter.
      - sentence: She used to smoke.
        right:
          - Sie rauchte früher.
          - Früher rauchte sie.

  - phenomenon: Swapped roles
    items:
      - sentence: I like the picture.
        right:
          - Das Bild gefällt mir.
          - Mir gefällt das Bild.
          - Ich mag das Bild.
      - sentence: The children liked the film.
        right:
          - Der Film gefiel den Kindern.
          - Den Kindern gefiel der Film.
          - Die Kinder mochten den Film.
      - sentence: I miss you.
        right:
          - Du fehlst mir.
          - Ich vermisse dich.
      - sentence: She managed to open the door.
        right:
          - Es gelang ihr, die Tür zu öffnen.
          - Sie schaffte es, die Tür zu öffnen.
      - sentence: It took him an hour to answer.
        right: Er brauchte eine Stunde, um zu antworten.

  - phenomenon: One word against several
    items:
      - sentence: I am hungry.
        right: Ich habe Hunger.
      - sentence: Are you thirsty?
        right: Hast du Durst?
      - sentence: She was right.
        right:
          - Sie hatte Recht.
          - Sie hatte recht.
      - sentence: He is afraid of dogs.
        right:
          - Er hat Angst vor Hunden.
          - Er hat vor Hunden Angst.
          - Er fürchtet sich vor Hunden.
      - sentence: We are having breakfast.
        right: Wir frühstücken.
      - sentence: They watch TV.
        right: Sie sehen fern.
      - sentence: My name is Clara.
        right: Ich heiße Clara.
      - sentence: He caught a cold.
        right:
          - Er erkältete sich.
          - Er hat sich erkältet.
      - sentence: I agree.
        right:
          - Ich bin einverstanden.
          - Ich stimme zu.

  - phenomenon: Idioms and fixed phrases
    items:
      - sentence: What time is it?
        right: Wie spät ist es?
      - sentence: How are you?
        right: Wie geht es dir?
      - sentence: I am sorry.
        right: Es tut mir leid.
      - sentence: She made a decision.
        right: Sie traf eine Entscheidung.
      - sentence: He asked a question.
        right: Er stellte eine Frage.
      - sentence: She took a photo.
        right: Sie machte ein Foto.
      - sentence: There is a problem.
        right: Es gibt ein Problem.
      - sentence: That makes sense.
        right:
          - Das macht Sinn.
          - Das ergibt Sinn.
      - sentence: He kicked the bucket.
        right:
          - Er biss ins Gras.
          - Er gab den Löffel ab.

  - phenomenon: Governed prepositions
    items:
      - sentence: We are waiting for the bus.
        right: Wir warten auf den Bus.
      - sentence: She thought of her father.
        right: Sie dachte an ihren Vater.
      - sentence: He is interested in music.
        right: Er interessiert sich für Musik.
      - sentence: I am proud of you.
        right:
          - Ich bin stolz auf dich.
          - Ich bin auf dich stolz.
      - sentence: That depends on the weather.
        right: Das hängt vom Wetter ab.
      - sentence: She asked for help.
        right: Sie bat um Hilfe.
      - sentence: He helps the teacher.
        right: Er hilft dem Lehrer.
      - sentence: I am looking for my key.
        right: Ich suche meinen Schlüssel.

  - phenomenon: Free prepositions
    items:
      - sentence: He came on Monday.
        right: Er kam am Montag.
      - sentence: She goes to Berlin by train.
        right: Sie fährt mit dem Zug nach Berlin.
      - sentence: He died two years ago.
        right: Er starb vor zwei Jahren.
      - sentence: She put the book on the table.
        right: Sie legte das Buch auf den Tisch.
      - sentence: The book is on the table.
        right:
          - Das Buch ist auf dem Tisch.
          - Das Buch liegt auf dem Tisch.
      - sentence: We are going to the cinema.
        right: Wir gehen ins Kino.

  - phenomenon: Reflexive verbs
    items:
      - sentence: I remember the day.
        right: Ich erinnere mich an den Tag.
      - sentence: He hurried.
        right: Er beeilte sich.
      - sentence: She sat down.
        right: Sie setzte sich.
      - sentence: He introduced himself.
        right: Er stellte sich vor.
      - sentence: We are looking forward to the trip.
        right: Wir freuen uns auf die Reise.
      - sentence: I feel tired.
        right: Ich fühle mich müde.
      - sentence: She fell in love with him.
        right: Sie verliebte sich in ihn.

  - phenomenon: Tense and aspect
    items:
      - sentence: He arrived yesterday.
        right:
          - Er kam gestern an.
          - Er ist gestern angekommen.
      - sentence: She has already eaten.
        right: Sie hat schon gegessen.
      - sentence: We had read the letter.
        right: Wir hatten den Brief gelesen.
      - sentence: I have lived here for two years.
        right:
          - Ich wohne seit zwei Jahren hier.
          - Ich wohne hier seit zwei Jahren.
      - sentence: She is sleeping.
        right: Sie schläft.
      - sentence: They were singing.
        right: Sie sangen.
      - sentence: He is going to win.
        right: Er wird gewinnen.
      - sentence: Did you sleep?
        right: Hast du geschlafen?
      - sentence: He has fallen.
        right: Er ist gefallen.
      - sentence: I would have laughed.
        right: Ich hätte gelacht.

  - phenomenon: Modals and the passive
    items:
      - sentence: You do not have to wait.
        right: Du musst nicht warten.
      - sentence: You must not smoke.
        right: Du darfst nicht rauchen.
      - sentence: He will be able to swim.
        right: Er wird schwimmen können.
      - sentence: You should have asked.
        right: Du hättest fragen sollen.
      - sentence: I would like a coffee.
        right: Ich möchte einen Kaffee.
      - sentence: She wants me to stay.
        right: Sie will, dass ich bleibe.
      - sentence: The house was sold.
        right: Das Haus wurde verkauft.
      - sentence: The child was helped.
        right: Dem Kind wurde geholfen.
        gap: the dative is not fronted

  - phenomenon: Pronoun gender
    items:
      - sentence: She knows him.
        right: Sie kennt ihn.
      - sentence: It is expensive.
        right: Es ist teuer.
      - sentence: She loves her brother.
        right: Sie liebt ihren Bruder.
      - sentence: He sold his house.
        right: Er verkaufte sein Haus.
      - sentence: He bought the table because it was cheap.
        right: Er kaufte den Tisch, weil er billig war.
        gap: English nouns do not tell the German gender

  - phenomenon: Du and Sie
    items:
      - sentence: You are tired.
        right: Du bist müde.
      - sentence: I know your brother.
        right: Ich kenne deinen Bruder.
      - sentence: Wait!
        right:
          - Warte!
          - Wart!
      - sentence: Are you tired, Mr Weber?
        right:
          - Sind Sie müde, Herr Weber?
          - Herr Weber, sind Sie müde?
        gap: a title does not choose Sie

  - phenomenon: Negation and questions
    items:
      - sentence: I do not know him.
        right: Ich kenne ihn nicht.
      - sentence: He does not have a car.
        right: Er hat kein Auto.
      - sentence: She did not say anything.
        right: Sie sagte nichts.
      - sentence: She no longer smokes.
        right: Sie raucht nicht mehr.
      - sentence: Where do you live?
        right: Wo wohnst du?
      - sentence: Who did you see?
        right: Wen hast du gesehen?
      - sentence: You are tired, aren't you?
        right: Du bist müde, oder?

  - phenomenon: Word order and clauses
    items:
      - sentence: I know that he has sold the car.
        right: Ich weiß, dass er das Auto verkauft hat.
      - sentence: The man who lives here is old.
        right: Der Mann, der hier wohnt, ist alt.
      - sentence: She gets up early.
        right: Sie steht früh auf.
      - sentence: He tried to call her.
        right: Er versuchte, sie anzurufen.
      - sentence: She came in order to help us.
        right: Sie kam, um uns zu helfen.
      - sentence: She left without paying.
        right:
          - Sie ging, ohne zu zahlen.
          - Sie ging, ohne zu bezahlen.
      - sentence: He learns by reading books.
        right: Er lernt, indem er Bücher liest.
      - sentence: After eating, he went to bed.
        right:
          - Er ging ins Bett, nachdem er gegessen hatte.
          - Nachdem er gegessen hatte, ging er ins Bett.
      - sentence: If I had time, I would help you.
        right:
          - Ich würde dir helfen, wenn ich Zeit hätte.
          - Wenn ich Zeit hätte, würde ich dir helfen.

  - phenomenon: Senses and compounds
    items:
      - sentence: I know the answer.
        right:
          - Ich weiß die Antwort.
          - Ich kenne die Antwort.
      - sentence: I know the city.
        right: Ich kenne die Stadt.
      - sentence: He missed the train.
        right: Er verpasste den Zug.
      - sentence: She is wearing a hat.
        right:
          - Sie trägt einen Hut.
          - Sie hat einen Hut an.
      - sentence: He became famous.
        right: Er wurde berühmt.
      - sentence: The garden door is open.
        right: Die Gartentür ist offen.
