# French, model-translated from en/saved.ftl.

saved-json-invalid = Ligne { $line }, colonne { $column } : ce n’est pas du JSON valide ({ $cause }). Corrigez cet endroit, ou réenregistrez le fichier.
saved-json-comment = Ligne { $line } : c’est un commentaire, et JSON n’en admet pas. Retirez-le.
saved-json-too-deep = Le JSON est trop imbriqué, ou contient un nombre énorme. Réenregistrez le fichier.
saved-json-no-object = Le JSON n’est pas un objet entre {"{"} {"}"}. Utilisez un fichier enregistré par cette application.
saved-is-scene = Le JSON n’a pas de « ballots » : c’est une scène, à ouvrir sur la page Carte. Choisissez un fichier de bulletins.
saved-no-ballots = Le JSON n’a pas de « ballots » : ce ne sont pas des bulletins enregistrés. Choisissez un fichier de bulletins.
saved-newer = Les bulletins sont au format { $format }, et cette version lit jusqu’au format { $most }. Mettez l’application à jour.
saved-in-settings = Dans les « settings » enregistrés : { $fault }
saved-at-ballot = Bulletin { $number } : { $fault }
saved-must-be = { $name } doit être { $field ->
    [format] un entier
    [options] une liste de textes
    [ballots] une liste d’objets
    [source] un objet
    [settings] un objet
    [count] un entier de 1 à { $most }
    [number] un entier jusqu’à { $most }, supérieur au précédent
    [inverted] un entier de 0 à { $most }
    [tied] un entier de 0 à { $most }
    [ranks] un entier dans les bornes pour chaque option
    [scores] un entier dans les bornes pour chaque option
    [accepts] 0 ou 1 pour chaque option
    [blanks] 0 ou 1 pour chaque option
    [threshold] un nombre exact en texte, comme "5" ou "11/2"
    [score_scale] un entier, 1 ou plus
    [score_kind] points, resistance ou borda
    [notes] une liste de textes, ou d’identifiants avec arguments
    [hypothetical] une liste de textes, ou d’identifiants avec arguments
    [wishes] une liste de paires de textes
    [approvals_apart] true ou false
    [edited] true ou false
    [public_names] true ou false
   *[other] du texte
  }. Corrigez-le, ou réenregistrez les bulletins.
