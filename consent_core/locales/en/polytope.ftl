# Scenes in any dimension: a point's reason, the slice, and mistakes in their files.

polytope-this-point = This point
polytope-feature = Feature { $number }
polytope-vertex = Vertex { $number }
polytope-open = { $name } is too close to call, and { $support }.

## The veto

polytope-stance-some = { $who } must rule out about { $share } of all options: whatever { $count ->
    [one] they like
   *[other] any of them likes
  } no more.
polytope-stance-little = { $who } need rule out next to nothing: almost every option is better for them.
polytope-stance-most = { $who } must rule out nearly all options.
polytope-stance-whole = { $who } { $count ->
    [one] prefers nothing to it
   *[other] agree on nothing better
  }, so must rule out everything.
polytope-weighing = { $weighing ->
    [scaled] At this strength, their { $share } of the voters reach { $reach }.
    [support] This rule weighs them against its { $supporters } { $supporters ->
        [one] supporter
       *[other] supporters
      }: they reach { $reach }.
   *[broad] Less support means stronger vetoes: here they reach { $reach }.
  }
polytope-numbers = Vetoes count { $strength ->
    [double] double
    [triple] triple
   *[more] extra
  } here, so over { $limit } of the voters can rule out every option. { $object } { $object ->
    [one] objects
   *[other] object
  }, which is more.
polytope-takes = It takes from { $fewest } to { $most }; they are { $count }.
polytope-price-in-range = The measurement cannot tell whether some group blocks it, so the veto is left open.
polytope-bar-reach = They reach { $share } of all options
polytope-bar-must-go = Must go: about { $share }
polytope-range-sampled = ω* lies between { $low } and { $high }, with { $confidence } confidence, from { $points } sampled points.
polytope-range-qhull = ω* lies between { $low } and { $high }, from volumes that Qhull has measured.
polytope-everyone-sampled = The veto of all voters is sampled, with { $confidence } confidence.
polytope-notation = |S| = { $size }, and μ(Bₛ(c)) lies between { $low } and { $high }.

## The contests

polytope-wins = No sampled point beats it decisively head to head.
polytope-loses = Some sampled points beat it decisively head to head.
polytope-unanimity-open = It is not known whether everyone accepts some other point, which would beat it.
polytope-contests-sampled = No point was found that everyone accepts, so it met { $count } sampled { $count ->
    [one] point
   *[other] points
  } head to head. No confidence is claimed for that stage.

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

polytope-name-a-point = The file is a scene. Name a point to judge, such as --at { $example }.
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
polytope-no-direction = Voter { $number }: the direction is all zeros. Give some feature a weight.
polytope-far-voter = Voter { $number }: the ideal point is over { $most } widths of the polytope away. Move it closer, or give a direction and a threshold instead.
polytope-outside = The point { $point } lies outside the polytope. Move it inside, such as to { $example }.
polytope-other-total = The shares { $point } add up to { $sum }. Make them add up to { $total }; fractions such as 1/3 will do.
