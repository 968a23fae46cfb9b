# The Map page.

map-in-use = { $title } · { $voters } { $voters ->
    [one] voter
   *[other] voters
  } · { $rule }
map-needs-list = { $chosen } needs a list of options, so this shows the { $shown }.
map-drag = Drag the point, or any voter.
map-nearby = Take me to a nearby point with consent
map-no-consent-found = No point with consent was found on the grid. Try another rule, or move a voter.
map-bad-draft = The map sent a request that this server cannot read. Reload the page.
map-blank = Nobody is on the map yet.
map-blank-next = Add a voter, and drag them to the place that they like best. Then drag their diamond to say how far from it they still accept.
map-blank-caption = Without voters there is nothing to judge.
map-preferred-by = preferred by { $named ->
    [yes] { $name }
   *[no] the whole group
  }
map-bar-reach = They reach { $share } of the map
map-bar-prefer = What they all prefer
map-bar-must-go = Must go: { $share }
map-show = Show
map-line-accepts = Who accepts what
map-line-prefers = What each { $everyone ->
    [yes] voter
   *[no] objector
  } prefers
map-view-strength = Veto strength
map-view-budget = Budgets
map-view-four = Four rules side by side
map-try-a-group = { $everyone ->
    [yes] Try any group of voters
   *[no] Try any group of objectors
  }
map-scene = Scene
map-scene-name = Name of the scene
map-start-blank = Start from a blank scene

## What a group prefers, step by step

map-build = How the thick line is made
map-build-back = Back
map-build-next = Next
map-build-done = Done
map-build-step = Step { $step } of { $steps }
map-build-heading-1 = One { $everyone ->
    [yes] voter
   *[no] objector
  } would rather have any point in this area.
map-build-heading-2 = A second has an area of their own.
map-build-heading-3 = They agree only on the overlap.
map-build-heading-4 = To block the point, they must rule out all the rest.
map-build-alone = For { $name }, any point { $linear ->
    [yes] farther along their arrow
   *[no] nearer to them
  } is better than the marked one. That is { $share } of the map. Drag the point, and the area follows.
map-build-overlap = { $agrees ->
    [yes] Both would rather have any point in it: { $share } of the map.
   *[no] Here there is none: no point is better for both.
  }
map-build-name = The paper calls it Bₛ(c), for a group S and a point c. Each further member can only shrink it.
map-build-every-group = Every group gets this test under the { $rule }, and one block is enough.
map-build-no-pair = This takes two objectors who partly agree.
map-build-find-a-pair = Drag the point to where two voters object from different sides, or add a voter.
map-build-caption-0 = No two objectors' areas cross at this point.
map-build-caption-1 = The marked point lies on the edge of what they prefer.
map-build-caption-2 = Both edges pass through the marked point.
map-build-caption-3 = The overlap is what the group prefers.
map-build-caption-4 = The larger the overlap, the less they must rule out.

## Outlines from GeoJSON

map-not-convex = This outline is not convex, and the map needs one that is. Its hull, the dashed line, would do, but { $share } of the hull lies outside the outline, and would count as options too.
map-hull-picture = The outline, shaded, inside its hull
map-use-hull = Use its hull
map-keep-scene = Keep the present scene
map-outline-read = The map now covers { $area } km², with areas true to scale. Its coordinates are kilometres east and north of longitude { $longitude }, latitude { $latitude }.
map-hull-in-use = It is the outline's hull, of which { $share } lies outside the outline.
map-points-left-out = { $count ->
    [one] One point of the file is
   *[other] { $count } points of the file are
  } left out: sites must lie inside, and there can be { $most }.

## Sections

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
map-load = Load a scene, or an outline in longitude and latitude (GeoJSON)
map-show-more = Show more on the map
map-change = Read it in words, edit or save it
