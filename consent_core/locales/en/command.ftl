# What the commands print.

command-wrote = Wrote { $size } to { $path }.
command-names-lost = Warning: People's names are not kept. Add --names to keep them as labels.
command-warning = Warning: { $warning }
command-cannot-listen = Cannot listen on { $host }, port { $port }: { $cause }. Choose another with --port or --host.
command-serving = Collective Consent Explorer: http://{ $host }:{ $port }  (Ctrl+C stops it)
command-would-overwrite = { $path } holds the ballots, and would be lost. Choose another name.
command-cannot-write = Cannot write { $path }: { $cause }. Choose another place.
command-no-language = --lang { $code } is not a language that is installed. Use one of: { $known }.
