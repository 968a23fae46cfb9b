# Spanish, model-translated from en/minutes.ftl.

minutes-save = Acta
minutes-title = Acta: { $question }
minutes-date = Fecha
minutes-written = Redactada el
minutes-result = Resultado
minutes-turnout = Participación
minutes-rule = Regla
minutes-ballot = Votación
minutes-rounds = Rondas
minutes-unfinished = (la ronda { $round } aún no se ha revelado)
minutes-ballot-quick = Anónima, sin censo. Una papeleta por navegador no prueba la identidad.
minutes-ballot-secret = Con un código personal por miembro, y publicada sin nombres. El anfitrión vio los códigos y habría podido votar con los no usados.
minutes-ballot-open = Pública y por cuotas, con un código personal por miembro. El anfitrión vio los códigos y habría podido votar con los no usados.
minutes-ballot-sealed = Secreta y por cuotas, con un código personal por miembro. El anfitrión vio los códigos y habría podido votar con los no usados.
minutes-round = Ronda { $number }: { $finding }
minutes-reason = { $reason } (Apoyo: { $support }.)
minutes-hash = SHA-256 de las papeletas: { $digest }
minutes-verify = Con la exportación de la sala, esto comprueba cada veredicto y la elección, e imprime el mismo hash:
minutes-verify-files = Con el certificado y las papeletas, esto comprueba cada veredicto y la elección, e imprime el mismo hash:
minutes-kept = La sala { $room } se conserva hasta el { $day }.
minutes-chair = Presidencia
minutes-secretary = Secretaría
minutes-came = Las papeletas llegaron { $sources }.
