title: French clitics
grammar: clitics
round-trip: true
items:
  - phenomenon: A clitic replaces a complement
    good: [Zoé donne le livre à Luc, Zoé le donne à Luc, Zoé lui donne la lettre, Luc la lit]
    bad: [Zoé le donne le livre à Luc, Zoé le donne, Luc lui lit, Luc lit le]
  - phenomenon: Order
    good: [Zoé le lui donne, Zoé me la donne]
    bad: [Zoé lui le donne, Zoé la me donne, Zoé me lui donne]
  - phenomenon: On the auxiliary
    good:
      - sentence: Zoé le lui a donné
        readings: 1
        meaning: "[rel: give, tense: perfect, agent: zoe, theme: it-masculine, goal: other]"
      - Zoé m'a donné le livre
      - Luc a lu la lettre
    bad: [Zoé a le lui donné, Zoé le lui a lu, Luc le a lu]
  - phenomenon: The participle agrees with a clitic object
    good:
      - sentence: Luc l'a lue
        readings: 1
        never-generates: Luc l'a lu
      - Zoé la lui a donnée
    bad: [Zoé la lui a donné, Luc a lue la lettre]
