# French, model-translated from en/controls.ftl.

controls-option = Option
controls-rule = Règle
controls-more = Plus
controls-more-rules = Autres règles
controls-dial-omega = Force du veto (ω)
controls-dial-alpha = Soutien requis (α)
controls-exactly = Exactement
controls-only-trying = Hypothèse
controls-keep = Garder
controls-reset = Rétablir
