# Spanish, model-translated from en/slip.ftl.

slip-title = Papeletas
slip-how = Ronda { $round }. Numere las opciones, con 1 para la que más le guste; los números iguales empatan. Marque después todas las que pueda aceptar. No escriba su nombre.
slip-option = Opción
slip-place = Puesto
slip-accept = Puedo aceptarla
slip-amended = (enmienda de «{ $was }»)
slip-group = Su grupo (opcional):
slip-own-shares = Cuotas:
slip-codes = Códigos de los miembros
slip-shares = Cuotas: { $shares }
slip-scan = Escanee el cuadrado. O vaya a { $address }/vote, entre en la sala { $room } y escriba su código personal:
slip-keep = Sirve para una papeleta en cada ronda. No lo comparta.
