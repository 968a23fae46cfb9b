# The second and third depths of Why?.

why-tab-what-would-change-it = More changes
why-tab-check-the-sums = Check the sums
why-tab-every-ballot = Every ballot
why-tab-build-a-coalition = Build a coalition
why-tab-this-and-not-that = This and not that
why-tab-veto-strength = Veto strength
why-tab-step-by-step = Step by step
why-tab-notation = The paper's notation
why-tab-save-a-record = Save a record

why-keep-first = Keep this setting to see what would change the verdict under it.
why-search = Search for changes to the ballots (about 10 seconds at most)
why-try = Try it
why-compare-with = Compare it with
why-falling = This is the adjustable veto, whichever rule is in use. Each bar ends at the strongest veto that its option survives (ω*). The fair veto is 1.
why-in-coins = The veto in whole numbers
why-smallest = Show the smallest group that blocks, not the strongest
why-page = Page of ballots, out of { $pages }
why-take-strongest = Take the strongest group
why-clear = Clear
why-cannot-join = { $name } cannot join: nobody may help to block an option that they accept.
why-how-many = How many of { $name }
why-step = Step
why-omega = ω*(c) = { $omega }.
why-work-out = Work out ε* for this option
why-epsilons = Local excess budget ε* = { $local }; Chooi et al.'s critical ε = { $critical }.
why-picture = Picture { $number } as SVG
