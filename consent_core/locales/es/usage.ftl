# Spanish, model-translated from en/usage.ftl.

usage-publish = Escribir papeletas, una escena o un curso como una página que no necesita servidor.
usage-publish-file = Papeletas, una escena o un curso que termine en .toml.
usage-publish-out = Recibe un index.html.
usage-publish-rule = La regla con que se abre la página. Una de estas: { $rules }.
usage-publish-question = El título; por defecto, el del archivo.
usage-publish-at = Dónde empieza el punto de una escena.
usage-consent-course = Un archivo de curso, con cuyas lecciones se abre la página Aprender.
usage-homework = Escribir una hoja por estudiante, con las soluciones aparte.
usage-homework-roster = Una tabla con una columna «name», y quizá otra «id» o «email».
usage-homework-secret = Un texto que los estudiantes no puedan adivinar. El mismo da las mismas hojas.
usage-homework-out = Recibe sheets/, solutions/ y key.json. Reparta solo las hojas.
usage-homework-title = El título de cada hoja.
usage-mark = Corregir los archivos que los estudiantes guardaron desde sus hojas.
usage-mark-folder = La carpeta que escribió consent homework.
usage-mark-answers = La carpeta con los archivos de los estudiantes. También se leen sus subcarpetas.
usage-mark-out = Una línea por estudiante y por cada archivo que no cuenta.
