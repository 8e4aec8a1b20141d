title: English utterances
grammar: en
round-trip: true
items:
  - phenomenon: Greetings and fragments
    good:
      - Hello, Anna!
      - Thank you very much for the flowers.
      - Lovely weather!
      - Which one?
      - What about the cellar?
      - What if it snows?
      - Why not sell it?
    bad:
      - Lovely weather.
      - What about she?
      - Why not sells it?
      - Hello very much.

  - phenomenon: Exclamations
    good:
      - What a storm!
      - How quickly she reads!
      - What a fine violin you have!
    bad:
      - What a storm?
      - How quickly reads she!
      - What storm is!

  - phenomenon: More tags
    good:
      - Everyone laughed, didn't they?
      - Nobody paid, did they?
      - Open the gate, will you?
      - I am early, aren't I?
    bad:
      - Nobody paid, didn't he not?
      - Paul laughed, didn't they?
      - I aren't early.

  - phenomenon: Inversion after a place
    good:
      - Here is your ticket.
      - There goes the ferry.
      - On the hill stood a tower.
      - Here they are.
    bad:
      - Here are your ticket.
      - Here comes she.
      - On the hill sang a song Anna.

  - phenomenon: Asides
    good:
      - Anna, however, refused.
      - She has left, I suppose.
      - He resigned, which surprised us.
      - Sit down, my dear friend.
    bad:
      - Anna, however refused.
      - She has left, I devour.

  - phenomenon: Correlatives
    good:
      - The longer we wait, the colder it gets.
      - She not only sings but also dances.
      - He neither reads nor writes.
      - We ordered soup, not salad.
    bad:
      - The long we wait, the cold it gets.
      - He neither reads and writes.

  - phenomenon: Gapping and shared objects
    good:
      - Anna grows beans and Paul potatoes.
      - Anna washed and Paul dried the plates.
    bad:
      - Anna grow beans and Paul potatoes.
      - Anna devoured and Paul slept the plates.

  - phenomenon: Inversion after a negative
    good:
      - Not one word did she say.
      - No answer did we receive.
      - Were I younger, I would row.
      - However hard she rows, we will win.
    bad:
      - One word did she say.
      - No answer we did received.
