title: French pronouns
grammar: fr
round-trip: true
items:
  - phenomenon: Object pronouns
    good:
      - Luc me regarde.
      - Je leur écris.
      - Tu le lui prêtes.
      - Elle nous les vend.
      - Nous y réfléchissons.
      - Il lui en parle.
      - Je veux la revoir.
      - J'en achète trois.
    bad:
      - Luc regarde me.
      - Je les écris une lettre.
      - Tu lui le prêtes.
      - Elle les nous vend.
      - Il en lui parle.
      - Je la veux revoir.
      - Luc a le regardé.
      - Tu me lui vends.

  - phenomenon: Reflexives
    good:
      - Je me lave.
      - Ils se détestent.
      - Nous nous dépêchons.
      - Elle s'en va.
      - Tu parles de toi-même.
    bad:
      - Je se lave.
      - Nous dépêchons.
      - Tu te me laves.
      - Il s'évanouit le chat.

  - phenomenon: Imperatives
    good:
      - Ferme la fenêtre !
      - Donne-le-moi !
      - Manges-en !
      - Lève-toi !
      - Va-t'en !
      - Ne le touchez pas !
      - Soyons prudents !
      - Qu'elle entre !
    bad:
      - Fermes la fenêtre !
      - Donne-me-le !
      - Mange-en !
      - Le touchez !
      - Ne touchez-le pas !

  - phenomenon: Strong and indefinite pronouns
    good:
      - Luc danse avec elle.
      - Quelqu'un a sonné.
      - Chacun paie.
      - La mienne est cassée.
      - Celui de Luc fonctionne.
      - Elle cherche quelque chose de nouveau.
    bad:
      - Luc danse avec je.
      - Toi danses.
      - Celui fonctionne.
      - Le mienne est cassée.
