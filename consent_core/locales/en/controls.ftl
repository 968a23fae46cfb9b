# The row of controls, and the dial.

controls-option = Option
controls-rule = Rule
controls-more = More
controls-more-rules = More rules
controls-dial-omega = Strength of vetoes (ω)
controls-dial-alpha = Support needed (α)
controls-exactly = Exactly
controls-only-trying = Hypothetical
controls-keep = Keep
controls-reset = Reset
