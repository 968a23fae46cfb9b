# German, model-translated from en/steps.ftl.

steps-name-polarised = Polarisiert
steps-name-reordered = Umgeordnet
steps-name-moved = Gesenkt
steps-name-lines = Linien gezogen
steps-name-real = Echte Stimmzettel
steps-title-polarised = Beginnen, wo die Blockade klar ist
steps-title-reordered = Die Mitglieder ordnen die anderen Optionen um
steps-title-moved = Sie senken die Option auf ihren echten Platz
steps-title-lines = Sie akzeptieren, was sie wirklich akzeptieren
steps-title-real = Alle anderen stimmen wie in Wirklichkeit
steps-text-polarised = Stellen Sie sich vor, die Gruppe lehnt alles ab, und alle anderen ordnen die Optionen umgekehrt. { $whole ->
    [yes] Um { $name } zu erreichen, muss sie die ganze Liste streichen
   *[no] Sie setzt { $lower } ans Ende
  }: { $bought } von { $options } { $options ->
    [one] Option
   *[other] Optionen
  }. Dieser Teil ist kleiner als { $scaled ->
    [yes] { $omega }-mal ihr Teil
   *[no] ihr Teil
  } der Abstimmenden, { $size } von { $voters }, also lässt { $scaled ->
    [yes] ein Veto dieser Stärke
   *[no] eine faire Regel
  } sie { $name } blockieren.
steps-text-reordered = Nichts wandert von oberhalb von { $name } nach unterhalb, also steht ihre Sache so gut wie zuvor.
steps-text-moved = { $name } weniger zu mögen, oder nicht mehr als zuvor, kann einen Einwand dagegen nicht schwächen.
steps-text-lines = Für andere Optionen offen zu sein, kann ihren Einwand gegen { $name } nicht schwächen.
steps-text-real = Das Veto einer Gruppe hängt nicht von Außenstehenden ab. Dies sind die echten Stimmzettel, und kein Schritt konnte die Blockade von { $name } aufheben.
steps-with-axiom = { $text } (Das Axiom: { $axiom }.)
steps-axiom-polarised = { $scaled ->
    [yes] ω-polarisierter
   *[no] polarisierter
  } Minderheitenschutz
steps-axiom-reordered = schwache Unabhängigkeit von anderen Kandidaten
steps-axiom-moved = Kandidatenmonotonie
steps-axiom-lines = Monotonie bei konkurrierender Zustimmung
steps-axiom-real = Lokalität
