title: French modifiers
grammar: fr
round-trip: true
items:
  - phenomenon: Adjectives
    good:
      - Elle porte une longue robe verte.
      - Il est fier de sa fille.
      - Ce texte est facile à traduire.
      - Il est évident que tu mens.
      - C'est agréable de nager.
    bad:
      - Elle porte une verte robe.
      - Il est un fier de sa fille père.
      - Il est évident que tu mentes.

  - phenomenon: Comparison
    good:
      - Luc est plus grand que Paul.
      - Elle court moins vite que moi.
      - Ce vin est meilleur.
      - La plus belle fleur est rouge.
      - Il choisit le chemin le plus court.
      - Tu chantes aussi bien que Claire.
    bad:
      - Ce vin est plus bon.
      - Luc est grand que Paul.
      - Il choisit le chemin la plus courte.
      - Ce vin est plus meilleur.

  - phenomenon: Adverbs
    good:
      - Il a déjà mangé.
      - Elle parle très lentement.
      - Demain, nous partirons.
      - Elle veut bien dormir.
      - Luc, hier, a téléphoné.
      - Peut-être dort-il.
      - Nous nageons chaque matin.
    bad:
      - Il déjà a mangé.
      - Elle parle lent.
      - Il a hier mangé.
      - Elle très parle.
      - Nous nageons chaque table.

  - phenomenon: Prepositions
    good:
      - Le chat dort sous la table.
      - Nous habitons près de la gare.
      - Elle travaille en Espagne.
      - Il marche jusqu'au pont.
      - Elle sort sans manteau.
    bad:
      - Le chat dort sous.
      - Nous dormons près la gare.
      - Le chat dort sous table.

  - phenomenon: Adverbial clauses
    good:
      - Je reste parce qu'il pleut.
      - S'il neige, nous resterons.
      - Elle lit avant de dormir.
      - Je sors pour me promener.
      - Il siffle en travaillant.
    bad:
      - S'il neigera, nous resterons.
      - Elle lit avant dormir.
      - Je sors pour se promener.

  - phenomenon: Numbers and amounts
    good:
      - Vingt et un élèves chantent.
      - Elle a deux cent trente livres.
      - Le train part à six heures dix.
      - Il est né le 4 mai 1990.
      - Beaucoup de gens attendent.
      - Deux de mes amis viennent.
    bad:
      - Trois élève chante.
      - Beaucoup gens attendent.
      - Elle a trente deux cent livres.

  - phenomenon: Adverbs and tense
    good:
      - Elle chantera demain.
      - Elle a chanté hier soir.
      - Elle aura fini demain.
    bad:
      - Elle chantera hier.
      - Elle dort hier soir.
      - Elle a chanté demain.
      - Elle a beaucoup déjà chanté.

  - phenomenon: Amounts and results
    good:
      - Elle a tant couru qu'elle dort.
      - Elle a tant de livres qu'elle lit toujours.
      - Elle aime des fruits tels que la pomme.
      - Elle fut la première à partir.
    bad:
      - Elle a couru qu'elle dort.
      - Elle aime des fruits telle que la pomme.
      - Elle voit une foule de femme.
