title: English to French
from: en
to: fr
items:
  - phenomenon: Words and agreement
    items:
      - sentence: The girl reads a book.
        right: La fille lit un livre.
      - sentence: The children are playing in the garden.
        right: Les enfants jouent dans le jardin.
      - sentence: My sister has a red car.
        right: Ma sœur a une voiture rouge.
      - sentence: The old houses are beautiful.
        right: Les vieilles maisons sont belles.
      - sentence: We bought three apples.
        right: Nous avons acheté trois pommes.
      - sentence: She is my best friend.
        right:
          - Elle est ma meilleure amie.
          - Elle est mon meilleur ami.
      - sentence: This wine is better.
        right: Ce vin est meilleur.
      - sentence: He is taller than Paul.
        right: Il est plus grand que Paul.

  - phenomenon: Tense and aspect
    items:
      - sentence: He arrived yesterday.
        right: Il est arrivé hier.
      - sentence: She was sleeping.
        right: Elle dormait.
      - sentence: I knew the answer.
        right: Je connaissais la réponse.
      - sentence: They will come tomorrow.
        right: Ils viendront demain.
      - sentence: He had already left.
        right: Il était déjà parti.
      - sentence: I have lived here for two years.
        right: Je vis ici depuis deux ans.
      - sentence: He is going to sing.
        right: Il va chanter.
      - sentence: She has just arrived.
        right: Elle vient d'arriver.
      - sentence: It is raining.
        right: Il pleut.
      - sentence: If I were rich, I would travel.
        right:
          - Si j'étais riche, je voyagerais.
          - Je voyagerais si j'étais riche.
      - sentence: He used to smoke.
        right: Il fumait autrefois.

  - phenomenon: Modals and clauses
    items:
      - sentence: I can help you.
        right: Je peux t'aider.
      - sentence: We have to leave.
        right: Nous devons partir.
      - sentence: You should sleep.
        right: Tu devrais dormir.
      - sentence: He should have come.
        right: Il aurait dû venir.
      - sentence: I want you to come.
        right: Je veux que tu viennes.
      - sentence: I would like a coffee.
        right: Je voudrais un café.
      - sentence: She knows how to swim.
        right: Elle sait nager.
      - sentence: I know that he is sick.
        right: Je sais qu'il est malade.
      - sentence: He stopped smoking.
        right: Il a arrêté de fumer.
      - sentence: He prevented me from leaving.
        right: Il m'a empêché de partir.
      - sentence: She made me laugh.
        right: Elle m'a fait rire.
      - sentence: He left without paying.
        right: Il est parti sans payer.

  - phenomenon: Swapped roles
    items:
      - sentence: I miss you.
        right: Tu me manques.
      - sentence: He reminds me of my father.
        right: Il me rappelle mon père.
      - sentence: It took me an hour to come.
        right: J'ai mis une heure à venir.
      - sentence: He was given a book.
        right:
          - Un livre lui a été donné.
          - On lui a donné un livre.

  - phenomenon: Head switching
    items:
      - sentence: He swam across the river.
        right: Il a traversé la rivière à la nage.
      - sentence: She ran across the street.
        right: Elle a traversé la rue en courant.
      - sentence: He has just eaten.
        right: Il vient de manger.

  - phenomenon: One word against several
    items:
      - sentence: I am hungry.
        right: J'ai faim.
      - sentence: She is very thirsty.
        right: Elle a très soif.
      - sentence: You are right.
        right: Tu as raison.
      - sentence: He is afraid of dogs.
        right: Il a peur des chiens.
      - sentence: She is twenty years old.
        right: Elle a vingt ans.
      - sentence: How old are you?
        right: Quel âge as-tu ?
      - sentence: I need money.
        right: J'ai besoin d'argent.
      - sentence: We had lunch.
        right: Nous avons déjeuné.
      - sentence: He bought potatoes.
        right: Il a acheté des pommes de terre.
      - sentence: She is late.
        right: Elle est en retard.

  - phenomenon: Idioms
    items:
      - sentence: My name is Paul.
        right: Je m'appelle Paul.
      - sentence: What is your name?
        right: Comment t'appelles-tu ?
      - sentence: How are you?
        right: Comment vas-tu ?
      - sentence: It is cold.
        right: Il fait froid.
      - sentence: What time is it?
        right: Quelle heure est-il ?
      - sentence: I have a headache.
        right: J'ai mal à la tête.
      - sentence: I agree with you.
        right: Je suis d'accord avec toi.
      - sentence: He fell in love with her.
        right: Il est tombé amoureux d'elle.
      - sentence: I was born in 1990.
        right: Je suis né en 1990.
      - sentence: There is a problem.
        right: Il y a un problème.

  - phenomenon: Governed prepositions
    items:
      - sentence: I am waiting for the bus.
        right: J'attends le bus.
      - sentence: She is looking for her keys.
        right: Elle cherche ses clés.
      - sentence: He listens to the radio.
        right: Il écoute la radio.
      - sentence: I am thinking about you.
        right: Je pense à toi.
      - sentence: She answered the question.
        right: Elle a répondu à la question.
      - sentence: He plays the piano.
        right: Il joue du piano.
      - sentence: We play tennis.
        right: Nous jouons au tennis.
      - sentence: He entered the house.
        right: Il est entré dans la maison.
      - sentence: She is proud of her son.
        right: Elle est fière de son fils.

  - phenomenon: Free prepositions
    items:
      - sentence: He lives in Paris.
        right:
          - Il vit à Paris.
          - Il habite à Paris.
      - sentence: She goes to France.
        right: Elle va en France.
      - sentence: They live in Canada.
        right: Ils vivent au Canada.
      - sentence: I arrived on Monday.
        right: Je suis arrivé lundi.
      - sentence: We travel by train.
        right: Nous voyageons en train.
      - sentence: He left two days ago.
        right: Il est parti il y a deux jours.
      - sentence: She slept for eight hours.
        right: Elle a dormi pendant huit heures.
      - sentence: The train leaves at six o'clock.
        right: Le train part à six heures.

  - phenomenon: Reflexive verbs
    items:
      - sentence: I remember you.
        right: Je me souviens de toi.
      - sentence: She got up early.
        right: Elle s'est levée tôt.
      - sentence: The door opened.
        right: La porte s'est ouverte.
      - sentence: I wash my hands.
        right: Je me lave les mains.
      - sentence: Hurry up!
        right: Dépêche-toi !
      - sentence: They love each other.
        right: Ils s'aiment.
      - sentence: He fell asleep.
        right: Il s'est endormi.

  - phenomenon: Determiners
    items:
      - sentence: Dogs like meat.
        right: Les chiens aiment la viande.
      - sentence: I like music.
        right: J'aime la musique.
      - sentence: He drinks water.
        right: Il boit de l'eau.
      - sentence: She is a doctor.
        right: Elle est médecin.
      - sentence: I have no money.
        right: Je n'ai pas d'argent.
      - sentence: Paul's sister sings.
        right: La sœur de Paul chante.
      - sentence: He has too many books.
        right: Il a trop de livres.
      - sentence: I want another coffee.
        right: Je veux un autre café.
      - sentence: All the children sleep.
        right: Tous les enfants dorment.
      - sentence: He came last week.
        right: Il est venu la semaine dernière.

  - phenomenon: Pronouns
    items:
      - sentence: I gave it to him.
        right: Je le lui ai donné.
      - sentence: It is true.
        right: C'est vrai.
      - sentence: Somebody is knocking.
        right: Quelqu'un frappe.

  - phenomenon: Negation
    items:
      - sentence: I do not understand.
        right: Je ne comprends pas.
      - sentence: He never lies.
        right: Il ne ment jamais.
      - sentence: I did not see anything.
        right: Je n'ai rien vu.
      - sentence: She does not smoke anymore.
        right: Elle ne fume plus.
      - sentence: He has not arrived yet.
        right: Il n'est pas encore arrivé.
      - sentence: Nobody came.
        right: Personne n'est venu.

  - phenomenon: Questions and utterances
    items:
      - sentence: Who wrote this letter?
        right: Qui a écrit cette lettre ?
      - sentence: How many children do you have?
        right: Combien d'enfants as-tu ?
      - sentence: Why is she crying?
        right: Pourquoi pleure-t-elle ?
      - sentence: Yes, I know.
        right: Oui, je sais.
      - sentence: What a beautiful day!
        right:
          - Quel beau jour !
          - Quelle belle journée !
      - sentence: Thank you very much.
        right:
          - Merci beaucoup.
          - Merci beaucoup !
      - sentence: Me too.
        right: Moi aussi.
      - sentence: Close the door, please.
        right:
          - Ferme la porte, s'il te plaît.
          - Ferme la porte, s'il te plaît !

  - phenomenon: Senses in context
    items:
      - sentence: It is time to go.
        right: Il est temps de partir.
      - sentence: I don't care.
        right: Je m'en fiche.
      - sentence: He is good at math.
        right: Il est fort en maths.
      - sentence: It doesn't work.
        right: Cela ne marche pas.
      - sentence: It is too late.
        right: Il est trop tard.
      - sentence: I feel good.
        right: Je me sens bien.
