title: French to German
from: fr
to: de
items:
  - phenomenon: Words and agreement
    items:
      - sentence: La fille lit un livre.
        right: Das Mädchen liest ein Buch.
      - sentence: Ma sœur a une voiture rouge.
        right: Meine Schwester hat ein rotes Auto.
      - sentence: Les vieilles maisons sont belles.
        right: Die alten Häuser sind schön.
      - sentence: Les enfants jouent dans le jardin.
        right: Die Kinder spielen im Garten.
      - sentence: Ce vin est meilleur.
        right: Dieser Wein ist besser.
      - sentence: Il est plus grand que Paul.
        right: Er ist größer als Paul.
      - sentence: Le train est rapide.
        right: Der Zug ist schnell.
      - sentence: Nous avons acheté trois pommes.
        right: Wir haben drei Äpfel gekauft.

  - phenomenon: Feminine nouns
    items:
      - sentence: L'enseignante chante.
        right: Die Lehrerin singt.
      - sentence: Ma voisine dort.
        right: Meine Nachbarin schläft.
      - sentence: L'étudiante travaille.
        right: Die Studentin arbeitet.
      - sentence: Mon amie vient.
        right: Meine Freundin kommt.
      - sentence: La chanteuse est célèbre.
        right: Die Sängerin ist berühmt.

  - phenomenon: Senses that English runs together
    items:
      - sentence: Je connais Paul.
        right: Ich kenne Paul.
      - sentence: Je sais qu'il vient.
        right: Ich weiß, dass er kommt.
      - sentence: Il habite à Paris.
        right: Er wohnt in Paris.
      - sentence: Elle économise de l'argent.
        right: Sie spart Geld.
      - sentence: Il a sauvé l'enfant.
        right: Er hat das Kind gerettet.
      - sentence: Il ment.
        right: Er lügt.
      - sentence: Le parti a gagné.
        right: Die Partei hat gewonnen.
      - sentence: Le livre est gratuit.
        right: Das Buch ist kostenlos.
      - sentence: Il a raté le train.
        right: Er hat den Zug verpasst.
      - sentence: Elle a commandé une pizza.
        right: Sie hat eine Pizza bestellt.
      - sentence: Je rends visite à ma mère.
        right: Ich besuche meine Mutter.
      - sentence: Nous visitons le musée.
        right: Wir besichtigen das Museum.

  - phenomenon: Tense
    items:
      - sentence: Il est arrivé hier.
        right: Er ist gestern angekommen.
      - sentence: Il était fatigué.
        right: Er war müde.
      - sentence: Elle habitait à Berlin.
        right: Sie wohnte in Berlin.
      - sentence: Nous gagnerons.
        right: Wir werden gewinnen.
      - sentence: Il avait dormi.
        right: Er hatte geschlafen.
      - sentence: Je travaille depuis deux ans.
        right: Ich arbeite seit zwei Jahren.
      - sentence: Il pleut.
        right: Es regnet.

  - phenomenon: Modals and clauses
    items:
      - sentence: Je peux t'aider.
        right: Ich kann dir helfen.
      - sentence: Nous devons travailler.
        right: Wir müssen arbeiten.
      - sentence: Tu devrais dormir.
        right: Du solltest schlafen.
      - sentence: Il veut dormir.
        right: Er will schlafen.
      - sentence: Je veux que tu viennes.
        right: Ich will, dass du kommst.
      - sentence: Je voudrais un café.
        right: Ich möchte einen Kaffee.
      - sentence: Il aurait dû venir.
        right: Er hätte kommen sollen.
      - sentence: Elle essaie de dormir.
        right: Sie versucht zu schlafen.
      - sentence: Il reste parce qu'il pleut.
        right: Er bleibt, weil es regnet.
      - sentence: L'homme qui chante est mon père.
        right: Der Mann, der singt, ist mein Vater.

  - phenomenon: Head switching
    items:
      - sentence: Maria aime nager.
        right: Maria schwimmt gern.
      - sentence: Il préfère boire du thé.
        right: Er trinkt lieber Tee.

  - phenomenon: Roles
    items:
      - sentence: Le livre me plaît.
        right: Das Buch gefällt mir.
      - sentence: Tu me manques.
        right: Du fehlst mir.
      - sentence: La maison appartient à mon père.
        right: Das Haus gehört meinem Vater.
      - sentence: Il aide sa mère.
        right: Er hilft seiner Mutter.
      - sentence: Je donne une pomme à l'enfant.
        right: Ich gebe dem Kind einen Apfel.

  - phenomenon: One word against several
    items:
      - sentence: J'ai faim.
        right: Ich habe Hunger.
      - sentence: Il a peur.
        right: Er hat Angst.
      - sentence: J'ai froid.
        right:
          - Mir ist kalt.
          - Es ist mir kalt.
      - sentence: Elle a vingt ans.
        right: Sie ist zwanzig Jahre alt.
      - sentence: J'ai besoin d'argent.
        right: Ich brauche Geld.
      - sentence: Il achète des pommes de terre.
        right: Er kauft Kartoffeln.
      - sentence: Nous prenons le petit-déjeuner.
        right: Wir frühstücken.

  - phenomenon: Idioms
    items:
      - sentence: Je m'appelle Anna.
        right: Ich heiße Anna.
      - sentence: Comment t'appelles-tu ?
        right: Wie heißt du?
      - sentence: Comment vas-tu ?
        right: Wie geht es dir?
      - sentence: Il y a un problème.
        right: Es gibt ein Problem.
      - sentence: Il fait froid.
        right: Es ist kalt.
      - sentence: J'ai envie de danser.
        right: Ich habe Lust zu tanzen.
      - sentence: Il a de la chance.
        right: Er hat Glück.

  - phenomenon: Prepositions
    items:
      - sentence: J'attends le bus.
        right: Ich warte auf den Bus.
      - sentence: Je pense à toi.
        right: Ich denke an dich.
      - sentence: Il joue du piano.
        right: Er spielt Klavier.
      - sentence: Il habite chez sa mère.
        right: Er wohnt bei seiner Mutter.
      - sentence: Je vais chez le médecin.
        right: Ich gehe zum Arzt.
      - sentence: Le livre est sur la table.
        right: Das Buch ist auf dem Tisch.
      - sentence: Il vient lundi.
        right: Er kommt am Montag.
      - sentence: Elle vient en train.
        right: Sie kommt mit dem Zug.

  - phenomenon: Reflexive and separable verbs
    items:
      - sentence: Je me souviens de toi.
        right: Ich erinnere mich an dich.
      - sentence: Elle se lève tôt.
        right: Sie steht früh auf.
      - sentence: Il s'endort.
        right: Er schläft ein.
      - sentence: Nous nous ennuyons.
        right: Wir langweilen uns.

  - phenomenon: Du and Sie
    items:
      - sentence: Viens-tu ?
        right: Kommst du?
      - sentence: Venez-vous ?
        right: Kommen Sie?
      - sentence: Je vous remercie.
        right: Ich danke Ihnen.
      - sentence: Où est ta voiture ?
        right: Wo ist dein Auto?
      - sentence: Où est votre voiture ?
        right: Wo ist Ihr Auto?
      - sentence: Attendez !
        right: Warten Sie!

  - phenomenon: Pronouns, determiners and negation
    items:
      - sentence: On travaille ici.
        right: Man arbeitet hier.
      - sentence: Je le vois.
        right: Ich sehe ihn.
      - sentence: Il est médecin.
        right: Er ist Arzt.
      - sentence: Il boit de l'eau.
        right: Er trinkt Wasser.
      - sentence: Je n'ai pas d'argent.
        right: Ich habe kein Geld.
      - sentence: Je ne comprends pas.
        right: Ich verstehe nicht.
      - sentence: Elle ne fume plus.
        right: Sie raucht nicht mehr.
      - sentence: Personne n'est venu.
        right: Niemand ist gekommen.
      - sentence: Je n'ai rien vu.
        right: Ich habe nichts gesehen.
      - sentence: Qui a écrit cette lettre ?
        right: Wer hat diesen Brief geschrieben?

  - phenomenon: Senses in context
    items:
      - sentence: Je me suis trompé.
        right: Ich habe mich geirrt.
      - sentence: Je travaille huit heures par jour.
        right: Ich arbeite acht Stunden pro Tag.
      - sentence: Tout va bien.
        right: Alles ist gut.
      - sentence: Il est temps de partir.
        right: Es ist Zeit zu gehen.
      - sentence: Quel temps fait-il ?
        right: Wie ist das Wetter?
      - sentence: Il ne boit que de l'eau.
        right: Er trinkt nur Wasser.
      - sentence: Elle m'a donné un cadeau.
        right: Sie hat mir ein Geschenk gegeben.
      - sentence: Nous avons passé une semaine à Rome.
        right: Wir haben eine Woche in Rom verbracht.
      - sentence: Il vaut mieux attendre.
        right: Es ist besser zu warten.
      - sentence: Qu'est-ce qui est arrivé ?
        right: Was ist passiert?
      - sentence: Presque tous les enfants dorment.
        right:
          - Fast alle Kinder schlafen.
          - Fast jedes Kind schläft.
