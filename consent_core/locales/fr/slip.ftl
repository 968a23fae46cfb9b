# French, model-translated from en/slip.ftl.

slip-title = Bulletins
slip-how = Tour { $round }. Numérotez les options, avec 1 pour votre préférée ; des numéros égaux font une égalité. Cochez ensuite toutes celles avec lesquelles vous pouvez vivre. N’écrivez pas votre nom.
slip-option = Option
slip-place = Place
slip-accept = Je peux vivre avec
slip-amended = (amendement de « { $was } »)
slip-group = Votre groupe (facultatif) :
slip-own-shares = Parts :
slip-codes = Codes des membres
slip-shares = Parts : { $shares }
slip-scan = Scannez le carré. Ou allez sur { $address }/vote, rejoignez la salle { $room } et saisissez votre code personnel :
slip-keep = Il vaut pour un bulletin à chaque tour. Gardez-le pour vous.
