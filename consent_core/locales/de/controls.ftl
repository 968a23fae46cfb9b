# German, model-translated from en/controls.ftl.

controls-option = Option
controls-rule = Regel
controls-more = Mehr
controls-more-rules = Weitere Regeln
controls-dial-omega = Vetostärke (ω)
controls-dial-alpha = Nötige Zustimmung (α)
controls-exactly = Genau
controls-only-trying = Nur zur Probe
controls-keep = Behalten
controls-reset = Zurücksetzen
