title: Long-distance questions by adjunction
grammar: questions
round-trip: true
items:
  - phenomenon: Statements
    good:
      - Kim sleeps
      - owls often hear Lee
      - sentence: Lee thinks Kim sleeps
        readings: 1
        generates: Lee thinks that Kim sleeps
    bad: [Kim sleep, owls often hears Lee, Kim sleeps Lee, Lee thinks]
  - phenomenon: Questions within a clause
    good: [who does Kim like, what do owls often hear, who likes Kim]
    bad: [who Kim likes, who do Kim like, who does Kim like Lee, who does Kim sleep]
  - phenomenon: Questions across clauses
    good:
      - sentence: who does Lee think Kim likes
        readings: 1
        meaning: "[ask: #1 [rel: person], in: [rel: think, agent: 'Lee', content: [rel: like, agent: 'Kim', patient: #1]]]"
      - what do owls say that Lee often thinks Kim hears
      - sentence: who does Lee think likes Kim
        never-generates: who does Lee think that likes Kim
    bad: [who Lee thinks Kim likes, who does Lee think Kim like, who does Lee think that likes Kim]
  - phenomenon: Islands
    good: [Lee wonders who likes Kim]
    bad: [what does Lee wonder who likes]
