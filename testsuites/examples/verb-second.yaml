title: German verb second
grammar: verb-second
round-trip: true
items:
  - phenomenon: One phrase before the verb
    good:
      - Ida lacht
      - sentence: der Gast dankt Ida heute
        readings: 1
        generates: [heute dankt der Gast Ida, Ida dankt der Gast heute, der Gast dankt heute Ida]
        never-generates: heute der Gast dankt Ida
    bad: [lacht Ida, heute Ida lacht, der Gast Ida dankt, heute lacht Ida morgen]
  - phenomenon: The empty verb has the needs of the full one
    good: [Ida dankt dem Gast, den Gast holt Ida]
    bad: [Ida dankt den Gast, Ida dankt, Ida lacht dem Gast]
  - phenomenon: Particles stay at the end
    good:
      - sentence: heute holt Ida den Gast ab
        meaning: "[time: today, event: [rel: pick-up, agent: ida, patient: guest]]"
        never-generates: heute holt Ida den Gast
    bad: [Ida abholt den Gast, Ida holt ab den Gast, Ida lacht ab]
  - phenomenon: Subordinate clauses
    good: [der Gast weiß dass Ida lacht, Ida weiß dass der Gast morgen Ida abholt]
    bad: [Ida weiß dass der Gast dankt Ida, Ida weiß dass der Gast Ida holt ab, Ida weiß]
