# Spanish, model-translated from en/controls.ftl.

controls-option = Opción
controls-rule = Regla
controls-more = Más
controls-more-rules = Más reglas
controls-dial-omega = Fuerza de los vetos (ω)
controls-dial-alpha = Apoyo necesario (α)
controls-exactly = Exacto
controls-only-trying = Hipótesis
controls-keep = Conservar
controls-reset = Restablecer
