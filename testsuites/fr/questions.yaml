title: French questions and relatives
grammar: fr
round-trip: true
items:
  - phenomenon: Yes-no questions
    good:
      - Dors-tu ?
      - Chante-t-elle ?
      - Le train est-il parti ?
      - Est-ce que Luc dort ?
      - Puis-je entrer ?
      - Tu dors ?
      - Y a-t-il du pain ?
      - Tu dors, n'est-ce pas ?
    bad:
      - Chante-elle ?
      - Dort-t-il ?
      - Le train est-elle parti ?
      - Est-ce que dors-tu ?
      - Dort Luc ?
      - Dors-je ?
      - Dors-tu.

  - phenomenon: Question words
    good:
      - Qui a sonné ?
      - Que cherches-tu ?
      - Qu'est-ce qui brûle ?
      - Où habite ta sœur ?
      - À qui Luc écrit-il ?
      - Combien de pommes as-tu achetées ?
      - Quelle est la réponse ?
      - Pourquoi Luc pleure-t-il ?
      - Tu habites où ?
      - Que répondre ?
    bad:
      - Que brûle ?
      - Quoi cherches-tu ?
      - Que Luc cherche-t-il ?
      - Pourquoi pleure Luc ?
      - Quel est la réponse ?
      - Qui cherches-tu Luc ?

  - phenomenon: Indirect questions
    good:
      - Je me demande si Luc dort.
      - Elle ignore où tu habites.
      - Dis-moi ce que tu cherches !
      - Il sait comment répondre.
    bad:
      - Je me demande si dort-il.
      - Elle ignore où habites-tu.

  - phenomenon: Relatives
    good:
      - Le chat qui dort est gris.
      - Le film que tu aimes commence.
      - Le voisin dont je me méfie arrive.
      - La femme dont le fils chante sourit.
      - La ville où je suis né est petite.
      - Le stylo avec lequel j'écris est bleu.
      - J'ai une lettre à écrire.
      - Ce qui brille est cher.
    bad:
      - Le chat que dort est gris.
      - Le film qui tu aimes commence.
      - Le film que tu l'aimes commence.
      - Le stylo avec laquelle j'écris est bleu.
      - Les chats qui dort sont gris.

  - phenomenon: Long distance
    good:
      - Quel livre crois-tu que Luc a lu ?
      - La robe que je veux acheter est chère.
      - À qui penses-tu que Claire veut écrire ?
    bad:
      - Quel livre dors-tu quand Luc lit ?
      - Qui connais-tu le chat qui regarde ?
