# French, model-translated from en/order.ftl.

order-the-line = la barre
order-line = Je peux vivre avec tout ce qui est au-dessus
order-tie = À égalité avec l’option au-dessus
order-to-place = Reste à placer. Commencez par celle que vous préférez :
order-so-far = Le bulletin pour l’instant :
order-line-moved = La barre est sous { $above } des { $all } options.
order-now-accepted = { $name } : place { $place }, option acceptée.
order-now-rejected = { $name } : place { $place }, option rejetée.
order-now-tied-accepted = { $name } : place { $place }, à égalité, option acceptée.
order-now-tied-rejected = { $name } : place { $place }, à égalité, option rejetée.
order-move-up = Monter { $name }
order-move-down = Descendre { $name }
order-accepted = acceptée
order-rejected = rejetée
order-tie-option = Mettre { $name } à égalité avec l’option au-dessus
order-accept = Accepter
order-accept-option = Accepter { $name }
order-object = S’opposer
order-object-option = S’opposer à { $name }
