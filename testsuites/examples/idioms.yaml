title: Idioms as rules
grammar: idioms
round-trip: true
items:
  - phenomenon: A frozen idiom
    good:
      - sentence: Ben hits the hay early
        readings: 2
        generates: Ben retires early
      - sentence: Ben hit the dry hay
        readings: 1
        never-generates: Ben retired
    bad: [Ben hits hay, Ben retires the hay]
  - phenomenon: A modifier inside the idiom
    good:
      - sentence: Ada revealed the dark secret yesterday
        generates: Ada spilled the dark beans yesterday
        never-generates: [Ada spilled the beans yesterday, Ada revealed the dark beans yesterday]
      - sentence: Ada revealed the beans
        readings: 1
    bad: [Ada spilled the beans yesterday yesterday]
  - phenomenon: An open place
    good:
      - sentence: Ada took Ben for a ride
        meaning: "[rel: deceive, tense: past, agent: [name: 'Ada'], patient: [name: 'Ben']]"
        generates: Ada deceived Ben
    bad: [Ada took for a ride, Ada spilled Ben for a ride]
