title: English amounts and measures
grammar: en
round-trip: true
items:
  - phenomenon: Large numbers
    good:
      - They counted two thousand three hundred sheep.
      - It weighs 2.5 tons.
      - Three million people voted.
      - Rents fell by 4%.
    bad:
      - They counted thousand three sheep.
      - Three million person voted.

  - phenomenon: Measures
    good:
      - We waited for over an hour.
      - The farm is ten miles away.
      - She arrived two days before the wedding.
      - Bring two more chairs.
    bad:
      - The farm is ten spoons away.
      - Bring two more chair.

  - phenomenon: The clock
    good:
      - It is half past seven.
      - The shop opens at 9 a.m.
      - We met at a quarter to four.
      - Today is Friday.
    bad:
      - It is half to seven o'clock past.
      - Today are Friday.

  - phenomenon: Nouns left out
    good:
      - She is the youngest.
      - I prefer the red ones.
      - This one leaks.
      - The poor pay more.
      - He has his own.
    bad:
      - I prefer ones.
      - Some ones leak.
      - The poor pays more.

  - phenomenon: Nouns without an article
    good:
      - She took it by mistake.
      - What sort of tree is that?
      - Where is grandma?
    bad:
      - She took it by spoon.
      - Where is plumber?
