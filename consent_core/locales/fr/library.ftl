# French, model-translated from en/library.ftl.

library-wrong-type = { $function }() attend un { $wanted }, et a reçu une valeur de type { $given }. { $wanted ->
    [Profile] Créez-en un avec read_profile(), Profile.from_utilities() ou Profile.from_pairwise().
   *[Decision] Créez-en un avec decide(profile).
  }
library-not-a-file = Une valeur de type { $given } n’est pas un tableau. Donnez un chemin, un fichier ouvert ou un DataFrame pandas. Pour une matrice d’utilités, utilisez Profile.from_utilities().
library-unknown-keyword = Le mot-clé { $name } est inconnu. { $cure }
library-flag-for-files = « { $flag } » sert aux fichiers : un DataFrame a déjà son en-tête. Omettez-le.
library-empty-frame = Le DataFrame n’a pas de lignes ou pas de colonnes. Donnez-lui une ligne par votant et une colonne par option.
library-nested-cells = La colonne { $column } contient des listes ou d’autres collections. Donnez à chaque cellule un nombre ou un texte, ou retirez la colonne.
library-index = l’index du DataFrame
library-other-labels = « { $what } » a d’autres { $columns ->
    [yes] colonnes
   *[no] libellés d’index
  } que les bulletins. Donnez les mêmes aux deux, ou passez une simple matrice.
library-one-line = Dites d’une seule façon ce que les votants acceptent : threshold=, approvals= ou approve_top=.
library-not-a-matrix = Les utilités ont la forme { $shape }. Donnez une ligne par votant et une colonne par option.
library-not-numbers = « { $what } » ({ $given }) n’est pas un tableau de nombres. Ne donnez que des nombres, en lignes de même longueur, avec NaN pour un blanc.
library-other-shape = « { $what } » a la forme { $shape }. Donnez-lui la forme { $wanted }, comme les utilités.
library-options = « options » doit être une liste avec un nom par colonne des utilités, et il y en a { $count }.
library-bad-cell = { $place } vaut { $value }. { $cure }
library-infinite = Donnez un nombre fini, ou NaN pour un blanc.
library-no-mark = Donnez True ou False, ou 1 ou 0.
library-no-threshold = Donnez à chaque votant un seuil fini.
library-no-weight = Donnez un poids supérieur à 0, ou retirez la ligne.
library-no-whole = « { $what } » vaut { $value }. Donnez un entier de { $low } à { $high }.
library-no-profiles = lab_tables() attend une liste de profils, ou un dict de noms vers de telles listes, dont aucune n’est vide.
library-no-power = Le pouvoir de veto de { $rule } n’est pas connu. Au choix : { $others }.
library-more-options = { $count } { $count ->
    [one] autre option n’est pas dessinée
   *[other] autres options ne sont pas dessinées
  } : to_frame() les a toutes.
library-as-keywords = En Python, chaque indicateur est un mot-clé. La première réponse est : { $keywords }
