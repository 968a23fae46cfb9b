# French, model-translated from en/command.ftl.

command-wrote = Écrit dans { $path } : { $size }.
command-names-lost = Attention : les noms ne sont pas gardés. Ajoutez --names pour les garder comme libellés.
command-warning = Attention : { $warning }
command-cannot-listen = Impossible d’écouter sur { $host }, port { $port } : { $cause }. Choisissez-en un autre avec --port ou --host.
command-serving = Collective Consent Explorer: http://{ $host }:{ $port }  (Ctrl+C l’arrête)
command-would-overwrite = { $path } contient les bulletins et serait perdu. Choisissez un autre nom.
command-cannot-write = Impossible d’écrire { $path } : { $cause }. Choisissez un autre endroit.
command-no-language = --lang { $code } n’est pas une langue installée. Au choix : { $known }.
