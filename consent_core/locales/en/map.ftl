# The Map page.

map-in-use = { $title } · { $voters } { $voters ->
    [one] voter
   *[other] voters
  } · { $rule }
map-needs-list = { $chosen } needs a list of options, so this shows the { $shown }.
map-drag = Drag the point or a voter. { $method }
map-refining = Refining the map…
map-show = Show
map-view-consent = Consent
map-view-strength = Veto strength
map-view-budget = Budget
map-view-two = Two rules
map-beside = Beside it
map-try-a-group = { $everyone ->
    [yes] Try any group of voters
   *[no] Try any group of objectors
  }
map-tick = Tick voters
map-scene = Scene
map-own-scene = Your own

map-tab-in-words = In words
map-tab-edit-the-voters = Edit the voters
map-tab-outline = Outline
map-tab-pin-sites = Pin sites
map-tab-save-and-load = Save and load
map-tab-export = Export

map-name = Name
map-count = Count
map-likes = Likes options
map-likes-near = near a point
map-likes-towards = in a direction
map-limit = Radius or threshold
map-voters-help = A voter likes being near a point and accepts a radius around it, or likes going in a direction and accepts the points whose product with it reaches a threshold.
map-shape-square = Square
map-shape-triangle = Triangle of budget shares
map-shape-hexagon = Hexagon
map-corners = Corners of a convex polygon, in order, one a line
map-use-corners = Use these corners
map-shares = The three budget shares, with commas between them
map-site = Its name
map-pin = Pin it
map-unpin = Unpin { $name }
map-send-sites = Send the sites to Results
map-save = Save the scene
map-load = Load a scene
