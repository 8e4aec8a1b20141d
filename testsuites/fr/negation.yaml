title: French negation
grammar: fr
round-trip: true
items:
  - phenomenon: Ne and pas
    good:
      - Je ne fume pas.
      - Elle n'a pas répondu.
      - Il préfère ne pas répondre.
      - Nous ne buvons pas de café.
      - Il ne pleut toujours pas.
      - Je sais pas.
      - Elle n'ose répondre.
    bad:
      - Je ne fume.
      - Je pas ne fume.
      - Elle n'a répondu pas.
      - Il préfère ne répondre pas.
      - Nous buvons de café.

  - phenomenon: Negative words
    good:
      - Personne ne répond.
      - Rien n'a changé.
      - Je n'ai rien compris.
      - Elle ne fume plus.
      - Tu ne veux inviter personne.
      - Aucun train n'arrive.
      - Il ne boit que du thé.
      - Je n'aime ni le thé ni le café.
    bad:
      - Personne répond.
      - Je n'ai compris rien.
      - Je n'ai personne invité.
      - Aucun train arrive.
      - Elle ne jamais fume.

  - phenomenon: Ne that denies nothing
    good:
      - Je crains qu'elle ne tombe.
      - Rentre avant qu'il ne neige.
      - Elle est plus forte que tu ne crois.
    bad:
      - Je sais qu'elle ne tombe.
      - Je veux qu'elle ne tombe.
      - Rentre pour qu'il ne neige.

  - phenomenon: Restriction, and negation without a verb
    good:
      - Elle ne rêve que de toi.
      - Elle ne fait que rire.
      - Il est sorti sans rien manger.
      - Elle n'est ni triste ni gaie.
      - Jamais elle ne mentira.
    bad:
      - Il dort sans pas ronfler.
      - Jamais elle mentira.
      - Elle ne voit pas personne.
      - Elle ne ment pas jamais.

  - phenomenon: Scope
    good:
      - sentence: Il ne dort toujours pas.
        never-generates: Il ne dort pas toujours.

  - phenomenon: Rien and tout before a governing verb
    good:
      - Elle n'a rien voulu manger.
      - Elle n'a rien fait tomber.
      - Elle a tout pu lire.
    bad:
      - Elle n'a rien voulu manger le pain.
      - Elle n'a rien jamais mangé.
      - Personne ne dort pas.
