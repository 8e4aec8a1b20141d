title: English clauses
grammar: en
round-trip: true
items:
  - phenomenon: Yes-no questions
    good:
      - Is the soup hot?
      - Did the bell ring?
      - Can't you swim?
      - Has she not paid?
    bad:
      - Rang the bell?
      - Did the bell rang?
      - Is the soup hot.
      - Do the soup be hot?

  - phenomenon: Wh-questions
    good:
      - Who opened the jar?
      - What did Paul open?
      - Which key do you need?
      - Where does she live?
      - How old is the bridge?
      - How many keys did you find?
      - Whose coat is this?
      - Who are you waiting for?
      - For whom are you waiting?
      - What are you afraid of?
    bad:
      - What Paul opened?
      - What did Paul open the jar?
      - Which key you need?
      - Who opened the jar.

  - phenomenon: Long-distance gaps
    good:
      - What do you think Paul wants to buy?
      - Who do you think called?
      - This is the key that Anna said she had lost.
    bad:
      - Who do you think that arrived?
      - What do you know the man who bought?
      - What did Paul buy bread and?

  - phenomenon: Tags
    good:
      - The soup is hot, isn't it?
      - You don't smoke, do you?
      - She can swim, can't she?
      - There was a leak, wasn't there?
    bad:
      - The soup is hot, doesn't it?
      - The bell rang, didn't they?
      - She can swim, won't she?
      - You don't smoke, don't you?

  - phenomenon: Commands
    good:
      - Open the window.
      - Don't be late!
      - Let's wait.
      - Please sit down.
    bad:
      - Opens the window.
      - Not open the window.
      - Let's waiting.

  - phenomenon: Relative clauses
    good:
      - The woman who called is a nurse.
      - The key which I lost was old.
      - The key I lost was old.
      - The man whose car broke down walked.
      - The friend on whom I rely left.
      - The town where she lives is small.
      - Anna, who is a nurse, called.
      - The letter written by Paul arrived.
      - I have a letter to write.
      - I ate what she cooked.
    bad:
      - The woman which called is a nurse.
      - The key who I lost was old.
      - The woman who call is a nurse.
      - The friend on that I rely left.
      - The key which I lost it was old.

  - phenomenon: Adverbial clauses
    good:
      - We left because it was late.
      - If it snows, we will stay.
      - Although he was tired, he kept working.
      - She read while waiting.
      - He stopped to rest.
      - Had I known, I would have called.
    bad:
      - We left because was it late.
      - If snows, we will stay.
      - Because it was late.

  - phenomenon: Coordination
    good:
      - Anna and Paul are singing.
      - Anna, Paul and Lucy left.
      - Either Anna or Paul has the key.
      - Neither the cat nor the dogs sleep.
      - She opened the door and left.
      - She has washed and dressed.
      - The soup is hot and salty.
      - It was late, but nobody left.
      - My brother and sister live in Rome.
    bad:
      - Anna and Paul is singing.
      - Both Anna or Paul left.
      - Neither Anna or Paul left.
      - She opens the door and leave.
      - And Anna Paul and left.

  - phenomenon: Adverbs and prepositional phrases
    good:
      - She often sings.
      - She has always lived here.
      - He closed the door quietly.
      - Yesterday it snowed.
      - We met in the park on Friday.
      - They swim every morning.
      - She left two days ago.
      - Perhaps he forgot.
    bad:
      - He closed quietly the door.
      - She sings very.
      - We met in.
      - They swim every garden.

  - phenomenon: Punctuation and quotation
    good:
      - My neighbour, a nurse, called.
      - The author (a teacher) spoke.
      - She said, “The shop is closed.”
      - “Wait,” he said.
      - Thank you, Anna.
      - It snowed. We stayed.
    bad:
      - My neighbour (a nurse called.
      - The owl, sleeps.
      - The owl sleeps,,
