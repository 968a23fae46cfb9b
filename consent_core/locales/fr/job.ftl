# French, model-translated from en/job.ftl.

job-working = En cours… { $seconds } s
job-waiting = En attente de la fin du travail des autres… { $seconds } s
job-stop = Arrêter
job-stopped = Le travail a été arrêté. Rien d’autre n’a changé.
job-seen = OK
job-again = Relancer
job-too-slow = Cela n’a pas abouti en { $seconds } { $seconds ->
    [one] seconde
   *[other] secondes
  } et a été arrêté. Essayez avec moins d’options ou de bulletins, ou utilisez la ligne de commande, qui n’a pas cette limite.
job-died = Le processus chargé de ce travail a été interrompu deux fois, peut-être faute de mémoire. Vos bulletins sont intacts. Réessayez, au besoin avec moins d’options ou de bulletins.
job-dropped = Cette page était inactive quand le serveur a manqué de mémoire, et a été restaurée depuis son lien. Les étapes à annuler sont perdues, comme tout fichier pas encore utilisé : importez-le à nouveau.
job-died-experiment = Les processus sont sans cesse interrompus, peut-être faute de mémoire. Élections terminées et conservées : { $done } sur { $all }. Relancez la même commande pour reprendre, avec moins de --jobs.
