# Spanish, model-translated from en/model.ftl.

model-did-you-mean = ¿Quería decir { $name }?
model-choose-from = Elija entre { $names }.
model-add-a-flag = { $question } Añada uno de estos:
model-file-too-large = El archivo supera el límite de 50 MB. Junte las papeletas iguales con su cantidad, o divida el archivo.
model-too-many-options = Hay { $options } opciones o más, y el límite es { $most }. Acorte la lista.
model-too-many-cells = { $ballots } papeletas × { $options } opciones supera el límite de { $most } celdas. Junte las papeletas iguales con su cantidad, o acorte la lista de opciones.
model-too-many-voters = Las cantidades suman más que el límite de { $most } votantes. Divídalas todas por un factor común: eso no cambia ningún veredicto.
model-no-options = No hay opciones. Nombre al menos una.
model-no-ballots = No hay papeletas. Añada al menos una, como: Parque > Biblioteca | Mercado
model-count-below-one = La papeleta { $number } tiene una cantidad menor que 1. Súbala o quite la papeleta.
model-option-unnamed = La opción { $number } no tiene nombre. Nómbrela o quítela.
model-name-too-long = El nombre { $name } tiene más de { $most } caracteres. Acórtelo.
model-option-twice = Dos opciones se llaman { $name }. Renombre una.
model-no-such-option = No existe la opción { $name }. { $cure }
model-no-number = { $what } es { $value }, que no es un número. Escríbalo como 1.5 o 2/3.
model-about = aprox. { $number }
model-just-over = algo más del { $share }
model-just-under = algo menos del { $share }
model-server-busy = El servidor está ocupado con otras búsquedas. Reinténtelo en un minuto.
