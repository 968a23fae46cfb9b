# German, model-translated from en/results.ftl.

results-none = Keine Option hat Konsent
results-all = { $count ->
    [2] Beide
   *[other] Alle { $count }
  } Optionen haben Konsent
results-named = { $options } { $count ->
    [one] hat
   *[other] haben
  } Konsent
results-counted = { $count } von { $options } { $options ->
    [one] Option
   *[other] Optionen
  } { $count ->
    [one] hat
   *[other] haben
  } Konsent
results-shortlist = Was bleibt, ist eine engere Wahl, kein Sieger.
results-majority-blocked = Eine Mehrheit akzeptiert auch { $options }, doch { $count ->
    [one] diese Option ist
   *[other] diese Optionen sind
  } blockiert.
results-empty = { $unpopular ->
    [yes] Keine wird auch nur von der Hälfte der Abstimmenden akzeptiert.
   *[no] Jede stößt auf mehr Einwand, als diese Regel erlaubt.
  }
results-closest = { $name } { $tied ->
    [yes] gehört zu den knappsten
   *[no] kommt am nächsten
  }, akzeptiert von { $accept } der { $voters }.
results-vote-again = Das ist eine Antwort, kein Fehler. Fragen Sie die Gegner, was eine Option akzeptabel machen würde, ändern Sie die Optionen, und stimmen Sie erneut ab.
results-short-list = Bei nur { $options } { $options ->
    [one] Option
   *[other] Optionen
  } braucht es { $takes } der { $voters } Abstimmenden, um sicher eine zu blockieren. Ein Veto schließt einen Teil der Liste aus, also hilft eine längere kleinen Gruppen.
results-short-list-no-veto = Bei nur { $options } { $options ->
    [one] Option
   *[other] Optionen
  } kann gar keine Gruppe eine blockieren. Ein Veto schließt einen Teil der Liste aus, also hilft eine längere kleinen Gruppen.
results-below-majority = { $options } { $count ->
    [one] hat Konsent, obwohl weniger als die Hälfte der Abstimmenden diese Option akzeptiert.
   *[other] haben Konsent, obwohl weniger als die Hälfte der Abstimmenden sie akzeptiert.
  }
results-support = { $accept } von { $voters } { $accept ->
    [one] akzeptiert
   *[other] akzeptieren
  }
results-across = { $count ->
    [0] Keine davon hat
    [one] Eine davon hat
   *[other] { $count } davon haben
  }{ $count ->
    [0] {""}
   *[other] {" "}auch
  } in { $groups ->
    [2] beiden
   *[other] allen { $groups }
  } Gruppen eine Mehrheit.
results-group = { $label }: { $accept } von { $voters }
results-find = Suchen, dann Enter
results-found = { $count } von { $options } gefunden.
results-clear = Leeren
results-sort = Sortieren
results-order-across = Gemeinsames der Gruppen zuerst
results-order-divisive = Was die Gruppen am meisten trennt, zuerst
results-order-consent = Konsent, geringster Einwand zuerst
results-order-support = Konsent, breiteste Zustimmung zuerst
results-order-blocked = Blockiert, stärkster Einwand zuerst
results-order-answers = Meiste Antworten zuerst
results-order-file = Wie in der Datei
results-who-accepts = Wer sie akzeptiert
results-objection = Stärkster Einwand:
results-line = jenseits der Linie blockiert er
results-verdict = { $consent ->
    [yes] Konsent:
   *[no] Blockiert:
  }
results-why = Warum?
results-on-blanks = Das beruht auf Leerfeldern.
results-show-all = Alle { $count } Optionen zeigen
results-caption-vetoes = { $past ->
    [0] Keine Option trifft ein Veto: Kein Einwand überschreitet
    [one] Eine Option trifft ein Veto: Ihr stärkster Einwand überschreitet
   *[other] { $past } Optionen trifft ein Veto: Ihre stärksten Einwände überschreiten
  } die Linie{ $line ->
    [support] , die bei mehr Zustimmung weiter außen liegt
    [none] ; bei dieser Stärke gibt es keine
   *[other] {""}
  }.{ $later ->
    [0] {""}
    [one] {" "}Eine weitere Option verliert in den Duellen.
   *[other] {" "}{ $later } weitere Optionen verlieren in den Duellen.
  }
results-caption-plain = Diese Regel blockiert { $blocked } von { $options }.
results-more-rows = und { $count } weitere
results-note-on = { $name }: { $note }
results-what-changed = Was sich geändert hat
results-round = Runde { $number }
results-round-cell = { $consent ->
    [yes] ✓ Konsent
   *[no] ✕ Blockiert
  }, akzeptiert von { $accept } der { $voters }{ $shares ->
    [yes] {" "}Anteile
   *[no] {""}
  }
results-amended = { $name } (geändert, vorher „{ $was }“)
results-not-listed = nicht auf der Liste
results-taken-off = von der Liste gestrichen
results-tab-plain-vote = Was hätte eine Wahl ergeben?
results-tab-compare-the-rules = Regeln vergleichen
results-tab-consent-chart = Konsent-Diagramm
results-tab-another-sample = Andere Stichprobe?
results-tab-save-a-record = Nachweis speichern
results-more = Weitere Ansichten
results-with-research = Auch die Forschungsregeln
