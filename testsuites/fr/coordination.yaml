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

  - phenomenon: Gapping
    good:
      - Luc pense au travail et Marie aux vacances.
      - Luc veut sortir et Marie rester.
      - Luc est grand et Marie petite.
      - Luc habite à Paris et Marie à Lyon.
      - Luc promet à Paul de venir et à Jean de partir.
    bad:
      - Luc pense au travail et Marie les vacances.
      - Luc veut sortir et Marie de rester.
      - Luc est grand et Marie petits.

  - phenomenon: Unlike conjuncts
    good:
      - Elle chante vite et bien.
      - Elle écrit lentement et avec soin.
      - Elle est malade et au lit.
      - Elle n'aime pas le thé ni le café.
    bad:
      - Elle aime le thé ni le café.
      - Il faut manger et faut dormir.
      - Elle dort entre la porte ou le mur.
