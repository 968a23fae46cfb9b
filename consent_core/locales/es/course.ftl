# Spanish, model-translated from en/course.ftl.

course-fault = { $file }{ $line ->
    [0] {""}
   *[other] , línea { $line }
  }{ $lesson ->
    [0] {""}
   *[other] , lección { $lesson }
  }{ $step ->
    [0] {""}
   *[other] , paso { $step }
  }{ $key ->
    [none] {""}
   *[other] , «{ $key }»
  }: { $fault }
course-not-toml = { $file } no es TOML válido: { $cause }. { $slashes ->
    [yes] Ponga un texto con barras invertidas entre comillas simples, como en '$\omega$'.
   *[no] Revise allí las comillas y los corchetes.
  }
course-backslash = TOML ha leído una barra invertida de este texto como carácter de control. Ponga el texto entre comillas simples, como en '$\tau$'.
course-format = El curso tiene el formato { $format }, y esta versión lee el { $known }. Actualice Collective Consent Explorer.
course-too-large = { $file } es demasiado grande: un curso tiene como máximo { $most } pasos y 2 MB. Divídalo y ponga las papeletas extensas en archivos aparte.
course-needs = { $kind ->
    [lesson] Un curso necesita lecciones, cada una bajo una línea [[lesson]].
    [step] Una lección necesita pasos, cada uno bajo una línea [[lesson.step]].
    [title] Necesita un título, entre comillas, de 200 letras como máximo.
    [number] Aquí va un número, como 2 o "3/2".
    [start] Aquí va un número entero sin comillas.
    [point] Aquí van dos números, como [0.5, 0.25].
    [stops] Aquí va una lista entre corchetes.
    [reading] Aquí van ajustes entre llaves, como {"{"} approve_from = 6 {"}"}.
   *[text] Aquí va un texto entre comillas, de 20 000 letras como máximo.
  }
course-unknown-key = Esa clave no existe. { $cure }
course-misplaced = Esto pertenece a un paso. Póngalo bajo una línea [[lesson.step]].
course-typed-answer = Las respuestas se calculan, nunca se escriben. Elija el tipo de pregunta con «ask» y explique el porqué en «explanation».
course-unknown = No se conoce { $name }. { $cure }
course-unknown-ballots = { $name } no es un ejemplo, ni un archivo de papeletas, ni una papeleta escrita. { $cure }
course-unknown-flag = { $name } en «reading» no es un ajuste de lectura. { $cure }
course-unknown-fact = { $name } no está entre lo que calcula este paso. { $cure }
course-no-facts = Dé al paso papeletas o una escena, o ponga las llaves en `code`.
course-image = No se muestran imágenes, porque un curso publicado no carga nada. Nombre una de las nuestras en «picture» o enlace a la suya.
course-maths-braces = A la fórmula { $formula } le falta una llave o el argumento de un comando.
course-maths-command = El comando { $command } no se puede componer aquí. { $cure } Cualquier signo puede escribirse también tal cual.
course-both = Un paso tiene papeletas o una escena, no ambas. Haga dos pasos.
course-needs-ballots = Esto necesita una lista de opciones. Dé al paso «ballots».
course-needs-scene = Esto necesita un mapa. Dé al paso una «scene».
course-needs-picture = Este regulador solo mueve la imagen «{ $picture }». Nómbrela en «picture».
course-needs-size = El poder de veto necesita el tamaño de un grupo. Escriba do = "size".
course-stops-without-dial = El paso tiene «stops», pero nada a lo que correspondan. Diga en «do» qué cambia.
course-question-without-ask = Nada calcula una respuesta a esta pregunta. Dé al paso papeletas o una escena y nombre un tipo en «ask», o pase la pregunta a «text».
course-unsuited = «{ $name }» no tiene sentido con { $rule }. Elija otra cosa u otra regla.
course-not-blocked = Estos movimientos parten de un bloqueo con DVC u ω-DVC, con los blancos como objeción, y { $name } no lo tiene. Elija una opción bloqueada.
course-bad-start = Las posiciones se cuentan desde 0, y la última es { $last }.
course-bad-include = Las lecciones incluidas van del 1 al { $last }.
course-many-stops = Un regulador tiene como máximo { $most } posiciones. Indique menos en «stops».
course-bad-stops = El regulador «{ $do }» admite { $do ->
    [rule] reglas, como stops = ["dvc", "awvc"]
    [value] valores, como stops = [1, "3/2", 2]
    [option] nombres de opciones entre comillas
    [versions] pares de etiqueta y papeletas, como stops = [["Antes", "a.csv"], ["Después", "b.csv"]]
    [padding] stops = ["first"] o stops = ["last"]
    [polarised] números de 0 a 4
    [point] puntos, como stops = [[0.2, 0.2], [0.5, 0.5]]
   *[voters] números de votantes, de 0 a tantos como haya
  }.
course-no-flag = { $flag } no se aplica a un curso, cuyos pasos tienen sus propios ajustes. Omítalo.
course-with-command = --course inicia la aplicación y no admite comando. Para publicar el curso, ejecute: consent publish COURSE.toml -o FOLDER
