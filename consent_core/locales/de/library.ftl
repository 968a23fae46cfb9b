# German, model-translated from en/library.ftl.

library-wrong-type = { $function }() braucht den Typ { $wanted } und erhielt einen Wert vom Typ { $given }. { $wanted ->
    [Profile] Erzeugen Sie eines mit read_profile(), Profile.from_utilities() oder Profile.from_pairwise().
   *[Decision] Erzeugen Sie eine mit decide(profile).
  }
library-not-a-file = Ein Wert vom Typ { $given } ist keine Tabelle. Übergeben Sie einen Pfad, eine offene Datei oder einen pandas-DataFrame. Für ein Array von Nutzenwerten gibt es Profile.from_utilities().
library-unknown-keyword = Das Schlüsselwort { $name } ist unbekannt. { $cure }
library-flag-for-files = „{ $flag }“ ist für Dateien: Ein DataFrame hat seine Kopfzeile schon. Lassen Sie es weg.
library-empty-frame = Der DataFrame hat keine Zeilen oder keine Spalten. Geben Sie ihm eine Zeile je Person und eine Spalte je Option.
library-nested-cells = Die Spalte { $column } enthält Listen oder andere Sammlungen. Geben Sie jeder Zelle eine Zahl oder einen Text, oder entfernen Sie die Spalte.
library-index = der Index des DataFrame
library-other-labels = „{ $what }“ hat andere { $columns ->
    [yes] Spalten
   *[no] Bezeichnungen im Index
  } als die Stimmzettel. Geben Sie beiden dieselben, oder übergeben Sie ein einfaches Array.
library-one-line = Sagen Sie auf genau eine Weise, was akzeptiert wird: threshold=, approvals= oder approve_top=.
library-not-a-matrix = Die Nutzenwerte haben die Form { $shape }. Geben Sie eine Zeile je Person und eine Spalte je Option an.
library-not-numbers = „{ $what }“ ({ $given }) ist keine Zahlentabelle. Geben Sie nur Zahlen an, in gleich langen Zeilen, mit NaN für ein Leerfeld.
library-other-shape = „{ $what }“ hat die Form { $shape }. Passend zu den Nutzenwerten muss sie { $wanted } sein.
library-options = „options“ muss eine Liste mit einem Namen je Spalte der Nutzenwerte sein, und davon gibt es { $count }.
library-bad-cell = { $place } ist { $value }. { $cure }
library-infinite = Geben Sie eine endliche Zahl an oder NaN für ein Leerfeld.
library-no-mark = Geben Sie True oder False an, oder 1 oder 0.
library-no-threshold = Geben Sie jeder Person eine endliche Schwelle.
library-no-weight = Geben Sie ein Gewicht über 0 an, oder entfernen Sie die Zeile.
library-no-whole = „{ $what }“ ist { $value }. Geben Sie eine ganze Zahl von { $low } bis { $high } an.
library-no-profiles = lab_tables() braucht eine Liste von Profilen oder ein dict von Namen zu solchen Listen, und keine darf leer sein.
library-no-power = Die Vetomacht von { $rule } ist nicht bekannt. Zur Wahl stehen: { $others }.
library-more-options = { $count } weitere { $count ->
    [one] Option ist
   *[other] Optionen sind
  } nicht gezeichnet: to_frame() hat alle.
library-as-keywords = In Python ist jeder Schalter ein Schlüsselwort. Die erste Antwort lautet: { $keywords }
