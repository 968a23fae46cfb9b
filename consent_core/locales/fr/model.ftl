# French, model-translated from en/model.ftl.

model-did-you-mean = Vouliez-vous dire { $name } ?
model-choose-from = Choisissez parmi { $names }.
model-add-a-flag = { $question } Ajoutez l’un de ceux-ci :
model-file-too-large = Le fichier dépasse la limite de 50 Mo. Regroupez les bulletins identiques avec leur effectif, ou scindez le fichier.
model-too-many-options = Il y a { $options } options ou plus, et la limite est { $most }. Raccourcissez la liste.
model-too-many-cells = { $ballots } bulletins × { $options } options dépassent la limite de { $most } cellules. Regroupez les bulletins identiques avec leur effectif, ou raccourcissez la liste des options.
model-too-many-voters = Les effectifs dépassent en tout la limite de { $most } votants. Divisez-les tous par un facteur commun : cela ne change aucun verdict.
model-no-options = Il n’y a pas d’options. Nommez-en au moins une.
model-no-ballots = Il n’y a pas de bulletins. Ajoutez-en au moins un, comme : Parc > Bibliothèque | Marché
model-count-below-one = Le bulletin { $number } a un effectif inférieur à 1. Augmentez-le, ou retirez le bulletin.
model-option-unnamed = L’option { $number } n’a pas de nom. Nommez-la, ou retirez-la.
model-name-too-long = Le nom { $name } dépasse { $most } caractères. Raccourcissez-le.
model-option-twice = Deux options s’appellent { $name }. Renommez-en une.
model-no-such-option = Il n’y a pas d’option { $name }. { $cure }
model-no-number = { $what } vaut { $value }, ce qui n’est pas un nombre. Écrivez-le comme 1.5 ou 2/3.
model-about = environ { $number }
model-just-over = un peu plus de { $share }
model-just-under = un peu moins de { $share }
model-server-busy = Le serveur est occupé par d’autres recherches. Réessayez dans une minute.
