title: English phrases
grammar: en
round-trip: true
items:
  - phenomenon: Determiners
    start: np
    good:
      - this owl
      - those owls
      - an owl
      - an hour
      - a union
      - some bread
      - every key
      - all the keys
      - such a noise
      - both my sisters
      - some of the keys
    bad:
      - this owls
      - those owl
      - a owl
      - an union
      - an advice
      - every keys
      - the my keys
      - much keys
      - many bread

  - phenomenon: Possessives
    start: np
    good:
      - Anna's coat
      - the girls' coats
      - the children's coats
      - my sister's friend's car
      - the roof of the barn
    bad:
      - the girls's coats
      - she's coat
      - Anna's the coat

  - phenomenon: Modifiers of nouns
    start: np
    good:
      - an old stone bridge
      - the very old bridge
      - a sleeping cat
      - a broken cup
      - someone else
      - something strange
      - the first two days
      - the idea that she left
    bad:
      - a bridge old
      - the very bridge old
      - an asleep cat
      - a keys box

  - phenomenon: Numbers
    start: np
    good:
      - one key
      - twenty-one keys
      - three hundred and five keys
      - two thousand keys
      - 47 keys
      - the third key
      - about ten keys
    bad:
      - one keys
      - twenty-one key
      - three hundreds keys

  - phenomenon: Times and dates
    good:
      - The train leaves at six.
      - The train leaves at 9:45.
      - It is five o'clock.
      - She was born on March 3, 1990.
      - We arrive on Friday evening.
    bad:
      - The train leaves at o'clock.

  - phenomenon: Reflexives
    good:
      - She hurt herself.
      - We blamed ourselves.
      - Paul wants to introduce himself.
      - They know each other.
      - Anna told Paul to wash himself.
    bad:
      - She hurt himself.
      - We blamed themselves.
      - Herself sleeps.
      - He knows each other.
      - Anna urged Paul to wash herself.

  - phenomenon: Comparison
    good:
      - Anna is taller than Paul.
      - This key is more useful than that one.
      - She is as tall as her mother.
      - He has a bigger car than Paul.
      - She runs faster than I do.
      - This is the oldest bridge.
      - The soup is too hot to eat.
      - He is old enough to vote.
      - We have more cups than plates.
    bad:
      - Anna is more taller than Paul.
      - Anna is tall than Paul.
      - This key is usefuller.
      - She is as tall than her mother.
      - He is very taller.

  - phenomenon: Inflection
    good:
      - She carries the boxes.
      - He stopped the buses.
      - The children swam.
      - The women are lying.
      - The knives were hidden.
      - She spoke happily.
    bad:
      - She carrys the boxes.
      - He stoped.
      - The childs swam.
      - The children swimmed.
      - She spoke happyly.
