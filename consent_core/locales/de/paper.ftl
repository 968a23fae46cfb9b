# German, model-translated from en/paper.ftl.

paper-parts = Was gezeigt wird
paper-part-index = Verzeichnis
paper-part-flow = Flussnetz
paper-part-contests = Duelle
paper-part-independence = Unabhängigkeit
paper-part-glossary = Glossar
paper-title = Der Artikel, Nummer für Nummer
paper-lead = Dong et al., „Where Should Society Draw the Line?“ (2026), in unseren Worten. Beispiele sind dort nicht nummeriert: Die beiden ausgeführten sind die Abbildungen 3 und 4.
paper-filter = Nur zeigen
paper-name = { $kind ->
    [definition] Definition
    [theorem] Satz
    [proposition] Proposition
    [remark] Bemerkung
    [figure] Abbildung
   *[table] Tabelle
  } { $number }
paper-kind = { $kind ->
    [definition] Definitionen
    [theorem] Sätze
    [proposition] Propositionen
    [remark] Bemerkungen
    [figure] Abbildungen
    [table] Tabellen
   *[all] Alle
  }
paper-no-page = Keine Seite zeigt das.
paper-independence-title = Ist jedes Axiom nötig?
paper-independence-lead = Der Artikel nennt keine Regeln, die die Unabhängigkeit seiner Axiome zeigen. Diese stammen von uns und sind an kleinen Listen von Optionen geprüft.
paper-without = { $axiom } ist nötig.
paper-other-rule = „{ $chosen }“ hat kein solches Bild, deshalb zeigt dies „{ $shown }“.
