# German, model-translated from en/write.ftl.

write-scores-lost = Punkte und Schwellen gehen verloren, nur die Reihenfolge bleibt; ARU und MMOD können also anders entscheiden.
write-lifted = Akzeptierte Optionen werden über abgelehnte gehoben; manche Urteile können sich also ändern.
write-read-with-keep = Manche Stimmzettel setzen eine abgelehnte Option über eine akzeptierte: Lesen Sie die Datei mit --conflicts keep.
write-line-lost = Dieses Format hat keine Linie und sagt also nicht, was akzeptiert wird. Mit .cat bleibt das erhalten.
write-labels-lost = Die Namen von Gruppen und Personen gehen verloren.
write-names-in-groups-lost = Eine Zeile fasst eine Gruppe oder einen Namen; die Namen von Personen in Gruppen gehen also verloren.
write-ties = Manche Stimmzettel haben Gleichstände, die .{ $kind } nicht fassen kann. Nehmen Sie .toc, oder .cat, um auch die Linie zu behalten.
write-unknown-ending = { $name } endet nicht wie ein Format, das wir schreiben. Zur Wahl stehen: { $endings }
write-rule-lost = Die vereinbarte Regel geht verloren. Mit .json bleibt sie erhalten.
write-wishes-lost = Die Notizen der Gegner gehen verloren. Mit .json bleiben sie erhalten.
write-apart-lost = Ob das Akzeptieren eine eigene Frage war, geht verloren; die Hinweise zu Blockaden, die auf Leerfeldern beruhen, können also abweichen.
write-blanks-lost = Leerfelder werden zu einem Gleichstand auf dem letzten Platz.
write-weights-lost = Dieses Format hat keine Gewichte. Sie werden als ganze Zahlen von Abstimmenden geschrieben, im selben Verhältnis.
write-read-with-abstain = Dieses Format sagt nicht, dass Leerfelder Enthaltungen sind. Lesen Sie es mit --blanks abstain.
write-warning-lost = Nur .json bewahrt diese Warnung: { $warning }
