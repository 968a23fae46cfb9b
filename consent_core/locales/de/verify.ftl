# German, model-translated from en/verify.ftl.

verify-fails = Das Zertifikat hält nicht: { $finding }
verify-malformed = Ein Feld fehlt oder ist fehlerhaft ({ $cause }).
verify-stray-parameter = „{ $key }“ ist angegeben, doch die Regel hat keines.
verify-other-options = Seine Optionen sind nicht die der Stimmzettel.
verify-out-of-range = { $symbol } liegt außerhalb des Bereichs.
verify-member-accepts = { $option }: Stimmzettel { $ballot } ist in der Koalition, aber nicht dagegen.
verify-miscounted = { $option }: Die Koalition zählt Stimmzettel { $ballot } falsch.
verify-payer-accepts = { $option }: Stimmzettel { $ballot } zahlt, ist aber nicht dagegen.
verify-bad-payment = { $option }: Stimmzettel { $ballot } darf so nicht zahlen.
verify-too-fine = { $option }: Die Zahlungen sind zu fein geteilt.
verify-unspent = { $option }: Stimmzettel { $ballot } gibt seine Münzen nicht aus.
verify-overpaid = { $option }: Das Kassenbuch überbezahlt eine Option.
verify-wrong = die Entscheidung: „{ $key }“ ist falsch.
verify-wrong-of = { $option }: „{ $key }“ ist falsch.
verify-stray = die Entscheidung: „{ $key }“ gehört nicht hierher.
verify-stray-of = { $option }: „{ $key }“ gehört nicht hierher.
verify-too-large = Die Entscheidung ist größer als die Grenze von 500 MB. Prüfen Sie den Pfad.
verify-wrong-reading = „reading“ ist falsch. { $fault }
verify-holds = Das Zertifikat hält: „{ $rule }“ gibt { $consented } von { $options } Konsent.
verify-read-with = Die Stimmzettel wurden mit { $flags } gelesen. Die Urteile gelten nur für diese Lesart.
verify-read-plainly = Die Stimmzettel wurden unverändert gelesen, ohne Leseschalter.
verify-old-scaling = Es nutzt die alte Skalierung von Version 1, die Schwellen ignorierte und die Punkte jeder Person auf 0 bis 1 streckte. Die heutige Regel kann anders entscheiden: Entscheiden Sie erneut.
verify-other-ballots = Es entstand aus anderen Stimmzetteln oder aus diesen, anders gelesen.
