# German, model-translated from en/slide.ftl.

slide-first = Von vorn
slide-back = ← Zurück
slide-next = Weiter →
slide-shortlist = Die engere Wahl
slide-place = { $last ->
    [yes] {""}
   *[no] Option { $number } von { $options }
  }
