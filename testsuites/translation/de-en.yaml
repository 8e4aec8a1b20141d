title: German to English
from: de
to: en
items:
  - phenomenon: Words and agreement
    items:
      - sentence: Das Mädchen kauft einen Apfel.
        right:
          - The girl buys an apple.
          - The girl is buying an apple.
      - sentence: Meine Schwester hat ein rotes Auto.
        right: My sister has a red car.
      - sentence: Die alten Häuser sind schön.
        right: The old houses are beautiful.
      - sentence: Wir kauften drei Eier.
        right: We bought three eggs.
      - sentence: Dieser Wein ist besser.
        right: This wine is better.
      - sentence: Er ist älter als Paul.
        right: He is older than Paul.
      - sentence: Sie ist Lehrerin.
        right: She is a teacher.
      - sentence: Die Schere ist scharf.
        right: The scissors are sharp.

  - phenomenon: Head switching
    items:
      - sentence: Maria schwimmt gern.
        right:
          - Maria likes to swim.
          - Maria likes swimming.
      - sentence: Wir tanzten gern.
        right:
          - We liked to dance.
          - We liked dancing.
      - sentence: Paul kocht nicht gern.
        right:
          - Paul does not like to cook.
          - Paul does not like cooking.
      - sentence: Singst du gern?
        right:
          - Do you like to sing?
          - Do you like singing?
      - sentence: Ich trinke lieber Tee.
        right:
          - I prefer to drink tea.
          - I prefer drinking tea.
      - sentence: Sie liest sehr gern.
        right:
          - She loves to read.
          - She loves reading.
      - sentence: Er arbeitete weiter.
        right: He kept working.
      - sentence: Ich weiß, dass Anna gern reist.
        right:
          - I know that Anna likes to travel.
          - I know that Anna likes traveling.

  - phenomenon: Swapped roles
    items:
      - sentence: Das Bild gefällt mir.
        right: I like the picture.
      - sentence: Den Kindern gefiel der Film.
        right:
          - The children liked the film.
          - The children liked the movie.
      - sentence: Gefällt dir die Stadt?
        right: Do you like the city?
      - sentence: Du fehlst mir.
        right: I miss you.
      - sentence: Die Suppe schmeckt ihm nicht.
        right: He does not like the soup.
      - sentence: Es gelang ihr, die Tür zu öffnen.
        right: She managed to open the door.
      - sentence: Das Lied, das mir gefällt, ist alt.
        right:
          - The song that I like is old.
          - The song I like is old.

  - phenomenon: One word against several
    items:
      - sentence: Ich habe Hunger.
        right: I am hungry.
      - sentence: Hast du Durst?
        right: Are you thirsty?
      - sentence: Sie hatte Recht.
        right: She was right.
      - sentence: Er hat Angst vor Hunden.
        right: He is afraid of dogs.
      - sentence: Wir frühstückten im Garten.
        right: We had breakfast in the garden.
      - sentence: Abends sehen wir fern.
        right: We watch TV in the evening.
      - sentence: Ich heiße Clara.
        right: My name is Clara.
      - sentence: Sie hat sich erkältet.
        right: She caught a cold.
      - sentence: Ich habe großen Hunger.
        right: I am very hungry.

  - phenomenon: Idioms and fixed phrases
    items:
      - sentence: Wie spät ist es?
        right: What time is it?
      - sentence: Wie geht es dir?
        right: How are you?
      - sentence: Es tut mir leid.
        right: I am sorry.
      - sentence: Sie traf eine Entscheidung.
        right: She made a decision.
      - sentence: Er stellte eine Frage.
        right: He asked a question.
      - sentence: Wir machten einen Spaziergang.
        right: We took a walk.
      - sentence: Es gibt ein Problem.
        right: There is a problem.
      - sentence: Er hat den Faden verloren.
        right:
          - He lost the thread.
          - He lost his train of thought.
      - sentence: Du gehst mir auf die Nerven.
        right:
          - You get on my nerves.
          - You are getting on my nerves.
          - You annoy me.
      - sentence: Er hat ins Gras gebissen.
        right: He bit the dust.

  - phenomenon: Governed prepositions
    items:
      - sentence: Wir warteten auf den Bus.
        right: We waited for the bus.
      - sentence: Sie dachte an ihren Vater.
        right:
          - She thought of her father.
          - She thought about her father.
      - sentence: Er interessiert sich für Musik.
        right: He is interested in music.
      - sentence: Ich bin stolz auf dich.
        right: I am proud of you.
      - sentence: Das hängt vom Wetter ab.
        right: That depends on the weather.
      - sentence: Sie bat um Hilfe.
        right: She asked for help.
      - sentence: Er antwortete dem Lehrer.
        right: He answered the teacher.
      - sentence: Wir hörten dem Arzt zu.
        right: We listened to the doctor.

  - phenomenon: Free prepositions
    items:
      - sentence: Er kam am Montag.
        right: He came on Monday.
      - sentence: Sie fuhr mit dem Zug nach Berlin.
        right: She went to Berlin by train.
      - sentence: Ich sah ihn vor zwei Jahren.
        right: I saw him two years ago.
      - sentence: Die Uhr hing an der Wand.
        right: The clock hung on the wall.
      - sentence: Sie zahlt zehn Euro im Monat.
        right:
          - She pays ten euros a month.
          - She pays ten euros per month.
      - sentence: Wir gehen zweimal in der Woche ins Kino.
        right:
          - We go to the cinema twice a week.
          - We go to the cinema twice per week.

  - phenomenon: Reflexive verbs
    items:
      - sentence: Ich erinnere mich an den Tag.
        right: I remember the day.
      - sentence: Er beeilte sich.
        right: He hurried.
      - sentence: Sie setzte sich.
        right: She sat down.
      - sentence: Er stellte sich vor.
        right: He introduced himself.
      - sentence: Wir kennen uns.
        right: We know each other.
      - sentence: Ich wusch mir die Hände.
        right: I washed my hands.
      - sentence: Anna putzte sich die Zähne.
        right: Anna brushed her teeth.

  - phenomenon: Tense, aspect and mood
    items:
      - sentence: Er ist gestern angekommen.
        right: He arrived yesterday.
      - sentence: Sie hat schon gegessen.
        right: She has already eaten.
      - sentence: Wir hatten den Brief gelesen.
        right: We had read the letter.
      - sentence: Ich wohne seit zwei Jahren hier.
        right: I have lived here for two years.
      - sentence: Er kommt morgen.
        right:
          - He will come tomorrow.
          - He is coming tomorrow.
      - sentence: Sie schläft gerade.
        right: She is sleeping.
      - sentence: Es schneit.
        right: It is snowing.
      - sentence: Ich suche meinen Schlüssel.
        right: I am looking for my key.
      - sentence: Er wird das Haus verkauft haben.
        right: He will have sold the house.
      - sentence: Ich hätte gelacht.
        right: I would have laughed.
      - sentence: Er sagte, er sei krank.
        right:
          - He said that he was sick.
          - He said that he was ill.
      - sentence: Sie ruhe in Frieden.
        right:
          - May she rest in peace.
          - Let her rest in peace.
      - sentence: Anna ist am Kochen.
        right: Anna is cooking.
      - sentence: Er sagte, er werde kommen.
        right: He said that he would come.

  - phenomenon: Modals and the passive
    items:
      - sentence: Du musst nicht warten.
        right: You do not have to wait.
      - sentence: Er wird schwimmen können.
        right: He will be able to swim.
      - sentence: Du hättest fragen sollen.
        right: You should have asked.
      - sentence: Ich möchte einen Kaffee.
        right: I would like a coffee.
      - sentence: Sie will, dass ich bleibe.
        right: She wants me to stay.
      - sentence: Das Haus wurde verkauft.
        right: The house was sold.
      - sentence: Dem Kind wurde geholfen.
        right: The child was helped.

  - phenomenon: Pronoun gender
    items:
      - sentence: Sie kennt ihn.
        right: She knows him.
      - sentence: Ich habe ihn repariert.
        right:
          - I repaired it.
          - I fixed it.
      - sentence: Ich kaufte den Tisch, weil er billig war.
        right: I bought the table because it was cheap.
      - sentence: Die Tasche ist alt, aber sie ist schön.
        right:
          - The bag is old, but it is beautiful.
          - The bag is old but it is beautiful.
      - sentence: Der Arzt kam, aber er war müde.
        right:
          - The doctor came, but he was tired.
          - The doctor came but he was tired.
      - sentence: Das Mädchen sagte, dass es müde war.
        right: The girl said that she was tired.
        gap: es for a girl is taken for a thing

  - phenomenon: Du and Sie
    items:
      - sentence: Du bist müde.
        right: You are tired.
      - sentence: Ihr seid müde.
        right: You are tired.
      - sentence: Haben Sie Kinder?
        right: Do you have children?
      - sentence: Öffnen Sie das Fenster!
        right:
          - Open the window.
          - Open the window!
      - sentence: Ich kenne Ihren Bruder.
        right: I know your brother.

  - phenomenon: Negation and questions
    items:
      - sentence: Ich kenne ihn nicht.
        right: I do not know him.
      - sentence: Er ist kein Arzt.
        right: He is not a doctor.
      - sentence: Sie raucht nicht mehr.
        right: She does not smoke anymore.
      - sentence: Niemand lachte.
        right:
          - Nobody laughed.
          - No one laughed.
      - sentence: Wen hast du gesehen?
        right:
          - Who did you see?
          - Whom did you see?
      - sentence: Wo wohnst du denn?
        right: Where do you live?

  - phenomenon: Clauses
    items:
      - sentence: Ich weiß nicht, ob er schläft.
        right:
          - I do not know whether he sleeps.
          - I do not know whether he is sleeping.
          - I do not know if he sleeps.
          - I do not know if he is sleeping.
      - sentence: Der Mann, dem ich half, war alt.
        right:
          - The man I helped was old.
          - The man who I helped was old.
          - The man that I helped was old.
      - sentence: Sie kam, um uns zu helfen.
        right: She came to help us.
      - sentence: Er lernt, indem er Bücher liest.
        right: He learns by reading books.
      - sentence: Sie ging, ohne zu zahlen.
        right:
          - She went without paying.
          - She left without paying.
      - sentence: Entweder kommst du, oder ich gehe.
        right:
          - Either you come or I go.
          - Either you come, or I go.
      - sentence: Beim Lesen trinkt sie Tee.
        right: She drinks tea while reading.
      - sentence: Nur Anna weiß das.
        right: Only Anna knows that.
      - sentence: Als Paul ankam, rief er seine Mutter an.
        right: When Paul arrived, he called his mother.
        gap: meanings hold no order of clauses

  - phenomenon: Senses, false friends and compounds
    items:
      - sentence: Er bekam ein Geschenk.
        right:
          - He got a present.
          - He got a gift.
          - He received a gift.
      - sentence: Das Gift ist gefährlich.
        right: The poison is dangerous.
      - sentence: Mein Chef trug einen Hut.
        right: My boss wore a hat.
      - sentence: Sie saß auf der Bank.
        right: She sat on the bench.
      - sentence: Ihr Mann ist Koch.
        right:
          - Her husband is a cook.
          - Your husband is a cook.
      - sentence: Die Gartentür ist offen.
        right:
          - The garden door is open.
          - The garden gate is open.
