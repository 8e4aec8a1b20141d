title: a^n b^n c^n d^n
grammar: abcd
round-trip: true
items:
  - phenomenon: Equal numbers
    good:
      - sentence: a b c d
        meaning: one
      - sentence: a a b b c c d d
        readings: 1
        never-generates: [a b c d, a b a b c d c d]
      - sentence: a a a a a b b b b b c c c c c d d d d d
        readings: 1
        meaning: more(more(more(more(one))))
    bad: [a a b b c c d, a a b c c d d, a b b c c d, a a b c d d]
  - phenomenon: Order
    bad: [a b a b c d c d, a a b c b c d d, a b c d a b c d]
