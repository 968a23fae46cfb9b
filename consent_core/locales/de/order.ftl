# German, model-translated from en/order.ftl.

order-the-line = die Linie
order-line = Mit allem über der Linie kann ich leben
order-tie = Gleichauf mit der Option darüber
order-to-place = Noch einzuordnen. Beginnen Sie mit der Option, die Ihnen am besten gefällt:
order-so-far = Der Stimmzettel bisher:
order-line-moved = Die Linie steht unter { $above } von { $all } Optionen.
order-now-accepted = { $name } steht auf Platz { $place } und ist akzeptiert.
order-now-rejected = { $name } steht auf Platz { $place } und ist abgelehnt.
order-now-tied-accepted = { $name } teilt sich Platz { $place } und ist akzeptiert.
order-now-tied-rejected = { $name } teilt sich Platz { $place } und ist abgelehnt.
order-move-up = { $name } nach oben
order-move-down = { $name } nach unten
order-accepted = akzeptiert
order-rejected = abgelehnt
order-tie-option = { $name } mit der Option darüber gleichsetzen
order-accept = Akzeptieren
order-accept-option = { $name } akzeptieren
order-object = Ablehnen
order-object-option = { $name } ablehnen
