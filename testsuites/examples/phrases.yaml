title: Idioms as phrase descriptions
grammar: phrases
round-trip: true
items:
  - phenomenon: Fixed words
    good:
      - sentence: Ada broke the ice today
        readings: 2
        meaning: "[rel: start-talking, agent: ada, tense: past, time: today]"
      - sentence: Ada broke the rope
        readings: 1
    bad: [Ada broke ice, Ada break the ice]
  - phenomenon: An open leaf
    good:
      - sentence: Ada teased Ben today
        generates: Ada pulled Ben's leg today
        never-generates: [Ada pulled Ben's leg, Ada pulled Ben's rope today]
      - sentence: Ben pulled Ada's leg
        readings: 2
  - phenomenon: One idiom inside another
    good:
      - sentence: why not tease Ben
        generates: why not pull Ben's leg
    bad: [why not teased Ben]
