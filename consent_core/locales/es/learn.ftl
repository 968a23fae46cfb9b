# Spanish, model-translated from en/learn.ftl.

learn-tab-lessons = Lecciones
learn-tab-exercises = Ejercicios
learn-tab-axioms = Axiomas
learn-tab-which-rule = ¿Qué regla?
learn-tab-paper = El artículo
learn-open = Abrir en el explorador
learn-lesson = Lección
learn-numbered = { $number }. { $title }
learn-back = Atrás
learn-next = Siguiente
learn-step = Paso { $number } de { $steps }
learn-other-course = Ir a: { $title }
learn-slides = { $on ->
    [yes] Salir de las diapositivas
   *[no] Diapositivas
  }
learn-keys = ← → paso, ↑ ↓ regulador
learn-reveal = Ver la respuesta
learn-predict = Prediga:
learn-yes = Sí
learn-no = No
learn-ask-verdict = Con «{ $rule }», ¿tiene { $option } consentimiento?
learn-ask-count = Con «{ $rule }», ¿cuántas de las { $m } opciones tienen consentimiento?
learn-ask-weak = ¿Conserva «{ $rule }» una opción que acepta menos de la mitad?
learn-ask-ruled-out = Con «{ $rule }», ¿cuántas de las { $m } opciones pueden descartar con seguridad { $size } de los { $n } votantes?
learn-ask-weakest = Al crecer la fuerza del veto, ¿qué opción cae primero?
learn-outcome = { $right }{ $hit ->
    [yes] , como usted predijo.
    [no] . Usted predijo «{ $yours }».
   *[none] .
  }
learn-outcome-start = (Eso es antes de cambiar nada.)
learn-task-option = Elija una opción
learn-task-rule = Cambie de regla
learn-task-value = Mueva el regulador
learn-task-versions = Compare las papeletas
learn-task-win-over = Convenza a algunos del grupo más fuerte
learn-task-newcomers = Añada votantes que la acepten
learn-task-padding = Añada opciones a la lista
learn-task-polarised = Recorra los movimientos
learn-task-size = Cambie el tamaño del grupo
learn-task-payments = Recorra los pagos
learn-task-paths = Envíe las monedas, camino a camino
learn-task-point = Mueva el punto
learn-contests-of-all = Estos son los duelos de todas las opciones, tal como los celebra «{ $rule }».
learn-for-teachers = Para docentes
learn-own-course = Estas lecciones son un archivo de texto. Cámbielo o escriba el suyo, e inicie la aplicación con: consent --course course.toml
learn-publish = Estas lecciones como página web
learn-course-file = Las lecciones incluidas como archivo de curso
learn-source = De una lección
learn-changed = las papeletas se cambiaron en una lección
learn-filler = Relleno { $number }
learn-point = el punto { $place }
learn-nothing = nada
learn-move = { $title }. { $text }
learn-axioms = Ninguna regla tiene todas las virtudes
learn-axioms-help = Elija una celda para ver su contraejemplo o lo que la respalda. ω y α tienen sus valores por defecto.
learn-counterexample = { $breach } Es el menor contraejemplo que halló una búsqueda.
learn-before = Antes: { $finding }
learn-after = Después: { $finding }
learn-open-side = { $side ->
    [0] Abrir las papeletas de antes
   *[other] Abrir las papeletas de después
  }
learn-papers-own = El contraejemplo del artículo (figura 4)
learn-check = Comprobarlo con las papeletas en uso
learn-checking = Comprobando…
learn-differ = ¿En qué difieren dos reglas?
learn-rule-one = Una regla
learn-rule-other = Otra
learn-search = Buscar
learn-searching = Buscando…
learn-under = { $rule }: { $finding }.
learn-agree = Coinciden en todos los perfiles pequeños que probó la búsqueda.
learn-guide = ¿Qué regla nos conviene?
learn-guide-help = Marque lo que necesita su grupo, y acuerden la regla antes de que nadie vote.
learn-use = Usar esta regla
