# The picture of the ballots: a row a group, from best to worst.

strip-best = ← likes most
strip-worst = likes least →
strip-rest = and { $count } more { $count ->
    [one] voter
   *[other] voters
  }{ $inside ->
    [0] {""}
   *[other] , { $inside } of them in the group
  }
strip-members = { $all ->
    [yes] in the group
   *[no] { $count } in the group
  }
strip-stance = { $accepts ->
    [yes] { $count ->
        [one] accepts
       *[other] accept
      }
   *[no] { $count ->
        [one] objects
       *[other] object
      }
  }
strip-key-line = the line: left of it is accepted
strip-key-shade = what the group must buy{ $notation ->
    [yes] {" "}(L_S)
   *[no] {""}
  }
strip-key-coins = { $budgets ->
    [yes] budget placed
   *[no] coins placed
  }
strip-none = none
strip-ballot = { $name }: accepted, { $accepted }; rejected, { $rejected }.
strip-description = Ballots, each from best to worst.
strip-caption = { $leads ->
    [yes] No option is accepted by more voters than { $name }:
   *[no] { $name } is accepted by
  } { $accept } of { $voters }.{ $all ->
    [yes] {""}
   *[no] {" "}These are only { $shown } of { $kinds } different ballots.
  }
