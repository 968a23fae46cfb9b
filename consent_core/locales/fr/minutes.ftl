# French, model-translated from en/minutes.ftl.

minutes-save = Procès-verbal
minutes-title = Procès-verbal : { $question }
minutes-date = Date
minutes-written = Rédigé le
minutes-result = Résultat
minutes-turnout = Participation
minutes-rule = Règle
minutes-ballot = Scrutin
minutes-rounds = Tours
minutes-unfinished = (le tour { $round } n’est pas encore dévoilé)
minutes-ballot-quick = Anonyme, sans registre. Un bulletin par navigateur ne prouve pas l’identité.
minutes-ballot-secret = Avec un code personnel par membre, et publié sans les noms. L’organisateur a vu les codes et aurait pu voter avec ceux restés inutilisés.
minutes-ballot-open = Public et par parts, avec un code personnel par membre. L’organisateur a vu les codes et aurait pu voter avec ceux restés inutilisés.
minutes-ballot-sealed = Secret et par parts, avec un code personnel par membre. L’organisateur a vu les codes et aurait pu voter avec ceux restés inutilisés.
minutes-round = Tour { $number } : { $finding }
minutes-reason = { $reason } (Soutien : { $support }.)
minutes-hash = SHA-256 des bulletins : { $digest }
minutes-verify = Avec l’export de la salle, ceci vérifie chaque verdict et le choix, et affiche la même empreinte :
minutes-verify-files = Avec le certificat et les bulletins, ceci vérifie chaque verdict et le choix, et affiche la même empreinte :
minutes-kept = La salle { $room } est conservée jusqu’au { $day }.
minutes-chair = Présidence
minutes-secretary = Secrétariat
minutes-came = Les bulletins sont arrivés { $sources }.
