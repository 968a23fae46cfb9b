# German, model-translated from en/saving.ftl.

saving-as = Bild speichern als
