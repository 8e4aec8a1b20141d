title: French to English
from: fr
to: en
items:
  - phenomenon: Words and agreement
    items:
      - sentence: La fille lit un livre.
        right: The girl reads a book.
      - sentence: Ma sœur a une voiture rouge.
        right: My sister has a red car.
      - sentence: Les vieilles maisons sont belles.
        right: The old houses are beautiful.
      - sentence: Nous avons acheté trois pommes.
        right: We bought three apples.
      - sentence: Ce vin est meilleur.
        right: This wine is better.

  - phenomenon: Tense and aspect
    items:
      - sentence: Il est arrivé hier.
        right: He arrived yesterday.
      - sentence: Elle dormait.
        right: She was sleeping.
      - sentence: Je connaissais la réponse.
        right: I knew the answer.
      - sentence: Ils viendront demain.
        right: They will come tomorrow.
      - sentence: Il était déjà parti.
        right: He had already left.
      - sentence: Je vis ici depuis deux ans.
        right: I have lived here for two years.
      - sentence: Il va chanter.
        right: He is going to sing.
      - sentence: Elle vient d'arriver.
        right: She has just arrived.
      - sentence: Il est en train de manger.
        right: He is eating.
      - sentence: Il pleut.
        right: It is raining.

  - phenomenon: Modals and clauses
    items:
      - sentence: Nous devons partir.
        right: We have to leave.
      - sentence: Tu devrais dormir.
        right: You should sleep.
      - sentence: Il aurait dû venir.
        right: He should have come.
      - sentence: Il faut que tu viennes.
        right: You have to come.
      - sentence: Je veux que tu viennes.
        right: I want you to come.
      - sentence: Je voudrais un café.
        right: I would like a coffee.
      - sentence: Elle sait nager.
        right: She can swim.
      - sentence: Je sais qu'il est malade.
        right: I know that he is sick.
      - sentence: Il a arrêté de fumer.
        right: He stopped smoking.
      - sentence: Il m'a empêché de partir.
        right: He prevented me from leaving.
      - sentence: Elle m'a fait rire.
        right: She made me laugh.
      - sentence: Il est parti sans payer.
        right: He left without paying.

  - phenomenon: Swapped roles
    items:
      - sentence: Tu me manques.
        right: I miss you.
      - sentence: Ce film lui plaît.
        right:
          - She likes this film.
          - He likes this film.
      - sentence: Il me rappelle mon père.
        right: He reminds me of my father.

  - phenomenon: Head switching
    items:
      - sentence: Il a traversé la rivière à la nage.
        right: He swam across the river.
      - sentence: Elle a traversé la rue en courant.
        right: She ran across the street.
      - sentence: Il vient de manger.
        right: He has just eaten.

  - phenomenon: One word against several
    items:
      - sentence: J'ai faim.
        right: I am hungry.
      - sentence: Elle a très soif.
        right: She is very thirsty.
      - sentence: Tu as raison.
        right: You are right.
      - sentence: Il a peur des chiens.
        right: He is afraid of dogs.
      - sentence: Elle a vingt ans.
        right: She is twenty years old.
      - sentence: J'ai besoin d'argent.
        right: I need money.
      - sentence: Nous avons déjeuné.
        right: We had lunch.
      - sentence: Il a acheté des pommes de terre.
        right: He bought potatoes.
      - sentence: Elle est en retard.
        right: She is late.

  - phenomenon: Idioms
    items:
      - sentence: Je m'appelle Paul.
        right: My name is Paul.
      - sentence: Comment t'appelles-tu ?
        right: What is your name?
      - sentence: Comment vas-tu ?
        right: How are you?
      - sentence: Il fait froid.
        right: It is cold.
      - sentence: Quelle heure est-il ?
        right: What time is it?
      - sentence: J'ai mal à la tête.
        right: I have a headache.
      - sentence: Je suis d'accord avec toi.
        right: I agree with you.
      - sentence: Il est tombé amoureux d'elle.
        right: He fell in love with her.
      - sentence: Je suis né en 1990.
        right: I was born in 1990.
      - sentence: Il y a un problème.
        right: There is a problem.

  - phenomenon: Governed prepositions
    items:
      - sentence: Il écoute la radio.
        right: He listens to the radio.
      - sentence: Elle a répondu à la question.
        right: She answered the question.
      - sentence: Il joue du piano.
        right: He plays the piano.
      - sentence: Nous jouons au tennis.
        right: We play tennis.

  - phenomenon: Free prepositions
    items:
      - sentence: Elle va en France.
        right: She goes to France.
      - sentence: Ils vivent au Canada.
        right: They live in Canada.
      - sentence: Je suis arrivé lundi.
        right: I arrived on Monday.
      - sentence: Nous voyageons en train.
        right: We travel by train.
      - sentence: Il est parti il y a deux jours.
        right: He left two days ago.
      - sentence: Elle a dormi pendant huit heures.
        right: She slept for eight hours.

  - phenomenon: Reflexive verbs
    items:
      - sentence: Je me souviens de toi.
        right: I remember you.
      - sentence: Elle s'est levée tôt.
        right: She got up early.
      - sentence: La porte s'est ouverte.
        right: The door opened.
      - sentence: Je me lave les mains.
        right: I wash my hands.
      - sentence: Ils s'aiment.
        right: They love each other.
      - sentence: Il s'est endormi.
        right: He fell asleep.

  - phenomenon: Determiners
    items:
      - sentence: J'aime la musique.
        right: I like music.
      - sentence: Il boit de l'eau.
        right: He drinks water.
      - sentence: Elle est médecin.
        right: She is a doctor.
      - sentence: La sœur de Paul chante.
        right: Paul's sister sings.
      - sentence: Il a trop de livres.
        right: He has too many books.
      - sentence: Je veux un autre café.
        right: I want another coffee.
      - sentence: Tous les enfants dorment.
        right: All the children sleep.
      - sentence: Il est venu la semaine dernière.
        right: He came last week.

  - phenomenon: Pronouns
    items:
      - sentence: C'est vrai.
        right: It is true.
      - sentence: Je l'ai acheté.
        right: I bought it.
      - sentence: Vous êtes gentil.
        right:
          - You are kind.
          - You are nice.
      - sentence: Nous les avons vus.
        right: We saw them.

  - phenomenon: Negation
    items:
      - sentence: Je ne comprends pas.
        right: I do not understand.
      - sentence: Il ne ment jamais.
        right: He never lies.
      - sentence: Elle ne fume plus.
        right: She does not smoke anymore.
      - sentence: Il n'est pas encore arrivé.
        right: He has not arrived yet.
      - sentence: Personne n'est venu.
        right: Nobody came.

  - phenomenon: Questions and utterances
    items:
      - sentence: Où habites-tu ?
        right: Where do you live?
      - sentence: Qui a écrit cette lettre ?
        right: Who wrote this letter?
      - sentence: Oui, je sais.
        right: Yes, I know.
      - sentence: Merci beaucoup.
        right: Thank you very much.
      - sentence: Moi aussi.
        right: Me too.

  - phenomenon: Senses in context
    items:
      - sentence: Il est plus grand que moi.
        right: He is taller than me.
      - sentence: Il n'y a plus de pain.
        right: There is no more bread.
      - sentence: Je n'en sais rien.
        right: I know nothing about it.
      - sentence: J'ai mal au dos.
        right: My back hurts.
      - sentence: J'ai l'habitude de me lever tôt.
        right: I am used to getting up early.
      - sentence: Il ne boit que de l'eau.
        right: He drinks only water.
      - sentence: Quel temps fait-il ?
        right: What is the weather like?
      - sentence: Nous avons passé une semaine à Rome.
        right: We spent a week in Rome.
      - sentence: Il vaut mieux attendre.
        right: It is better to wait.
      - sentence: Il est temps de partir.
        right: It is time to leave.
      - sentence: Je gagne dix euros par jour.
        right: I earn ten euros per day.
      - sentence: Qu'est-ce qui est arrivé ?
        right: What happened?
