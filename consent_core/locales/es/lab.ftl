# Spanish, model-translated from en/lab.ftl.

lab-title = ¿Cómo se comportan las reglas en muchas elecciones?
lab-lead = Repita los experimentos del artículo; luego cambie uno y haga su propia pregunta.
lab-experiment = Experimento
lab-experiment-synthetic = Los seis modelos del artículo
lab-experiment-pool-size = De 5 a 50 opciones
lab-experiment-linear = Como los estudios de riñones y Moral Machine (simulado)
lab-experiment-own = Mis propias elecciones
lab-untitled = Un experimento
lab-change = Cambiar el experimento
lab-toml = Su configuración, en TOML
lab-upload = Sus elecciones, o una tabla de pesos
lab-in-use = En uso: { $files }.
lab-line-help = Si los archivos no tienen raya, diga dónde está bajo [[model]], así: read = {"{"} approve_top = 2 {"}"}
lab-seed = Semilla
lab-seed-fixed = Semilla (en el TOML)
lab-plan = { $title }: { $count } { $count ->
    [one] elección
   *[other] elecciones
  } con { $rules } { $rules ->
    [one] regla
   *[other] reglas
  }. Pulse «Ejecutar».
lab-run = { $begun ->
    [yes] Continuar
   *[no] Ejecutar
  }
lab-stop = Detener
lab-progress = { $done } de { $all } elecciones
lab-stopped = Detenido. Ejecute el mismo comando para continuar.
lab-written = { $title }: { $count } { $count ->
    [one] elección
   *[other] elecciones
  }. Las tablas y los gráficos están en { $folder }.
lab-partial = Parcial: detenido tras { $done } de { $all } elecciones.
lab-partial-figures = { $partial } Las cifras son de esas.
lab-save = Todas las tablas y gráficos
lab-as-table = Ver como tabla
lab-open = Abrirla en el explorador
lab-election-title = { $recipe }; { $model }, elección { $name }
lab-metric-consent_share = Proporción de opciones con consentimiento
lab-metric-empty = Proporción de elecciones en que nada tiene consentimiento
lab-metric-below_majority = Proporción de elecciones con consentimiento sin mayoría
lab-metric-lowest_support = Menor apoyo de una opción con consentimiento, mediana
lab-metric-below_fair_veto = Proporción de elecciones con consentimiento para una opción con ω* < 1
lab-metric-lowest_omega = Menor ω* de una opción con consentimiento, mediana
lab-metric-unanimity_breach = Incumplimientos de la unanimidad, entre elecciones con una opción unánime
lab-metric-rank_correlation = ρ de Spearman entre ω* y ε*, media
lab-metric-kendall_tau = τ de Kendall entre ω* y ε*, media
lab-metric-objector_lifts_block = Proporción de elecciones en que se hallan opositores que levantan un bloqueo de 2-DVC
lab-extreme = { $value } ({ $rule }, { $model })
lab-finding = { $metric }: de { $low } a { $high }.
lab-finding-level = { $metric }: siempre { $value }.
lab-interval = { $value } ({ $low } a { $high })
lab-until-run = Hasta entonces, estas son las cifras del artículo.
lab-published = Según el artículo. { $finding }
lab-key-published = ● la cifra del artículo
lab-key = ● la nuestra, con intervalo del 95 %
lab-key-with-paper = ● la nuestra, con intervalo del 95 %   ◇ la del artículo   ≠ difieren
lab-column-model = Modelo
lab-column-election = Elección
lab-column-rule = Regla
lab-column-value = Valor (95 %)
lab-column-result = Resultado
lab-column-ours = Nuestra (95 %)
lab-column-paper = Artículo
lab-column-measure = Medida
lab-agreement = { $agree } de { $all } cifras { $agree ->
    [one] coincide
   *[other] coinciden
  } con las del artículo
lab-as-sentence = { $title }.
lab-result = { $differs ->
    [yes] ≠ difiere
   *[no] coincide
  }
lab-all-six = los seis
lab-compared-consent_share = proporción con consentimiento
lab-compared-below_majority = elecciones sin mayoría
lab-compared-below_fair_veto = elecciones con ω* < 1
lab-only-finished = Solo se comparan los modelos terminados.
lab-paper-note = Ambas son muestras, así que una cifra de cada veinte, más o menos, difiere por puro azar. El artículo no da su radio ni sus umbrales para la recta y el cuadrado: los predefinidos son los que reproducen sus cifras.
lab-in-model = Modelo { $number }: { $fault }
lab-in-file = { $file }: { $fault }
lab-question = { $file }: { $question } Responda bajo [[model]] con { $ways }; en la línea de comandos, con un ajuste como { $flags }.
lab-no-toml = La configuración no es TOML válido: { $cause }. Corrija ese lugar.
lab-must-be = { $field ->
    [model] La configuración necesita una sección [[model]]. Vea ejemplos en las predefinidas.
    [rules] { $key } debe ser una lista de reglas, como ["dvc"].
    [mix] { $key } debe ser una lista de tablas de claves y valores. Vea ejemplos en las configuraciones predefinidas.
    [read] { $key } debe ser una tabla, como {"{"} approve_top = 2 {"}"}.
    [title] { $key } es { $value }. Escriba un texto entre comillas.
    [name] { $key } es { $value }. Escriba un texto entre comillas.
    [folder] { $key } es { $value }. Escriba una ruta entre comillas.
    [weights] { $key } es { $value }. Escriba una ruta entre comillas.
   *[switch] { $key } es { $value }. Escriba true o false, sin comillas.
  }
lab-many-elections = Hay más de { $most } elecciones. Pida menos.
lab-same-name = Otro modelo se llama { $name }. Dé a cada uno su nombre.
lab-unknown-key = La clave { $key } es desconocida. { $cure }
lab-no-whole = { $what } es { $value }. Indique un entero de { $low } a { $high }.
lab-empty-folder = La carpeta no contiene elecciones. Añada archivos que terminen en { $endings }.
lab-weights = «weights» debe nombrar un archivo, con una fila por votante.
lab-names-no-model = No nombra ningún modelo. Añada una línea como model = "impartial", o uno de estos: { $models }.
lab-not-uploaded = { $any ->
    [yes] No se ha subido ningún archivo.
   *[no] No se ha subido el archivo { $name }.
  } Añádalo en «Cambiar el experimento».
lab-page-limits = La página ejecuta hasta { $elections } elecciones, cada una de hasta { $cells } votantes × opciones o 1 MB. Elija menos, o ejecute: consent experiment CONFIG.toml -o FOLDER
lab-needs-dask = --scheduler necesita Dask. Instálelo con: pip install "dask[distributed]"
lab-no-scheduler = Ningún planificador de Dask responde en { $address }. Revise la dirección, como tcp://host:8786.
lab-other-run = { $folder } contiene una ejecución con otros ajustes u otra semilla. Elija otra carpeta o vacíela.
lab-no-preset = No hay configuración predefinida ni carpeta { $name }. { $cure }
lab-bad-path = No se puede usar { $path }: { $cause }. Revise la ruta.
lab-experiment-kidney = Intercambio de riñones (suba los pesos del estudio)
lab-experiment-political = Elecciones políticas (suba sus copias)
lab-needs-data = Esta configuración usa su propia copia de los datos. Indique la ruta: consent experiment { $name } RUTA -o CARPETA. docs/paper-tables.md dice dónde se publican.
lab-stray-data = Solo kidney y political aceptan una ruta de datos. Quítela.
lab-metric-one_can_gain = Proporción de elecciones en que un solo votante podría ganar mintiendo
