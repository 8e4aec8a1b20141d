title: French orthography
grammar: fr
round-trip: true
items:
  - phenomenon: Elision
    good:
      - J'habite ici.
      - L'oiseau chante.
      - Le héros dort.
      - Il dit qu'elle dort.
      - C'est l'été.
      - Je l'aime.
    bad:
      - Je habite ici.
      - Le oiseau chante.
      - L'héros dort.
      - Il dit que elle dort.
      - J'dors.
      - Ça est vrai.

  - phenomenon: Contraction
    good:
      - Il parle au voisin.
      - Elle rêve des vacances.
      - Il parle à l'enfant.
      - Elle essaie de le comprendre.
      - Il hésite à les inviter.
    bad:
      - Il parle à le voisin.
      - Elle rêve de les vacances.
      - Il parle au enfant.
      - Elle essaie du comprendre.
      - Il hésite aux inviter.

  - phenomenon: Stems
    good:
      - Nous mangeons.
      - Nous commençons.
      - Elle appelle Luc.
      - J'achète du pain.
      - Il nettoie la table.
      - Tu préfères le thé.
    bad:
      - Nous mangons.
      - Elle appele Luc.
      - J'achete du pain.
      - Il nettoye la table.
