title: French coordination
grammar: fr
round-trip: true
items:
  - phenomenon: Noun phrases
    good:
      - Claire et Julie sont parties.
      - Luc, Paul et moi chantons.
      - Le chat et la souris sont gris.
      - Elle écrit à Luc et à Paul.
    bad:
      - Claire et Julie sont partis.
      - Luc et moi chantent.
      - Le chat et la souris est gris.
      - Luc et je chantons.

  - phenomenon: Other phrases
    good:
      - La maison est grande et claire.
      - Luc entre et ferme la porte.
      - Elle a mangé et bu du thé.
      - Il lave et essuie les verres.
      - Il pleut, mais Luc sort.
      - Je sais qu'il pleut et que tu dors.
      - Il part avec ou sans toi.
    bad:
      - La maison est grande et clair.
      - Luc entre et ferment la porte.
      - Luc entre et.
      - Elle a mangé et tombée.
