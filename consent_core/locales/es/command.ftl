# Spanish, model-translated from en/command.ftl.

command-wrote = Escrito en { $path }: { $size }.
command-names-lost = Aviso: no se conservan los nombres. Añada --names para conservarlos como etiquetas.
command-warning = Aviso: { $warning }
command-cannot-listen = No se puede escuchar en { $host }, puerto { $port }: { $cause }. Elija otro con --port o --host.
command-serving = Collective Consent Explorer: http://{ $host }:{ $port }  (Ctrl+C lo detiene)
command-would-overwrite = { $path } contiene las papeletas y se perdería. Elija otro nombre.
command-cannot-write = No se puede escribir { $path }: { $cause }. Elija otro lugar.
command-no-language = --lang { $code } no es un idioma instalado. Use uno de estos: { $known }.
