# French, model-translated from en/compare.ftl.

compare-picks = Un vote simple désigne { $name }, { $blocked ->
    [yes] que cette règle bloque
   *[no] qui a aussi le consentement
  }
compare-ties = Un vote simple donne une égalité entre { $names }{ $case ->
    [all] , que cette règle bloque
    [some] , et cette règle bloque { $blocked }
   *[none] , qui ont le consentement
  }
compare-others = { $count ->
    [0] Aucun des quatre autres modes de scrutin ne désigne une option bloquée.
   *[other] { $too ->
        [yes] Une option bloquée arrive aussi en tête avec : { $names }.
       *[no] Mais une option bloquée arrive en tête avec : { $names }.
      }
  }
compare-name-plurality = Vote simple (majorité relative)
compare-name-approval = Approbation
compare-name-borda = Borda
compare-name-condorcet = Condorcet
compare-name-instant-runoff = Vote alternatif
compare-vote = Mode de scrutin
compare-picked = Désigne
compare-under = Avec « { $rule } »
compare-no-winner = aucune ne bat toutes les autres
compare-partly = ✕ Blocage : { $names }
compare-shortlists = Ce que garde chaque règle de consentement
compare-rule = Règle de consentement
compare-kept = Garde
compare-nothing = rien
compare-how = Comment chacun traite les égalités et les blancs
compare-blanks = Tous utilisent les mêmes bulletins, comme si personne n’avait voté tactiquement. Les blancs sont derniers à égalité. Les options à égalité en tête sont toutes nommées.
compare-how-plurality = Le plus de premières places. Un bulletin qui met plusieurs options en tête partage sa voix également entre elles.
compare-how-approval = La plus acceptée. L’ordre ne joue aucun rôle, et un blanc ne vaut pas acceptation.
compare-how-borda = Une option reçoit d’un bulletin un point par option classée plus bas, et un demi-point par option à égalité avec elle.
compare-how-condorcet = L’option qui bat chacune des autres, une contre une. Un bulletin qui met les deux à égalité reste hors de leur duel{ $abstain ->
    [yes] , comme celui qui en a laissé une en blanc
   *[no] {""}
  }. Un duel nul n’est pas gagné.
compare-how-instant-runoff = L’option qui a le moins de premières places sort, et ses bulletins sont reportés, jusqu’à ce qu’il en reste une. Les dernières à égalité sortent ensemble, sauf s’il ne reste qu’elles. Des premières places à égalité partagent une voix également.
