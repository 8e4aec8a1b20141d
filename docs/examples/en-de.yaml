# Each item tests one point where German cannot follow the English words. Model-written.
title: English to German contrasts
from: en
to: de
items:
  - phenomenon: False friends
    items:
      - {sentence: She became a teacher., right: {pattern: '\b(wurde|geworden)\b'}, wrong: {pattern: '\bbek[ao]m'}}
      - {sentence: The gift is on the table., right: {pattern: Geschenk}, wrong: {pattern: '\bGift'}}
      - {sentence: The boy is brave., right: {pattern: mutig|tapfer}, wrong: {pattern: '\bbrav'}}
      - {sentence: He will come., right: {pattern: '\b(wird|kommt)\b'}, wrong: {pattern: '\bwill\b'}}
      - {sentence: The chef is cooking., right: {pattern: '\bKoch\b|Küchenchef|Chefkoch'}, wrong: {pattern: '\bChef\b'}}
  - phenomenon: Case
    items:
      - {sentence: She helps the man., right: {pattern: dem Mann}, wrong: {pattern: 'de[nr] Mann'}}
      - {sentence: The dog follows the woman., right: {pattern: der Frau}, wrong: {pattern: die Frau}}
      - {sentence: I thank him., right: {pattern: '\bihm\b'}, wrong: {pattern: '\bihn\b'}}
      - {sentence: He goes into the garden., right: {pattern: in den Garten}, wrong: {pattern: (im|dem) Garten}}
      - {sentence: The man whom I helped is old., right: {pattern: ', (dem|welchem) ich'}, wrong: {pattern: ', de[nr] ich'}}
  - phenomenon: Verb placement
    items:
      - {sentence: I know that she reads the book., right: {pattern: Buch liest}, wrong: {pattern: liest das Buch}}
      - {sentence: He has bought a car., right: {pattern: (Auto|Wagen) gekauft|kaufte}, wrong: {pattern: gekauft ein}}
      - {sentence: Today the children are sleeping., right: {pattern: Heute schlafen|schlafen heute}, wrong: {pattern: 'Heute,? die'}}
      - {sentence: She calls her mother., right: {pattern: ruft .*Mutter( an)?\.}, wrong: {pattern: anruft|nennt}}
      - {sentence: He gets up early., right: {pattern: steht .*auf\.}, wrong: {pattern: aufsteht|bekommt|kommt}}
  - phenomenon: Negation and questions
    items:
      - {sentence: I do not have a dog., right: {pattern: keinen Hund}, wrong: {pattern: nicht einen|kein Hund}}
      - {sentence: Does she sleep?, right: {pattern: ^Schläft sie}, wrong: {pattern: Tut|Schlaf}}
      - {sentence: You must not smoke., right: {pattern: darfst|dürfen|dürft}, wrong: {pattern: musst|müss}}
      - {sentence: Whom did you see?, right: {pattern: ^Wen\b}, wrong: {pattern: '^We[rm]\b'}}
      - {sentence: He does not work., right: {pattern: arbeitet nicht}, wrong: {pattern: tut|nicht arbeitet}}
  - phenomenon: Change of construction
    items:
      - {sentence: I am cold., right: {pattern: '[Mm]ir ist|friere'}, wrong: {pattern: bin kalt}}
      - {sentence: She likes to swim., right: {pattern: schwimmt gern}, wrong: {pattern: (mag|gern) zu}}
      - {sentence: There is a problem., right: {pattern: Es (gibt|besteht)}, wrong: {pattern: Dort ist}}
      - {sentence: He is right., right: {pattern: 'hat [Rr]echt'}, wrong: {pattern: ist (richtig|recht)}}
      - {sentence: The child was given a book., right: {pattern: Dem Kind|erhielt|bekam|bekommen|erhalten}, wrong: {pattern: Das Kind wurde}}
