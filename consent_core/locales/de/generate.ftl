# German, model-translated from en/generate.ftl.

generate-out-of-range = { $dial } ist { $value }. Geben Sie { $low } bis { $high } an.
generate-dispersion = Streuung φ
generate-contagion = Ansteckung α
generate-minority = Größe der Minderheit
generate-features = Merkmale
generate-line-random = Nach zufällig vielen Optionen
generate-line-top = Nach einem festen Teil der Optionen
generate-line-radius = In festem Abstand
generate-line-positive = Bei einem Nutzen von 0
generate-line-dilemmas = Einig bei den meisten wichtigen Dilemmata
generate-share-accepted = Akzeptierter Teil
generate-radius = Radius
generate-share-of-dilemmas = Teil der Dilemmata, die unwichtig sind
generate-no-such-model = Es gibt kein Modell { $model }. { $cure }
generate-unsuited-line = Die Linie { $line } passt nicht zu diesem Modell. Zur Wahl stehen: { $lines }.
generate-too-many-for-dilemmas = Die Dilemma-Linie ist auf 5.000 Abstimmende begrenzt. Wählen Sie weniger oder eine andere Linie.
generate-weights-not-linear = Gewichte passen nur zum linearen Modell. Setzen Sie model = "linear".
generate-number-of-voters = Die Zahl der Abstimmenden ist { $value }. Geben Sie eine ganze Zahl ab 1 an.
generate-number-of-options = Die Zahl der Optionen ist { $value }. Geben Sie eine ganze Zahl ab 1 an.
generate-model = Präferenzen
generate-box-voters = Abstimmende
generate-box-options = Optionen
generate-box-seed = Startwert
generate-where-line = Wo die Abstimmenden die Linie ziehen
