title: English complements of nouns, adjectives and verbs
grammar: en
round-trip: true
items:
  - phenomenon: Clauses after nouns
    good:
      - I had no idea why.
      - It is time for us to pay.
      - That is the reason she resigned.
      - We remember the night it snowed.
      - They need a place to sleep.
    bad:
      - I had no spoon why.
      - We remember the spoon it snowed.

  - phenomenon: Gerunds
    good:
      - The shouting stopped.
      - I resent his selling the farm.
      - The museum is worth visiting.
      - It was pleasant rowing across the lake.
    bad:
      - I resent he selling the farm.
      - The museum is worth to visit.
      - I am used to arrives early.

  - phenomenon: Clauses left unsaid
    good:
      - I suppose so.
      - She told me so.
      - Stop if necessary.
      - Why should she?
    bad:
      - She devoured so.
      - Stop because necessary.

  - phenomenon: Time taken
    good:
      - It takes an hour to bake.
      - How long did it take you to paint the fence?
      - It does not matter who pays.
      - It occurred to her that he was asleep.
    bad:
      - It takes an hour bake.
      - That he was asleep sleeps to her.

  - phenomenon: Directions and particles
    good:
      - They rowed across.
      - Hand me back the ladder.
      - Where is she from?
      - She listened patiently to him.
    bad:
      - They slept across.
      - She handed back it to him.
      - Where is she with?

  - phenomenon: Purpose
    good:
      - She stopped to rest.
      - They persuaded him in order to win.
    bad:
      - She enjoys it to swim.
      - He suggested me to leave.

  - phenomenon: Relative words inside a noun phrase
    good:
      - She has three cousins, two of whom sing.
      - The barn, the roof of which leaks, is old.
      - The barn of which the roof leaks is old.
    bad:
      - She has three cousins, two of who sing.
      - The barn of that the roof leaks is old.
