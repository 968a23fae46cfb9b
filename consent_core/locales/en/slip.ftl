# Paper ballots.

slip-title = Ballots
slip-how = Round { $round }. Number the options, with 1 for the one that you like best; equal numbers tie. Then tick all that you can live with. Do not write your name.
slip-option = Option
slip-place = Place
slip-accept = I can live with it
slip-amended = (amended from “{ $was }”)
slip-group = Your group (optional):
slip-own-shares = Shares:
slip-codes = Members' codes
slip-shares = Shares: { $shares }
slip-scan = Scan the square. Or go to { $address }/vote, join the room { $room }, and type your personal code:
slip-keep = It casts one ballot in each round. Keep it to yourself.
