# French, model-translated from en/changes.ftl.

changes-minds = { $which ->
    [lost] {""}
   *[other] { $won } { $won ->
        [one] opposant se met
       *[other] opposants se mettent
      } à accepter { $name }
  }{ $which ->
    [both] , et{" "}
   *[other] {""}
  }{ $which ->
    [won] {""}
   *[other] { $lost } { $lost ->
        [one] partisan se retourne
       *[other] partisans se retournent
      } contre { $which ->
        [both] cette option
       *[other] { $name }
      }
  }
changes-minds-back = leur rendre leur avis
changes-if = Hypothèse : { $change }. L’option { $consent ->
    [yes] serait alors bloquée
   *[no] passerait alors
  }.
changes-if-proved = { $sentence } { $proof }
changes-win-over = { $who } { $count ->
    [one] se met
   *[other] se mettent
  } à accepter { $name }
changes-newcomers = { $count } { $count ->
    [one] nouveau votant arrive et accepte
   *[other] nouveaux votants arrivent et acceptent
  } { $consent ->
    [yes] tout sauf
   *[no] seulement
  } { $name }
changes-drop = on retire { $name } de la liste
changes-proof-smallest = La recherche a prouvé que moins ne suffirait pas.
changes-proof-unshrinkable = Aucun d’eux n’est de trop, mais un groupe plus petit peut exister.
changes-proof-enough = Cela suffit ; moins pourrait suffire.
changes-no-winning-over = Avec cette règle, convaincre ses opposants ne suffirait pas.
changes-no-time = Le temps a manqué pour trouver un groupe à convaincre.
changes-more-drops = { $count ->
    [one] Retirer { $count } autre option
   *[other] Retirer l’une quelconque de { $count } autres options
  } renverserait aussi le verdict.
changes-drops-tried = Le temps n’a permis de retirer tour à tour que { $count } des autres options.
changes-no-drops = Retirer de la liste une seule autre option, quelle qu’elle soit, ne renverserait pas le verdict.
changes-list-counts = Un veto couvre une fraction de la liste : même une option sans espoir ou presque en double compte donc.
changes-no-strength = Personne ne s’oppose : aucun veto n’est donc jamais assez fort pour la bloquer.
changes-strength = Le veto réglable l’épargne jusqu’à une force de { $exact }{ $differ ->
    [yes] {" "}({ $rough })
   *[no] {""}
  }, et la bloque au-delà.
changes-other-rule = Avec « { $rule } », elle { $consent ->
    [yes] est bloquée
   *[no] a le consentement
  }.
changes-rules-agree = Toutes les { $research ->
    [yes] règles
   *[no] règles principales
  } s’accordent sur cette option.
changes-standing = { $headline } { $line }
changes-same-verdict = Les deux { $consent ->
    [yes] ont le consentement
   *[no] sont bloquées
  }. Le consentement est une présélection : il ne les classe pas.
changes-head-to-head = En duel, sans ceux qui acceptent les deux, { $kept } a { $own } { $own ->
    [one] votant
   *[other] votants
  } et { $lost } en a { $other }.
changes-coins-apart = Contre { $lost }, un groupe peut réunir { $lost_most } pièces par option à acheter, pour un prix de { $lost_price }. Contre { $kept }, aucun groupe n’en réunit plus de { $kept_most }, pour un prix de { $kept_price }.
changes-not-how-many = Ce n’est donc pas le nombre de ceux qui sont contre { $lost } qui joue, mais le rang qu’ils lui donnent et leur degré d’accord.
