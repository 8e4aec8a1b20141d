title: Combinatory categorial grammar
grammar: categorial
round-trip: true
items:
  - phenomenon: Application
    good:
      - sentence: Ada painted the boat
        readings: 1
        meaning: "paint(ada, the(which(#1, boat(#1))))"
      - sentence: Ben knew the boat sank
        readings: 1
    bad: [Ada painted, sang Ada, Ada sang Ben, boat sank]
  - phenomenon: Relative clauses
    good:
      - sentence: the sailor that sold the boat sang
        readings: 1
      - sentence: Ben sold the boat that Ada painted
        readings: 1
      - sentence: the boat that Ben knew Ada painted sank
        readings: 1
    bad: [the boat that Ada sang sank, the boat that Ada painted Ben sank]
  - phenomenon: A word with no meaning
    good:
      - sentence: Ada sang
        generates: Ada did sing
    bad: [Ada sing, Ada did sang, Ada did did sing]
