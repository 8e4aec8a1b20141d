title: A small English
grammar: mini
round-trip: true
items:
  - phenomenon: Agreement
    good: [the owl hoots, the owls hoot, Kim slept, some children sleep, every fox watches Minna]
    bad: [the owl hoot, the owls hoots, every owls hoot, some child sleeps]
  - phenomenon: Objects
    good:
      - sentence: Kim saw Lee
        meaning: "[rel: see, tense: past, agent: [name: 'Kim'], patient: [name: 'Lee'], mods: []]"
      - the cat caught some mice
    bad: [Kim saw, the owl hoots a mouse]
  - phenomenon: Word forms
    good: [an owl chased the foxes, a hungry owl hooted]
    bad: [a owl hooted, Kim sleeped, the mouses sleep]
  - phenomenon: Adjectives
    good:
      - sentence: the small brown dog barks
        readings: 1
        generates: the brown small dog barks
        never-generates: the brown dog barks
    bad: [the dog small barks]
  - phenomenon: Attachment
    good:
      - sentence: the old owl in the barn hoots
        readings: 1
      - sentence: the owl saw a mouse in the barn
        readings: 2
      - sentence: Kim saw a farmer on the hill with a telescope
        readings: 5
        generates: Kim saw a farmer with a telescope on the hill
    bad: [the owl sleeps in, in the barn the owl]
