# Spanish, model-translated from en/saving.ftl.

saving-as = Guardar la imagen como
