title: English verbs
grammar: en
round-trip: true
items:
  - phenomenon: Subject-verb agreement
    good:
      - The owl sleeps.
      - The owls sleep.
      - I am tired.
      - You were early.
      - She has a violin.
      - We have a garden.
      - The sheep is hungry.
      - The sheep are hungry.
    bad:
      - The owl sleep.
      - The owls sleeps.
      - I is tired.
      - You was early.
      - She have a violin.
      - We has a garden.

  - phenomenon: Case
    good:
      - She painted him.
      - They followed us.
      - We wrote to them.
    bad:
      - Her painted him.
      - They followed we.
      - We wrote to they.

  - phenomenon: Valency
    good:
      - The guests arrived.
      - Lucy repaired the clock.
      - Lucy lent her brother a ladder.
      - Lucy lent a ladder to her brother.
      - The soup tastes salty.
      - Paul put the keys on the shelf.
      - They elected her president.
      - We painted the fence green.
      - It snowed.
    bad:
      - The guests arrived the clock.
      - Lucy repaired.
      - Lucy lent her brother it.
      - Paul put the keys.
      - The owl snowed.
      - Lucy described her brother the ladder.

  - phenomenon: Governed prepositions
    good:
      - The plan relies on the weather.
      - They accused the baker of theft.
      - She is fond of cats.
      - He apologized for the noise.
    bad:
      - The plan relies the weather.
      - They deprived the baker to bread.
      - She is fond at cats.

  - phenomenon: Particles
    good:
      - Paul switched off the lamp.
      - Paul switched the lamp off.
      - Paul switched it off.
      - The car broke down.
      - We put up with the noise.
    bad:
      - Paul threw away it.
      - We put with the noise up.
      - Paul picked up it.

  - phenomenon: Clauses as complements
    good:
      - Anna thinks that the shop is closed.
      - Anna thinks the shop is closed.
      - Anna wonders whether the shop is open.
      - Anna told me where she lives.
      - They insist that he resign.
      - I wish he were here.
      - She forgot what to bring.
    bad:
      - She wonders that the shop is open.
      - Anna hopes whether the shop is open.
      - Anna thinks that he resign.
      - Anna told me where does she live.

  - phenomenon: Control and raising
    good:
      - Paul tried to open the jar.
      - Anna persuaded Paul to sing.
      - Anna promised Paul to sing.
      - There seems to be a leak.
      - It started to snow.
      - We expect there to be a delay.
      - I heard her sing.
      - She avoids driving.
      - They let us stay.
    bad:
      - There tried to be a leak.
      - Anna persuaded there to be a leak.
      - She avoids to drive.
      - They let us to stay.
      - Paul tried open the jar.
      - There seem to be a leak.

  - phenomenon: Expletives and extraposition
    good:
      - There is a fly in the soup.
      - There were three keys on the table.
      - It is strange that nobody called.
      - It annoys me that he snores.
      - It is easy to lose a key.
    bad:
      - There are a fly in the soup.
      - There is three keys on the table.
      - He is strange that nobody called.

  - phenomenon: Tense and aspect
    good:
      - The bell is ringing.
      - The bell has rung.
      - The bell had been ringing.
      - The bell will ring.
      - The bell would have rung.
      - The bell is going to ring.
    bad:
      - The bell is ring.
      - The bell has rang.
      - The bell would rings.
      - The bell is having rung.
      - The bell has been rang.
      - The bell will ringing.

  - phenomenon: Modals
    good:
      - She can swim.
      - You should have waited.
      - It might be snowing.
      - We ought to leave.
      - They used to live here.
      - He has to pay.
    bad:
      - She cans swim.
      - She can swims.
      - She will can swim.
      - We ought leave.
      - You should to wait.

  - phenomenon: Passive
    good:
      - The jar was opened.
      - The jar was opened by Paul.
      - The road is being repaired.
      - She was given a medal.
      - The baby was looked after.
      - He was told by the nurse to wait.
      - It is believed that she left.
      - The thief got caught.
    bad:
      - The jar was opened the lid.
      - The guests were arrived.
      - A violin is had by her.
      - He was made wait.

  - phenomenon: Negation and do-support
    good:
      - She does not smoke.
      - She is not smoking.
      - They have not paid.
      - I cannot swim.
      - He decided not to go.
      - She never smokes.
    bad:
      - She not smokes.
      - She smokes not.
      - She does not smokes.
      - She does not be tired.
      - They do not have paid.

  - phenomenon: Contractions
    good:
      - I'm hungry.
      - She's left.
      - They'll wait.
      - We'd have stayed.
      - You shouldn't worry.
      - He won't come.
      - You could've called.
    bad:
      - I's hungry.
      - She're hungry.
      - He willn't come.
      - Yes, she's.

  - phenomenon: Ellipsis
    good:
      - Anna can swim, but Paul can't.
      - Yes, I do.
      - She is tired, and so am I.
    bad:
      - Anna swims, but Paul don't.
