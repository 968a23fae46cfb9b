# French, model-translated from en/answering.ftl.

answering-saved = Enregistré sous { $file } dans vos téléchargements. Rendez ce fichier.
answering-empty = Questions sans réponse : { $tasks }.
answering-unreadable = Questions dont une case ne contient pas de nombre possible : { $tasks }.
answering-changed = Vous avez modifié une réponse depuis. Enregistrez à nouveau.
