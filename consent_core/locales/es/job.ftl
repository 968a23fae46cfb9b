# Spanish, model-translated from en/job.ftl.

job-working = Trabajando… { $seconds } s
job-waiting = Esperando a que acabe el trabajo de otros… { $seconds } s
job-stop = Detener
job-stopped = El trabajo se ha detenido. No ha cambiado nada más.
job-seen = Vale
job-again = Empezar de nuevo
job-too-slow = No terminó en su plazo de { $seconds } { $seconds ->
    [one] segundo
   *[other] segundos
  } y se detuvo. Pruebe con menos opciones o papeletas, o use la línea de comandos, que no tiene ese límite.
job-died = El proceso que hacía este trabajo se interrumpió dos veces, quizá por falta de memoria. Sus papeletas están a salvo. Reinténtelo, o pruebe con menos opciones o papeletas.
job-dropped = Esta página estaba inactiva cuando al servidor le faltó memoria, y se ha restaurado desde su enlace. Se han perdido los pasos para deshacer y cualquier archivo que aún no estuviera en uso: súbalo de nuevo.
job-died-experiment = Los procesos se interrumpen una y otra vez, quizá por falta de memoria. Hay { $done } de { $all } elecciones terminadas y guardadas. Para reanudar, ejecute el mismo comando con menos --jobs.
