# French, model-translated from en/saving.ftl.

saving-as = Enregistrer l’image en
