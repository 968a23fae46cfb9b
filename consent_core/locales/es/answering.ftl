# Spanish, model-translated from en/answering.ftl.

answering-saved = Guardado como { $file } en sus descargas. Entregue ese archivo.
answering-empty = Tareas sin respuesta: { $tasks }.
answering-unreadable = Tareas con una casilla sin un número posible: { $tasks }.
answering-changed = Ha cambiado una respuesta desde entonces. Guarde de nuevo.
