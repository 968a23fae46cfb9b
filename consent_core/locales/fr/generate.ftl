# French, model-translated from en/generate.ftl.

generate-out-of-range = { $dial } vaut { $value }. Donnez de { $low } à { $high }.
generate-dispersion = Dispersion φ
generate-contagion = Contagion α
generate-minority = Fraction de la minorité
generate-features = Critères
generate-line-random = Après un nombre aléatoire d’options
generate-line-top = Après une fraction fixe des options
generate-line-radius = À une distance fixe
generate-line-positive = À une utilité de 0
generate-line-dilemmas = D’accord sur la plupart des dilemmes qui comptent
generate-share-accepted = Fraction acceptée
generate-radius = Rayon
generate-share-of-dilemmas = Fraction des dilemmes qui ne comptent pas
generate-no-such-model = Il n’y a pas de modèle { $model }. { $cure }
generate-unsuited-line = La barre { $line } ne convient pas à ce modèle. Au choix : { $lines }.
generate-too-many-for-dilemmas = La barre des dilemmes est limitée à 5 000 votants. Choisissez-en moins, ou une autre barre.
generate-weights-not-linear = Les poids ne vont qu’avec le modèle linéaire. Mettez model = "linear".
generate-number-of-voters = Le nombre de votants est { $value }. Donnez un entier, 1 ou plus.
generate-number-of-options = Le nombre d’options est { $value }. Donnez un entier, 1 ou plus.
generate-model = Préférences
generate-box-voters = Votants
generate-box-options = Options
generate-box-seed = Graine
generate-where-line = Où les votants placent la barre
