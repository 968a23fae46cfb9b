# The Map page.

map-in-use = { $title } · { $voters } { $voters ->
    [one] voter
   *[other] voters
  } · { $rule }
map-needs-list = { $chosen } needs a list of options, so this shows the { $shown }.
map-drag = Drag the point, or any voter.
map-nearby = Take me to the nearest place with consent
map-no-consent-found = No point with consent was found. Try another rule, or move a voter.
map-bad-draft = The map sent a request that this server cannot read. Reload the page.
map-blank = Nobody is on the map yet.
map-blank-next = Add a voter, and drag them to the place that they like best. Then drag their diamond to say how far from it they still accept.
map-blank-caption = Without voters there is nothing to judge.
map-preferred-by = preferred by { $named ->
    [yes] { $name }
   *[no] the whole group
  }
map-show = Show
map-line-accepts = Who accepts what
map-view-strength = Veto strength
map-view-budget = Budgets
map-view-four = Four rules side by side
map-try-a-group = { $everyone ->
    [yes] Try any group of voters
   *[no] Try any group of objectors
  }
map-scene = Scene
map-start-blank = Start from a blank scene

## What a group prefers, step by step

map-build = See it step by step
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
map-build-heading-4 = To block the point, their veto must cover all the rest.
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
map-build-caption-4 = The larger the overlap, the less their veto must cover.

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

# A point of a scene: its reason, the map and its table.

plane-share = { $name } { $share }
plane-other-story = This scene's story is about another rule, the { $rule }: { $story }

## Budgets

plane-budget-none = This rule uses no budgets.
plane-budget-nobody = Nobody objects, so nobody buys.
plane-budget-switched-off = At a veto strength of 0, budgets buy nothing.
plane-budget-free = With so little support the whole map is free, so any one objector can buy it.
plane-budget-buys = Each { $everyone ->
    [yes] voter
   *[no] objector
  } buys away as much of the map as their budget allows, starting with what they like least.
plane-budget-covers = { $blocks ->
    [yes] Some of them can cover the point and all that they like less, with budget to spare.
    [no] No group has more than it takes to cover the point and all that it likes less.
   *[open] Their budgets reach just about to the point.
  }
plane-budget-loses = It is blocked all the same, in the contests that follow the veto.

## The map

plane-cover = about { $share } of the map
plane-cover-little = under 1% of the map
plane-cover-nothing = no area of the map
plane-cover-unanimous = what everyone accepts, about { $share } of the map
plane-cover-unanimous-speck = what everyone accepts, under 0.01% of the map
plane-finding = Consent covers { $share }
plane-caption = { plane-finding }.
plane-caption-widest = Consent is widest under “{ $rule }”: { $share }.
plane-caption-strength = Darker points survive a stronger adjustable veto.
plane-untold = The voters and the point
plane-all-to = All to { $name }
plane-all-buyers = { $everyone ->
    [yes] the voters
   *[no] the objectors
  }
plane-legend-all = all options
plane-legend-consent = consent: { $share }
plane-legend-better = what the group all prefer, Bₛ(c)
plane-label-bought = bought by { $buyer }: { $share }

## The map in words

plane-table = The voters at this point
plane-column-voter = Voter
plane-column-count = Count
plane-column-likes = Likes
plane-column-stance = At this point
plane-count = { $count } ({ $share })
plane-likes-near = being near { $place }
plane-likes-towards = going towards { $place }
plane-likes-share = more for { $name }
plane-stance = { $objects ->
    [yes] objects
   *[no] accepts
  }{ $strongest ->
    [yes] , in the strongest group
   *[no] {""}
  }

# Scenes in any dimension: a point's reason, the slice, and mistakes in their files.

polytope-feature = Feature { $number }
polytope-vertex = Vertex { $number }

## The slice

polytope-whole-space = { $whole ->
    [yes] This is the whole space.
   *[no] This is a slice through the point. Each verdict is of the whole space, in all { $dimensions } dimensions.
  }
polytope-cover = Consent covers { $extent ->
    [none] no point of a grid over
    [little] under 1% of
   *[some] about { $share } of
  } { $whole ->
    [yes] it
   *[no] the slice
  }, as estimated from a sample.
polytope-thin-slice = Here the slice is too thin to draw in: move a slider towards the middle.
polytope-label-preferred = the group prefers
polytope-legend-consent = consent, as estimated
polytope-handle = The point that is judged, at { $place }. Arrow keys move it.
polytope-drag = { $sliders ->
    [0] Drag the point.
    [one] Drag the point, or move the slider for another slice.
   *[other] Drag the point, or move a slider for another slice.
  }
polytope-more = { $sliders ->
    [0] Type a point
   *[other] Draw other features, or type a point
  }
polytope-axes = Draw
polytope-axis = Drawn feature { $number }

## Mistakes

polytope-one-shape = Give the options in one way: as “vertices”, as the “bounds” of a box, or as a “polygon”.
polytope-no-polygon = This needs a scene with a “polygon”, and the file has “vertices” or “bounds”. Open it on the Map page, or with consent decide.
polytope-feature-count = The scene has { $count } features, and may have 1 to { $most }. Leave some out.
polytope-dimensions = The vertices span { $count } dimensions, and may span { $most }. Leave out some features, or give a box by its “bounds”.
polytope-too-complex = The polytope's surface has more than { $most } pieces. Give fewer vertices, or a box by its “bounds”.
polytope-one-point = The scene has only one option, and so no volume. Give at least two different vertices, or wider bounds.
polytope-length = { $what } has { $count } { $count ->
    [one] number
   *[other] numbers
  }, and the scene has { $size } { $size ->
    [one] feature
   *[other] features
  }. Give one number for each.
polytope-names = There are { $count } names for { $size } features. Name each, or none.
polytope-no-vector = { $what } is { $value }. Give a list of numbers between −10¹² and 10¹², like [0.5, 0.25, 1].
polytope-no-bounds = The bounds of feature { $number } are { $value }. Give its least and its greatest value, like [-1, 1].
polytope-bounds-order = The bounds of feature { $number } are the wrong way round. Give the least value first.
polytope-outside = The point { $point } lies outside the polytope. Move it inside, such as to { $example }.
polytope-other-total = The shares { $point } add up to { $sum }. Make them add up to { $total }; fractions such as 1/3 will do.

# Scenes: their files, their mistakes, and the steps that edit them.

scene-untitled = Your scene
scene-edited = { $title }, edited
scene-voter = Voter { $number }
scene-corner = Corner { $number }
scene-line = Line { $number }
scene-site = Site { $name }
scene-site-again = { $name } ({ $number })
scene-site-field = Site { $number }: { $key }
scene-point = The point
scene-link-point = The link's point
scene-rule = { $rule }.
scene-voter-field = Voter { $number }: { $field ->
    [count] the count
    [name] the name
    [radius] the radius
    [threshold] the threshold
   *[other] “{ $field }”
  }

## Mistakes

scene-corner-count = The polygon needs 3 to { $most } corners, and has { $count }. Add or remove some.
scene-no-area = The polygon has no area, or its edges cross. List its corners in order around the edge, and move them so that they do not lie on one line.
scene-not-convex = The polygon is not convex at the edge from { $start } to { $end }. Move the corner that points inwards, and list the corners in order.
scene-round-twice = The polygon goes round twice. List each corner once.
scene-many-sites = There are more than { $most } sites. Remove some.
scene-no-voters = The scene has no voters. Add at least one.
scene-many-voters = The scene has more than { $most } distinct voters. Merge nearby ones, with a count.
scene-no-direction = Voter { $number }: the direction is all zeros. Give at least one number that is not 0.
scene-negative-radius = Voter { $number }: the radius is below 0. Give 0 or more.
scene-far-voter = Voter { $number }: the ideal point is over { $most } widths of the scene away. Move it closer, or give a direction and a threshold instead.
scene-outside = The point { $point } lies outside the polygon. Move it inside.
scene-format = The scene is in format { $format }; this release reads up to { $known }. Update the app.
scene-no-format = “format” is { $format }. Write the number { $known }, without quotes.
scene-three-shares = A triangle takes three budget shares, one for each corner. Name three, or none.
scene-not-objects = Each voter and site must be an object, like {"{"}"ideal": [0.5, 0.5], "radius": 0.3{"}"}.
scene-unknown-field = Voter { $number }: { $key } is not a field of a voter. { $cure }
scene-voter-fields = Voter { $number }: give either an ideal point and a radius, or a direction and a threshold.
scene-bad-count = Voter { $number }: the count is { $count }. Give a whole number, 1 or more.
scene-no-list = { $place } must be a list in [ ], of at most { $most } entries. Add or shorten it.
scene-no-text = { $place } must be text in quotes, of at most { $most } characters.
scene-no-number = { $place } is { $value }. Give a number between −10¹² and 10¹².
scene-no-pair = { $place } is { $value }. Give two numbers between −10¹² and 10¹², like [0.5, 0.25].
scene-no-point = { $place } is { $value }. Give two numbers, like 0.5,0.25.
scene-unknown = There is no scene { $name }. { $cure }
scene-needs-list = The rule { $rule } is defined for a list of options, not for a scene. Use one of: { $others }.
scene-name-a-point = The file is a scene. Name a point to judge, such as --at { $example }.
scene-kept = { $mistake } The scene is kept as it was.
scene-large-link = The scene was too large for a link. Load its file below.

## GeoJSON

scene-geo-no-polygon = The GeoJSON holds no Polygon or MultiPolygon. Draw or export the outline as an area, not as lines or points.
scene-geo-type = The file has an object of type { $kind } that is incomplete, or is not GeoJSON. Export it again as GeoJSON.
scene-geo-no-type = The GeoJSON has { $value } where a feature or a geometry with a “type” should be. Export it again.
scene-geo-coordinates = Shape { $number }: its “coordinates” are missing or wrongly nested. A Polygon has a list of rings, each of three or more positions like [13.4, 52.5], with numbers that are not in quotes.
scene-geo-range = Shape { $number }: { $value } is not a longitude and a latitude. Give degrees, longitude first: export the file in WGS 84 (EPSG:4326).
scene-geo-hemisphere = The outline spans more than half of the globe, which no flat map shows well. Leave out its distant parts.
scene-geo-large = The outline has more than { $most } positions. Simplify it before you export it.

## Sites as ballots

scene-no-sites = No site is pinned yet. Move the point, name it, and pin it.
scene-sites-title = { $titled ->
    [yes] Sites from { $title }
   *[no] Sites from the map
  }
scene-sites-note = These ballots come from sites on a map. A veto covers a share of the options: here a share of a few sites, there a share of the whole area. So a site's verdict can differ from that of its point on the map, and adding a site can change the verdicts of the others.

## Steps, as they follow "Undo:" and "Redo:"

scene-step-load = { $titled ->
    [yes] load { $title }
   *[no] load a scene
  }
scene-step-outline = change the outline
scene-step-title = name the scene
scene-step-pin = pin { $name }
scene-step-unpin = unpin { $name }
scene-step-shares = name the budget shares
scene-step-edit = edit the scene
scene-step-add = { $count ->
    [1] add { $name }
   *[other] add { $count } voters
  }
scene-step-remove = { $count ->
    [1] remove { $name }
   *[other] remove { $count } voters
  }
scene-step-voters = edit { $count } voters
scene-step-likes = change what { $name } likes
scene-step-turn = turn { $name }
scene-step-move = move { $name }
scene-step-line = move the line of { $name }
scene-step-count = change the count of { $name }
scene-step-rename = rename { $name } to { $new }

# What the map's script says. It fills in the arguments, and knows no plurals.

canvas-map = The map. { $finding }
canvas-add = Add a voter
canvas-reshape = Reshape
canvas-remove = Remove
canvas-name = The voter's name
canvas-fewer = One person fewer
canvas-more = One person more
canvas-point = The point that is judged
canvas-reach = How far this voter accepts
canvas-edge = A new corner after corner { $number }
canvas-counted = { $name } ({ $count })
canvas-accepts = { $name }, accepting
canvas-objects = { $name }, objecting
canvas-handle = { $name }, at { $place }. Arrow keys move it.
canvas-better = { $notation ->
    [yes] Bₛ(c): { $share }
   *[no] what they prefer: { $share }
  }
canvas-area = { $share } of the map
canvas-shared = the overlap: { $share }
canvas-nothing-better = no point that they all prefer: { $share }
canvas-by-objectors = preferred by the whole group
canvas-rough = Rough: sharpening…
canvas-behind = Behind: catching up…
canvas-sign-yes = ✓ not blocked
canvas-sign-no = ✕ blocked
canvas-sign-open = ? on the edge
canvas-sign-none = …
canvas-cover = Consent: { $share }
canvas-three-corners = The outline needs three corners. Move this one instead.

## The reason for the verdict on a point

point-name = { $split ->
    [yes] The split { $place }
   *[no] The point { $place }
  }
point-name-at = { $name } { $place }
point-this = { $space ->
    [map] This place
    [splits] This split
   *[options] This option
  }
point-open = { $name } is too close to call, and { $support }.
point-part-a = { $part ->
    [p1-2] half
    [p1-3] a third
    [p2-3] two thirds
    [p1-4] a quarter
    [p3-4] three quarters
    [p1-5] a fifth
    [p1-10] a tenth
   *[other] { $share }
  }
point-part-the = the { $part ->
    [p1-2] half
    [p1-3] third
    [p2-3] two thirds
    [p1-4] quarter
    [p3-4] three quarters
    [p1-5] fifth
    [p1-10] tenth
   *[other] { $share }
  }
point-any-part = { $part } { $space ->
    [map] of the map
    [splits] of all splits
   *[options] of all options
  }
point-worst-part = { $part } { $space ->
    [map] of the map
    [splits] of all splits
   *[options] of all options
  } that they like least
point-entitled = { $who } { $weighing ->
    [share] { $count ->
        [one] is
       *[other] are
      } { $part } of the voters, so
    [scaled] { $count ->
        [one] is
       *[other] are
      } { $part } of the voters, so at this strength
   *[support] { $count ->
        [one] stands
       *[other] stand
      } against { $supporters } { $supporters ->
        [one] supporter
       *[other] supporters
      }, so
  } they may veto { $veto }.
point-included = That includes { $space ->
    [map] this place
    [splits] this split
   *[options] this option
  }.
point-about = about { $share }
point-takes = Blocking { $space ->
    [map] this place
    [splits] this split
   *[options] this option
  } takes { $case ->
    [whole] a veto over everything, because they agree on nothing better.
    [one] their worst { $share }.
   *[mixed] a veto over { $share }, because they must first veto all that any of them likes less.
  }
point-enough = { $blocks ->
    [yes] So their veto is large enough.
    [no] So their veto is too small.
   *[open] That is too close to call.
  }
point-large-group = { $who } { $agree ->
    [yes] { $count ->
        [one] prefers
       *[other] all prefer
      } something else. Under this rule, a group of that size needs no more to block it.
   *[no] { $blocks ->
        [yes] { $count ->
            [one] is
           *[other] are
          } enough to block anything under this rule.
       *[no] could block it by agreeing on anything better, but there is nothing that they all prefer.
      }
  }
point-free = With so little support, any one objector can block it.
point-outnumbered = { $weighing ->
    [support] More voters object than accept: { $object } against { $accept }.
   *[other] { $object } { $object ->
        [one] voter objects
       *[other] voters object
      }, and { $limit } would be enough to veto everything.
  }
point-no-veto-holds = No group can veto it, but it must also hold its own head to head.
point-not-even-the-strongest = Not even the strongest group can block it.
point-others-might = The measurement cannot tell whether another group blocks it.
point-needs = It needs { $count } { $count ->
    [one] voter
   *[other] voters
  } to accept it.
point-wins = Nothing beats it head to head, because everyone accepts it.
point-loses = Everyone accepts some other point, which beats it head to head.
point-loses-to = Everyone accepts some other point, such as { $point }, which beats it head to head.
point-unanimity-open = It is not known whether everyone accepts some other point, which would beat it.
point-sampled-contests = { $wins ->
    [yes] No sampled point beats it decisively head to head.
   *[no] Some sampled points beat it decisively head to head.
  }
point-contests-note = The contests were held among { $count } sampled { $count ->
    [one] point
   *[other] points
  }, so that stage is approximate.
point-range = The measurement puts ω* between { $low } and { $high }.
point-range-sampled = ω* lies between { $low } and { $high }, with { $confidence } confidence, from { $points } sampled points.
point-everyone-sampled = The veto of all voters is sampled, with { $confidence } confidence.
point-notation = |S| = { $size }, μ(B_S(c)) ≈ { $area }{ $everyone ->
    [yes] ; among objectors alone,
   *[no] ,
  } ω*(c) ≈ { $omega }.
point-rules = { $name } is blocked under { $extent ->
    [none] none of the { $rules } rules
    [all] all { $rules } rules
   *[some] { $count } of the { $rules } rules
  }.
point-rules-blocking = It is blocked under { $rules }.
point-support = It is accepted by { $accept } of { $voters }.
preset-school-question = Where should the school go?
preset-school = A school here
preset-clinic-question = Where should the clinic go?
preset-clinic = A clinic here
preset-ground-question = Where should the sports ground go?
preset-ground = A sports ground here
preset-budget-question = How should we split the budget?
plane-label-blocked = blocked by { $who }
plane-groups = { $count } groups ({ $voters })
plane-label-outnumbered = blocked because too many object
plane-label-beaten = beaten head to head
plane-pointed = This part is { $blocked }.
plane-unit = One figure stands for { $count } voters.
plane-method-refined = With this many voters, the edge is traced from samples.
plane-method-contests = The contests are held among sampled points.
map-bar = { $notation ->
    [yes] B_S(c) covers { $area }.
   *[no] The yellow area, which they all prefer, covers { $area }.
  } To block, it must cover more than { $needed }.
map-shade = Shade what the group prefers
map-stays-rough = The map stays rough. { $reason }
map-sharpen-again = Try again
map-text = { $key ->
    [title] Name of the scene
    [question] Its question
   *[point_name] Name of the point
  }
map-save-region = Save the region with consent (GeoJSON)
canvas-failed = Rough picture
scene-region-needs-polygon = --region is for a scene with a “polygon”, and this file has none. Leave out --region.
