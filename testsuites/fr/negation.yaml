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
