# German, model-translated from en/job.ftl.

job-working = In Arbeit… { $seconds } s
job-waiting = Warten, bis die Arbeit anderer endet… { $seconds } s
job-stop = Anhalten
job-stopped = Die Arbeit wurde angehalten. Sonst hat sich nichts geändert.
job-seen = OK
job-again = Neu starten
job-too-slow = Das wurde nicht in { $seconds } { $seconds ->
    [one] Sekunde
   *[other] Sekunden
  } fertig und deshalb angehalten. Versuchen Sie weniger Optionen oder Stimmzettel, oder nutzen Sie die Kommandozeile, die keine solche Grenze hat.
job-died = Der Prozess für diese Arbeit wurde zweimal beendet, vielleicht aus Speichermangel. Ihre Stimmzettel sind sicher. Versuchen Sie es erneut oder mit weniger Optionen oder Stimmzetteln.
job-dropped = Diese Seite war untätig, als dem Server der Speicher knapp wurde, und wurde aus ihrem Link wiederhergestellt. Die Schritte zum Rückgängigmachen sind weg, ebenso jede noch nicht verwendete Datei: Laden Sie sie erneut hoch.
job-died-experiment = Arbeitsprozesse werden immer wieder beendet, vielleicht aus Speichermangel. { $done } von { $all } Wahlen sind fertig und gesichert. Führen Sie zum Fortsetzen denselben Befehl mit weniger --jobs aus.
