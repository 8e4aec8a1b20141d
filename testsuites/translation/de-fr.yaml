title: German to French
from: de
to: fr
items:
  - phenomenon: Words and agreement
    items:
      - sentence: Das Mädchen liest ein Buch.
        right: La fille lit un livre.
      - sentence: Meine Schwester hat ein rotes Auto.
        right: Ma sœur a une voiture rouge.
      - sentence: Die alten Häuser sind schön.
        right: Les vieilles maisons sont belles.
      - sentence: Die Kinder spielen im Garten.
        right: Les enfants jouent dans le jardin.
      - sentence: Dieser Wein ist besser.
        right: Ce vin est meilleur.
      - sentence: Er ist größer als Paul.
        right: Il est plus grand que Paul.
      - sentence: Der Zug ist schnell.
        right: Le train est rapide.
      - sentence: Wir haben drei Äpfel gekauft.
        right: Nous avons acheté trois pommes.

  - phenomenon: Feminine nouns
    items:
      - sentence: Die Lehrerin singt.
        right: L'enseignante chante.
      - sentence: Meine Nachbarin schläft.
        right: Ma voisine dort.
      - sentence: Die Studentin arbeitet.
        right: L'étudiante travaille.
      - sentence: Meine Freundin kommt.
        right: Mon amie vient.
      - sentence: Die Sängerin ist berühmt.
        right: La chanteuse est célèbre.

  - phenomenon: Senses that English runs together
    items:
      - sentence: Ich kenne Paul.
        right: Je connais Paul.
      - sentence: Ich weiß, dass er kommt.
        right: Je sais qu'il vient.
      - sentence: Er wohnt in Paris.
        right: Il habite à Paris.
      - sentence: Sie spart Geld.
        right: Elle économise de l'argent.
      - sentence: Er hat das Kind gerettet.
        right: Il a sauvé l'enfant.
      - sentence: Er lügt.
        right: Il ment.
      - sentence: Die Partei hat gewonnen.
        right: Le parti a gagné.
      - sentence: Das Buch ist kostenlos.
        right: Le livre est gratuit.
      - sentence: Er hat den Zug verpasst.
        right: Il a raté le train.
      - sentence: Sie hat eine Pizza bestellt.
        right: Elle a commandé une pizza.
      - sentence: Ich besuche meine Mutter.
        right: Je rends visite à ma mère.
      - sentence: Wir besichtigen das Museum.
        right: Nous visitons le musée.

  - phenomenon: Tense
    items:
      - sentence: Er ist gestern angekommen.
        right: Il est arrivé hier.
      - sentence: Sie kam gestern.
        right: Elle est venue hier.
      - sentence: Er war müde.
        right: Il était fatigué.
      - sentence: Sie wohnte in Berlin.
        right: Elle habitait à Berlin.
      - sentence: Wir werden gewinnen.
        right: Nous gagnerons.
      - sentence: Er kommt morgen.
        right:
          - Il viendra demain.
          - Il vient demain.
      - sentence: Er hatte geschlafen.
        right: Il avait dormi.
      - sentence: Ich arbeite seit zwei Jahren.
        right: Je travaille depuis deux ans.
      - sentence: Wenn ich reich wäre, würde ich reisen.
        right:
          - Si j'étais riche, je voyagerais.
          - Je voyagerais si j'étais riche.
      - sentence: Es regnet.
        right: Il pleut.

  - phenomenon: Modals and clauses
    items:
      - sentence: Ich kann dir helfen.
        right: Je peux t'aider.
      - sentence: Wir müssen arbeiten.
        right: Nous devons travailler.
      - sentence: Du solltest schlafen.
        right: Tu devrais dormir.
      - sentence: Er will schlafen.
        right: Il veut dormir.
      - sentence: Ich will, dass du kommst.
        right: Je veux que tu viennes.
      - sentence: Ich möchte einen Kaffee.
        right: Je voudrais un café.
      - sentence: Er hätte kommen sollen.
        right: Il aurait dû venir.
      - sentence: Er kann Deutsch.
        right: Il parle allemand.
      - sentence: Sie versucht zu schlafen.
        right: Elle essaie de dormir.
      - sentence: Er bleibt, weil es regnet.
        right: Il reste parce qu'il pleut.
      - sentence: Der Mann, der singt, ist mein Vater.
        right: L'homme qui chante est mon père.

  - phenomenon: Head switching
    items:
      - sentence: Maria schwimmt gern.
        right: Maria aime nager.
      - sentence: Ich lese gern Bücher.
        right: J'aime lire des livres.
      - sentence: Er trinkt lieber Tee.
        right: Il préfère boire du thé.
      - sentence: Sie singt weiter.
        right:
          - Elle continue à chanter.
          - Elle continue de chanter.

  - phenomenon: Roles
    items:
      - sentence: Das Buch gefällt mir.
        right: Le livre me plaît.
      - sentence: Du fehlst mir.
        right: Tu me manques.
      - sentence: Ich vermisse dich.
        right: Tu me manques.
      - sentence: Das Haus gehört meinem Vater.
        right: La maison appartient à mon père.
      - sentence: Er hilft seiner Mutter.
        right: Il aide sa mère.
      - sentence: Ich gebe dem Kind einen Apfel.
        right: Je donne une pomme à l'enfant.
      - sentence: Der Brief wurde von Anna geschrieben.
        right: La lettre a été écrite par Anna.

  - phenomenon: One word against several
    items:
      - sentence: Ich habe Hunger.
        right: J'ai faim.
      - sentence: Du hast Recht.
        right: Tu as raison.
      - sentence: Er hat Angst.
        right: Il a peur.
      - sentence: Mir ist kalt.
        right: J'ai froid.
      - sentence: Sie ist zwanzig Jahre alt.
        right: Elle a vingt ans.
      - sentence: Ich brauche Geld.
        right: J'ai besoin d'argent.
      - sentence: Er kauft Kartoffeln.
        right: Il achète des pommes de terre.
      - sentence: Wir frühstücken.
        right: Nous prenons le petit-déjeuner.

  - phenomenon: Idioms
    items:
      - sentence: Ich heiße Anna.
        right: Je m'appelle Anna.
      - sentence: Wie heißt du?
        right: Comment t'appelles-tu ?
      - sentence: Wie geht es dir?
        right: Comment vas-tu ?
      - sentence: Mir geht es gut.
        right: Je vais bien.
      - sentence: Es gibt ein Problem.
        right: Il y a un problème.
      - sentence: Es ist kalt.
        right: Il fait froid.
      - sentence: Ich habe Lust zu tanzen.
        right: J'ai envie de danser.
      - sentence: Er hat Glück.
        right: Il a de la chance.

  - phenomenon: Prepositions
    items:
      - sentence: Ich warte auf den Bus.
        right: J'attends le bus.
      - sentence: Ich denke an dich.
        right: Je pense à toi.
      - sentence: Sie interessiert sich für Musik.
        right: Elle s'intéresse à la musique.
      - sentence: Er spielt Klavier.
        right: Il joue du piano.
      - sentence: Sie fährt nach Frankreich.
        right: Elle va en France.
      - sentence: Er wohnt bei seiner Mutter.
        right: Il habite chez sa mère.
      - sentence: Ich gehe zum Arzt.
        right: Je vais chez le médecin.
      - sentence: Das Buch ist auf dem Tisch.
        right: Le livre est sur la table.
      - sentence: Er kommt am Montag.
        right: Il vient lundi.
      - sentence: Sie kommt mit dem Zug.
        right: Elle vient en train.
      - sentence: Sie ist stolz auf ihren Sohn.
        right: Elle est fière de son fils.

  - phenomenon: Reflexive and separable verbs
    items:
      - sentence: Ich erinnere mich an dich.
        right: Je me souviens de toi.
      - sentence: Sie steht früh auf.
        right: Elle se lève tôt.
      - sentence: Er schläft ein.
        right: Il s'endort.
      - sentence: Ich wasche mir die Hände.
        right: Je me lave les mains.
      - sentence: Beeil dich!
        right: Dépêche-toi !
      - sentence: Er ruft seine Mutter an.
        right:
          - Il appelle sa mère.
          - Il téléphone à sa mère.
      - sentence: Wir langweilen uns.
        right: Nous nous ennuyons.

  - phenomenon: Du and Sie
    items:
      - sentence: Kommst du?
        right: Viens-tu ?
      - sentence: Kommen Sie?
        right: Venez-vous ?
      - sentence: Ihr singt gut.
        right: Vous chantez bien.
      - sentence: Ich danke Ihnen.
        right: Je vous remercie.
      - sentence: Wo ist dein Auto?
        right: Où est ta voiture ?
      - sentence: Wo ist Ihr Auto?
        right: Où est votre voiture ?
      - sentence: Warten Sie!
        right: Attendez !

  - phenomenon: Pronouns, determiners and negation
    items:
      - sentence: Man arbeitet hier.
        right: On travaille ici.
      - sentence: Ich sehe ihn.
        right: Je le vois.
      - sentence: Das ist wahr.
        right: C'est vrai.
      - sentence: Er ist Arzt.
        right: Il est médecin.
      - sentence: Er trinkt Wasser.
        right: Il boit de l'eau.
      - sentence: Ich habe kein Geld.
        right: Je n'ai pas d'argent.
      - sentence: Ich verstehe nicht.
        right: Je ne comprends pas.
      - sentence: Sie raucht nicht mehr.
        right: Elle ne fume plus.
      - sentence: Niemand ist gekommen.
        right: Personne n'est venu.
      - sentence: Ich habe nichts gesehen.
        right: Je n'ai rien vu.
      - sentence: Wer hat diesen Brief geschrieben?
        right: Qui a écrit cette lettre ?

  - phenomenon: Senses in context
    items:
      - sentence: Ich muss jetzt gehen.
        right: Je dois partir maintenant.
      - sentence: Ich weiß es nicht.
        right: Je ne le sais pas.
      - sentence: Das ist mir egal.
        right: Cela m'est égal.
      - sentence: Sie kam am Dienstagmorgen an.
        right: Elle est arrivée mardi matin.
