title: French utterances
grammar: fr
round-trip: true
items:
  - phenomenon: Dislocation and address
    good:
      - Ta sœur, je la connais.
      - Elle est gentille, ta sœur.
      - Toi, tu exagères.
      - Luc, lui, travaille.
      - Mon ami, tu as tort.
      - Elle a triché, ce qui me déçoit.
    bad:
      - Ta table, je dors.
      - Toi, j'exagère.
      - Marie, lui, travaille.

  - phenomenon: Clefts and extraposition
    good:
      - C'est moi qui ai gagné.
      - C'est de toi que je rêve.
      - Cela me fatigue de courir.
      - Il m'est difficile de choisir.
      - Je trouve utile de lire.
    bad:
      - C'est moi qui avons gagné.
      - C'est sur toi que je parle à.
      - Cela me fatigue courir.
      - Je trouve utiles de lire.

  - phenomenon: Clauses with no verb
    good:
      - Elle aussi.
      - Pas maintenant.
      - Un thé, s'il vous plaît.
      - Excellente question !
      - Pourquoi pas ?
      - Luc boit du thé et Marie du lait.
    bad:
      - Excellent question !
      - Aussi elle.
      - Un thé s'il vous.

  - phenomenon: Exclamations and quotation
    good:
      - Quelle patience tu as !
      - Comme elle chante bien !
      - « Il neige », dit Luc.
      - Elle dit bonjour à Luc.
    bad:
      - Quel patience tu as !
      - « Il neige », dors Luc.

  - phenomenon: Concession and proportion
    good:
      - Quoi qu'elle dise, je pars.
      - Plus je lis, moins je comprends.
      - Soit tu chantes, soit tu danses.
    bad:
      - Quoi qu'elle dort, je pars.
      - Soit tu chantes, ou tu danses.

  - phenomenon: Meaning
    good:
      - sentence: Il est quatre heures moins le quart.
        generates: Il est trois heures quarante-cinq.
      - sentence: Fumer me gêne.
        generates: Cela me gêne de fumer.
      - sentence: Il le fait lire à Marie.
        generates: Il le fait lire par Marie.
      - sentence: Luc voit Marie.
        never-generates: Marie voit Luc.

  - phenomenon: Short forms
    good:
      - Inutile de pleurer.
      - Mieux vaut partir.
      - Qu'est-ce qu'une étoile ?
      - Le travail fini, elle sort.
    bad:
      - Inutile pleurer.
      - Mieux vaut de partir.
      - Le travail finie, elle sort.
