# Spanish, model-translated from en/verify.ftl.

verify-fails = El certificado falla: { $finding }
verify-malformed = falta un campo o está mal formado ({ $cause }).
verify-stray-parameter = se da «{ $key }», pero la regla no lo tiene.
verify-other-options = sus opciones no son las de las papeletas.
verify-out-of-range = { $symbol } está fuera de rango.
verify-member-accepts = { $option }: la papeleta { $ballot } está en la coalición, pero no se opone.
verify-miscounted = { $option }: la coalición cuenta mal la papeleta { $ballot }.
verify-payer-accepts = { $option }: la papeleta { $ballot } paga, pero no se opone.
verify-bad-payment = { $option }: la papeleta { $ballot } no puede pagar así.
verify-too-fine = { $option }: los pagos están demasiado fraccionados.
verify-unspent = { $option }: la papeleta { $ballot } no gasta sus monedas.
verify-overpaid = { $option }: las cuentas pagan de más por una opción.
verify-wrong = la decisión: «{ $key }» es incorrecto.
verify-wrong-of = { $option }: «{ $key }» es incorrecto.
verify-stray = la decisión: «{ $key }» no va aquí.
verify-stray-of = { $option }: «{ $key }» no va aquí.
verify-too-large = La decisión supera el límite de 500 MB. Revise la ruta.
verify-wrong-reading = «reading» es incorrecto. { $fault }
verify-holds = El certificado es válido: «{ $rule }» da consentimiento a { $consented } de { $options }.
verify-read-with = Las papeletas se leyeron con { $flags }. Los veredictos valen solo para esa lectura.
verify-read-plainly = Las papeletas se leyeron tal cual, sin ajustes de lectura.
verify-old-scaling = Usa la antigua escala de la versión 1, que ignoraba los umbrales y estiraba las puntuaciones de cada votante de 0 a 1. La regla actual puede decidir otra cosa: decida de nuevo.
verify-other-ballots = Se hizo con otras papeletas, o con estas leídas de otra forma.
