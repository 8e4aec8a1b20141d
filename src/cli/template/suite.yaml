# What the grammar must accept and reject. `ambigram test` runs it.
title: First sentences
grammar: .
round-trip: true
items:
  - phenomenon: Agreement
    good:
      - the owl hoots
      - the mice hoot
    bad:
      - the owl hoot
      - every owls hoot
  - phenomenon: Objects
    good:
      - the owl sees Minna
    bad:
      - Minna sees
      - Minna hoots the owl
