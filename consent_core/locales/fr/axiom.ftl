# French, model-translated from en/axiom.ftl.

axiom-table = Les règles face aux axiomes
axiom-column = Axiome
axiom-of-principle = { $principle } : { $axiom }
axiom-cell = { $status ->
    [fails] ✕ échoue
    [proved] ✓ prouvé
   *[search] ✓ recherche
  }
axiom-cell-title = { $status ->
    [fails] { $rule } viole { $axiom }
    [proved] { $rule } respecte { $axiom }
   *[search] { $rule } semble respecter { $axiom }
  }
axiom-proved = Prouvé : { $source }.
axiom-searched = Seule une recherche l’appuie : { $tried } petits profils n’ont donné aucun contre-exemple.
axiom-counterexample = Un contre-exemple
axiom-found-by-search = Trouvé par recherche
axiom-twin = Jumelle { $number }
axiom-newcomer = Nouveau venu
axiom-breach-swap = Les votants échangent leurs bulletins, et { $name } { $had ->
    [yes] perd
   *[no] gagne
  } le consentement.
axiom-breach-otherwise = Un votant du bulletin { $ballot } vote autrement, sauf sur l’acceptation de l’option, et { $name } { $had ->
    [yes] perd
   *[no] gagne
  } le consentement.
axiom-breach-lower-line = Un votant du bulletin { $ballot } abaisse sa barre pour accepter l’option, et { $name } perd le consentement.
axiom-breach-newcomer = Un nouveau votant arrive, qui s’oppose à l’option, et { $name } gagne le consentement.
axiom-breach-twin = { $name } et son option jumelle reçoivent des verdicts différents.
axiom-breach-beside-unanimous = Tout le monde accepte { $best }, mais { $name } a le consentement, et tout le monde ne l’accepte pas.
axiom-breach-unanimous = Tout le monde accepte { $name }, et pourtant l’option est bloquée.
axiom-breach-majority = { $name } a le consentement, alors que l’option est acceptée par { $approvals } sur { $voters }.
axiom-breach-minority = { $name } a le consentement, alors que { $size } sur { $voters } { $size ->
    [one] rejette l’option et la classe
   *[other] rejettent l’option et la classent
  } seule en dernier.
axiom-breach-empty = Aucune option n’a le consentement.
axiom-check-breach = Avec « { $rule } » : { $breach }
axiom-check-clean = Avec « { $rule } » : aucune violation sur vos bulletins, en { $tried } { $tried ->
    [one] essai
   *[other] essais
  }.
axiom-check-stopped = { axiom-check-clean } La vérification a été arrêtée après { $seconds } secondes.
axiom-give-up = Aucune règle n’offre tout cela. Renoncez à { $wishes }.
axiom-give-up-several = Aucune règle n’offre tout cela. Décochez quelques besoins.
axiom-not-promised = Elle ne promet pas { $wishes }.
