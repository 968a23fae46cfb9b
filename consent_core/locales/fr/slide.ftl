# French, model-translated from en/slide.ftl.

slide-first = Depuis le début
slide-back = ← Retour
slide-next = Suivant →
slide-shortlist = La présélection
slide-place = { $last ->
    [yes] {""}
   *[no] Option { $number } sur { $options }
  }
