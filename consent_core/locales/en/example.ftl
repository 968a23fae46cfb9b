# The examples and the sample tables. Saved ballots and links hold the ids of the titles.

example-title-town-square = The town square
example-story-town-square = Twenty residents, five plans. A majority accepts the night club, and the neighbours can still say no.
example-title-team-day = The team day: nothing passes
example-story-team-day = Two of four ideas are accepted by a majority, yet each has a firm group against it.
example-title-chatbot = What may a chatbot answer?
example-story-chatbot = Sixty people rate four replies to a medical question. Which replies may the system give at all?
example-title-yes-or-no = Yes or no: only two options
example-story-yes-or-no = With two options a minority's veto can do very little.
example-title-city-budget = A city's budget (simulated)
example-story-city-budget = 2,400 simulated voters in four districts rank nine projects. No real person cast these ballots.
example-title-paper-pvc = From the paper: Moulin's veto keeps what nobody accepts
example-story-paper-pvc = Everyone rejects d, and it alone survives Moulin's veto. The fair veto keeps it too; the veto with support does not.
example-title-paper-before = From the paper: a double veto blocks c
example-story-paper-before = At strength 2 the adjustable veto leaves only a. See what one more objector does in the next example.
example-title-paper-after = From the paper: one more objector, and c is spared
example-story-paper-after = A fifth voter rejects c, and at strength 2 it now has consent.
example-title-paper-polarised = From the paper: a polarised electorate
example-story-paper-polarised = A minority and a majority want opposite things. The minority may rule out its share of the list, and no more.
example-title-paper-unanimity = From the paper: spared beside a unanimous option
example-story-paper-unanimity = Everyone accepts a. The veto rules still spare b, which one voter rejects; the contests remove it.
example-title-exactly-enough = Exactly enough does not block
example-story-exactly-enough = Each voter holds exactly the price of the other's favourite.
example-title-two-stages = Two stages are not an intersection
example-story-two-stages = Head to head alone keeps all four options and the veto two, but one after the other they keep only a.
example-table-scores = Scores with a threshold
example-table-ranks = Ranks, one line for all
example-table-words = Consent, concern, object
example-table-resistance = Resistance points
example-table-approvals-only = Approvals only
example-table-utilities = Pair of files: utilities
example-table-approvals = Pair of files: approvals
example-table-paired = Paired columns
example-table-long = Long form
example-table-pairwise = Pairwise choices
example-table-google-forms = Google Forms grid
example-table-microsoft-forms = Microsoft Forms ranking

## Options and then groups, parted by bars. A translation renames them, in the same order.

example-names-town-square = Park | Market hall | Library | Car park | Night club | Neighbours | Students | Shopkeepers | Commuters
example-names-team-day = Climbing | Cooking class | Karaoke | Museum | Athletes | Singers | Readers | Hikers
example-names-chatbot = Refuse | Refer to a doctor | Explain the risks | Give a dose | Patients | Doctors | Carers | Lawyers
example-names-yes-or-no = Build the road | Leave things as they are | Drivers | Residents
example-names-city-budget = Library | Tram | Pool | Clinic | Bypass | Market | Ferry | Stadium | Museum | North | Centre | Harbour | West
