title: French verbs
grammar: fr
round-trip: true
items:
  - phenomenon: Complements
    good:
      - Luc ressemble à son père.
      - Claire prête un stylo à Luc.
      - Nous comptons sur vous.
      - Ils accusent le voisin de vol.
      - Je sais que tu mens.
      - Il pleuvait.
      - Il y a un chat sur le toit.
      - Il s'agit de ton avenir.
    bad:
      - Luc ressemble son père.
      - Claire dort un stylo.
      - Luc possède.
      - Le ciel pleut.
      - Je dors que tu mens.
      - Luc faut un stylo.

  - phenomenon: Control and raising
    good:
      - Claire essaie de dormir.
      - Luc hésite à sauter.
      - Je lui interdis de fumer.
      - Elle nous oblige à rester.
      - Il semble pleuvoir.
      - Il commence à neiger.
      - J'entends les enfants rire.
      - Il faut se taire.
    bad:
      - Claire essaie dormir.
      - Luc hésite de sauter.
      - Claire peut de dormir.
      - Luc semble pleuvoir.
      - Je veux se taire.

  - phenomenon: Tenses and auxiliaries
    good:
      - Nous avions dîné.
      - Ils seront rentrés.
      - Tu aurais compris.
      - Le roi mourut.
      - Elle va chanter.
      - Elle vient de sortir.
      - Je me suis trompé.
    bad:
      - Nous étions dîné.
      - Elle a tombé.
      - Je m'ai trompé.
      - Tu as comprendre.
      - Ils ont dorment.

  - phenomenon: Passive
    good:
      - Le pont est construit par les soldats.
      - La porte a été fermée.
      - Ce livre doit être traduit.
      - Le gâteau préparé par Luc brûle.
    bad:
      - La porte a été fermé.
      - Le lit est dormi par Luc.
      - Un frère est eu par Luc.

  - phenomenon: Causative
    good:
      - Le bruit fait pleurer le bébé.
      - Je le ferai réparer.
      - Elle fait lire ce roman à ses élèves.
    bad:
      - Le bruit fait le bébé pleurer.
      - Je ferai réparé le toit.

  - phenomenon: Idioms
    good:
      - Le bébé a très faim.
      - J'en ai besoin.
      - Elle a l'intention de déménager.
      - Nous sommes en train de dîner.
      - Je lui fais confiance.
    bad:
      - Le bébé prend faim.
      - J'ai besoin un stylo.

  - phenomenon: Subjunctive
    good:
      - Je veux que tu dormes.
      - Il faut que nous partions.
      - Je ne crois pas qu'il pleuve.
      - Elle chante bien qu'il soit tard.
      - Elle est contente que tu sois là.
    bad:
      - Je veux que tu dors.
      - Il faut que nous partons.
      - Je sais qu'il pleuve.
      - Elle chante bien qu'il pleut.
      - Tu dormes.
