# Spanish, model-translated from en/note.ftl.

note-look-alikes = { $one } y { $other } cuentan como dos opciones. Si son una, corrija la grafía.
note-header-miscounts = El encabezado indica { $stated } votantes, pero las papeletas suman { $voters }. Compruebe que el archivo esté completo.
note-accept-ranked = Los votantes aceptan todo lo que han ordenado.
note-accept-above = Los votantes aceptan lo que pusieron por encima de { $name }.
note-accept-from = Los votantes aceptan lo que puntuaron con { $value } o más.
note-accept-up-to = Los votantes aceptan lo que puntuaron con { $value } o menos.
note-accept-answers = Los votantes aceptan lo que marcaron con { $answers }.
note-accept-top = { $count ->
    [one] Los votantes aceptan su primer puesto.
   *[other] Los votantes aceptan sus { $count } primeros puestos.
  }
note-nobody-accepts = Nadie acepta ninguna opción. Revise dónde está la raya.
note-lifted = Las opciones aceptadas se subieron por encima de las rechazadas.
note-kept = Su orden y su raya se mantuvieron tal cual.
note-dropped = Esas papeletas se omitieron.
note-blanks = { $count } { $count ->
    [one] votante dejó
   *[other] votantes dejaron
  } al menos una opción en blanco. Los blancos empatan al final.
note-all-blank = { $count } lo { $count ->
    [one] dejó
   *[other] dejaron
  } todo en blanco, lo que es oponerse a todo: quite a quien quisiera abstenerse.
note-blanks-abstain = { $count } { $count ->
    [one] votante dejó
   *[other] votantes dejaron
  } al menos una opción en blanco. Los blancos son abstenciones: cada opción se juzga entre quienes respondieron sobre ella.
note-inverted = { $count } { $count ->
    [one] papeleta pone
   *[other] papeletas ponen
  } una opción rechazada por encima de una aceptada.
note-tied = { $count } { $count ->
    [one] papeleta pone
   *[other] papeletas ponen
  } una opción rechazada al nivel de una aceptada.
note-no-header = La tabla no tiene encabezado, así que las opciones van numeradas.
note-sideways = La tabla se leyó de lado: sus filas bajo { $column } son las opciones, y sus columnas, los votantes.
note-higher-better = Los números más altos son mejores.
note-lower-better = Los números más bajos son mejores.
note-best-first = Cada lista empieza por la mejor opción.
note-worst-first = Cada lista empieza por la peor opción.
note-only-approvals = Estas papeletas solo dicen sí o no. Sin un orden, a un votante le disgustan por igual todas las opciones rechazadas, así que un veto no puede señalar la peor y las minorías están menos protegidas.
note-order = De mejor a peor, las respuestas son { $order }.
note-left-out = { $count ->
    [one] Se omite esta columna
   *[other] Se omiten estas columnas
  }: { $columns }.
note-headless-column = una sin encabezado
note-column-group = La columna { $column } nombra los grupos.
note-column-count = La columna { $column } cuenta los votantes de cada fila.
note-column-weight = La columna { $column } contiene las cuotas de cada persona.
note-encoding = El archivo no está en UTF-8 y se leyó como { $name }. Si los nombres salen mal, indique --encoding.
note-missing = Una celda con { $cells } es un blanco.
note-negatives = Un número como { $cell } es negativo: { $number }.
note-polis = Estar de acuerdo es aceptar una afirmación, y estar en desacuerdo, oponerse. Pasar es un blanco, igual que una afirmación no mostrada.
note-moderated = { $count ->
    [one] Se omite la afirmación que retiró
   *[other] Se omiten las { $count } afirmaciones que retiró
  } la moderación: { $ids }.
note-no-text = { $count ->
    [one] Una afirmación no tiene
   *[other] { $count } afirmaciones no tienen
  } texto: { $ids }.
note-withdrawn = Se omiten por retirada: { $names }.
note-costs-ignored = Los costes y el presupuesto no influyen: cada proyecto es una opción.
note-column-threshold = La columna { $column } contiene la raya de cada votante.
note-accept-listed = Los votantes aceptan lo que enumeran en { $column }.
note-reject-listed = Los votantes rechazan lo que enumeran en { $column }.
note-unticked-missing = Una opción que nadie marcó no está en el archivo. Añádala en el editor.
note-model-impartial = Cultura imparcial
note-model-mallows = Mallows
note-model-urn = Urna
note-model-line = Puntos en una recta
note-model-square = Puntos en el plano
note-model-camps = Dos bandos
note-model-linear = Rasgos lineales, pesos simulados
note-model-loaded = Rasgos lineales, pesos cargados
note-title-simulated = Simulación: { $model }
note-drawn = Estas papeletas se han generado al azar, con la semilla { $seed }.
note-unknown = (una observación que esta versión no sabe redactar: { $id })
note-title-edited = { $title }, con cambios
note-edited = Estas papeletas se han editado. Las notas que sigan se refieren a ellas tal como se leyeron.
note-by-hand = las papeletas se editan a mano
note-changed = Cambios del usuario: { $changes }.
note-source-phone = por móvil ({ $count })
note-source-passed = en un dispositivo compartido ({ $count })
note-source-paper = en papel ({ $count })
note-sources = Las papeletas llegaron { $sources }. Una papeleta por navegador no prueba la identidad.
note-small-groups = Los grupos de menos de { $least } no se nombran.
note-amends = «{ $name }» enmienda «{ $was }», de la ronda { $round }.
note-title-round = { $question } (ronda { $round })
note-roll = Miembros del censo que votaron: { $count } de { $members }. Las papeletas llegaron { $sources }.
note-no-quorum = Sin quórum: hacen falta { $needed } { $what ->
    [shares] cuotas
   *[ballots] papeletas
  }, y esta ronda tiene { $has }. Su resultado no es una decisión válida.
note-quorum = Hay quórum.
note-revealed = Revelado el { $day }.
