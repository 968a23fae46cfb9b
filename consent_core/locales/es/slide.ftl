# Spanish, model-translated from en/slide.ftl.

slide-first = Desde el principio
slide-back = ← Atrás
slide-next = Siguiente →
slide-shortlist = La preselección
slide-place = { $last ->
    [yes] {""}
   *[no] Opción { $number } de { $options }
  }
