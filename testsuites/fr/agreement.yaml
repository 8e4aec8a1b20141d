title: French agreement
grammar: fr
round-trip: true
items:
  - phenomenon: Subject and verb
    good:
      - Je dors.
      - Tu chantes.
      - La voisine écrit.
      - Nous finissons le repas.
      - Vous buvez.
      - Les oiseaux volent.
      - On frappe.
    bad:
      - Je dort.
      - Tu chante.
      - La voisine écrivent.
      - Nous finissez le repas.
      - Les oiseaux vole.
      - On frappent.

  - phenomenon: Determiner, adjective and noun
    good:
      - La petite maison brûle.
      - Les chevaux noirs courent.
      - Un vieil arbre tombe.
      - Cet enfant pleure.
      - Mon école ferme.
      - Toute la ville dort.
      - De jolies fleurs poussent.
    bad:
      - Le petite maison brûle.
      - Les chevaux noir courent.
      - Un vieux arbre tombe.
      - Un vieil chien dort.
      - Ce enfant pleure.
      - Ma école ferme.
      - Tout la ville dort.

  - phenomenon: Predicatives
    good:
      - La soupe est chaude.
      - Les routes semblent dangereuses.
      - Elle veut rester jeune.
      - Vous êtes gentille.
      - Je trouve cette robe belle.
      - Ce sont mes cousins.
    bad:
      - La soupe est chaud.
      - Les routes semblent dangereux.
      - Elle veut devenir grand.
      - Je trouve cette robe beau.
      - Ce sont mon cousin.

  - phenomenon: Participles
    good:
      - Claire est tombée.
      - Claire a chanté.
      - Luc les a vendues.
      - Les lettres que Luc a écrites arrivent.
      - Elle s'est lavée.
      - Elle s'est lavé les mains.
      - Elles se sont souvenues de moi.
      - Je les ai fait dormir.
    bad:
      - Claire est tombé.
      - Claire a chantée.
      - Luc a vendues les pommes.
      - Les lettres que Luc a écrit arrivent.
      - Elle s'est lavée les mains.
      - Elles se sont souvenu de moi.
