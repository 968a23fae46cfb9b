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
scene-no-direction = Voter { $number }: the direction is (0, 0). Point it somewhere, like (1, 0).
scene-negative-radius = Voter { $number }: the radius is below 0. Give 0 or more.
scene-far-voter = Voter { $number }: the ideal point is over { $most } polygon widths away. Move it closer, or give a direction and a threshold instead.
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
scene-name-a-point = The file is a scene. Name a point to judge, such as --at 0.5,0.25.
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
