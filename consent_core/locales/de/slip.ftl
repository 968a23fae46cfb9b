# German, model-translated from en/slip.ftl.

slip-title = Stimmzettel
slip-how = Runde { $round }. Nummerieren Sie die Optionen, mit 1 für die, die Ihnen am besten gefällt; gleiche Zahlen sind gleichauf. Kreuzen Sie dann alle an, mit denen Sie leben können. Schreiben Sie keinen Namen dazu.
slip-option = Option
slip-place = Platz
slip-accept = Damit kann ich leben
slip-amended = (geändert, vorher „{ $was }“)
slip-group = Ihre Gruppe (freiwillig):
slip-own-shares = Anteile:
slip-codes = Codes der Mitglieder
slip-shares = Anteile: { $shares }
slip-scan = Scannen Sie das Quadrat. Oder öffnen Sie { $address }/vote, treten Sie dem Raum { $room } bei, und tippen Sie Ihren persönlichen Code:
slip-keep = Er gilt für einen Stimmzettel je Runde. Behalten Sie ihn für sich.
