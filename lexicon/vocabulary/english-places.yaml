# The words of place and direction. The keys are in lexicon/place_meanings.h.
prepositions:
  at: [at, "@"]
  "on": ["on", onto, upon, on to]
  in: [in, within the plane of, per]
  into: [into, in to]
  through: [through, thru, right through, straight through, clean through, all the way through,
    completely through, throughout, right the way through, fully through, entirely through,
    clear through, the rest of the way through]
  from: [from, starting from, measured from, in from, inward from, inwards from, inboard of, over from, across from]
  to: [to, up to, upto, down to, in order to, so as to]
  by: [by]
  with: [with, using, via, stiffened by, reinforced by, strengthened by, braced by]
  without: [without]
  for: [for]
  as: [as]
  of: [of]
  along: [along, all along, all the way along, in the direction of]
  parallel: [parallel to, parallel with]
  perpendicular: [perpendicular to, normal to, at right angles to, orthogonal to,
    at a right angle to, at right angles, at a right angle, perpendicularly to, perpendicularly,
    perpendicular]
  around: [around, about, all around, all round, all the way around, all the way round,
    right around, right round, surrounding, encircling, around the outside, around the outside of]
  across: [across, right across, all the way across, straight across, clear across]
  above: [above, over, atop]
  below: [below, beneath, under, underneath]
  behind: [behind, in back of]
  before: [before, in front of, ahead of]
  after: [after, beyond, past, once]
  beside: [beside, next to, alongside, adjacent to]
  between: [between, among, amongst, in between, halfway between, half way between, midway between,
    mid way between]
  near: [near, close to, near to, nearest to, closer to, nearer to, closest to, in the vicinity of]
  amid: [flanked by, surrounded by, encircled by, ringed by]
  astride: [straddling, astride]
  toward: [toward, towards]
  inside: [inside, inside of, within]
  outside: [outside, outside of]
  concentric: [concentric with, concentric to, coaxial with, coaxial to, coaxially with,
    concentrically with, co axial with, coincident with, on the same axis as]
  flush: [flush with, flush to, level with, flush against, even with, coplanar with]
  against: [against, in contact with]
  out-of: [out of, out from, off of]
  away: [away from]
  except: [except, except for, excluding, apart from, other than, but not, save for, all but,
    leaving out, skipping]
  than: [than, compared to, compared with]
  every: [every]
  opposite: [opposite to]
  short-of: [short of, shy of, clear of, to within]
  in-line: [in line with, inline with]
  tangent: [tangent to, tangential to]
  proud: [proud of, proud from]
  relative: [relative to, with respect to, in relation to, based on, according to]

verbs:
  place: [set back, set in]
  space: [dispose, hold apart, held apart, keep apart, kept apart, set apart, set out]
  pass: [cross]
  protrude: [overhang]
  delete: [throw away, throw out]
  truncate: [flatten, skim, skim off]

words:
  side:
    right: [right, right hand, rightmost, right most, east]
    left: [left, left hand, leftmost, left most, west]
    back: [back, rear, rearmost, north, far]
    front: [front, frontmost, south]
    top: [top, upper, topmost, top most, uppermost, highest, topside]
    bottom: [bottom, lower, base, underside, lowest, bottommost, bottom most]
  direction:
    right: [right, rightward, rightwards]
    left: [left, leftward, leftwards]
    back: [back, backward, backwards, rearward, rearwards]
    front: [forward, forwards, frontward]
    top: [up, upward, upwards, straight up, raise, lift]
    bottom: [down, downward, downwards, straight down, drop, lower]
  axis: {x: x, y: "y", z: z, xy: [xy, yx], xz: [xz, zx], yz: [yz, zy], xyz: xyz}
  part:
    face: [face, surface]
    edge: [edge, arris, border, rim, perimeter, periphery, circumference, boundary, brim]
    corner: [corner, vertex, vertices]
    end: [end, tip, extremity, apex, free end]
    start: [start, beginning, root]
    side: [side, flank]
    centre: [centre, center, middle, midpoint, mid point, centrepoint, centerpoint, centre point,
      center point]
    axis: [axis, axes, centreline, centerline, centre line, center line, midline, mid line, middle line,
      cl]
    wall: [wall, sidewall, side wall]
    floor: [floor]
    mouth: [mouth, entrance, entry]
    way: [way]
  trait:
    through: [through, thru, all the way, full depth]
    blind: [blind]
    vertical: [vertical, vertically, upright, on end]
    horizontal: [horizontal, horizontally, on its side, sideways]
    axial: [axial, axially]
    radial: [radial, radially]
    central: [central, centrally, centred, centered, dead centre, dead center, on centre line,
      on centre, on center, bang in the middle, smack in the middle, dead centrally]
    concentric: [concentric, concentrically, coaxial, coaxially, co axial, on the same axis,
      on same axis, on a common axis]
    eccentric: [eccentric, eccentrically, off centre, off center]
    even: [evenly, equally, uniformly, equidistant, equispaced, regularly, equi spaced]
    symmetric: [symmetric, symmetrical, symmetrically, both ways, in both directions,
      each way]
    negative: [negative, negatively]
    positive: [positive, positively]
    clockwise: [clockwise, cw]
    anticlockwise: [anticlockwise, counterclockwise, counter clockwise, anti clockwise, ccw]
    outward: [outward, outwards, out, outwardly]
    inward: [inward, inwards, inwardly, inset]
    total: [total, overall, entire, whole, full, complete, in total, altogether, combined,
      final, finished, resulting, resultant, remaining]
    same: [same, identical, equal, matching]
    other: [other, next]
    previous: [previous, preceding, earlier, prior, former]
    original: [original, initial, main, existing, primary]
    last: [last, latest, latter]
    new: [new, additional, further, more, newly created]
    empty: [empty, void]
    inner: [inner, inside, internal, interior, innermost, concave]
    outer: [outer, outside, external, exterior, outermost, convex]
    opposite: [opposite, opposing, diagonally opposite, diametrically opposite, opposite each other,
      opposite one another, diametrically opposed, facing each other]
    parallel: [parallel, side by side]
    aligned: [axis aligned, in line, inline, back to back]
    inverted: [inverted, upside down]
    angled: [angled, slanted, sloped, sloping, inclined, oblique]
    only: [only, solely]
    away: [away, "off", apart]
    flush: [flush]
    joined: [together, integral, one piece, in one piece, monolithic, attached, connected]
    separate: [separate, separately, distinct, different]
    diagonal: [diagonal, diagonally]
    halved: [in half, halfway, half way, midway, mid, mid way]
    lengthwise: [lengthwise, lengthways, longways, endwise, longitudinal, longitudinally]
    crosswise: [crosswise, crossways, transverse, transversely, widthwise, widthways, cross, diametral]
    linear: [linear]
    circular: [circular, round, curved]
    straight: [straight]
    long: [long, longer, longest]
    short: [short, shorter, shortest]
    nearest: [nearest, closest, adjacent, adjoining, neighbouring, neighboring, nearer, corresponding]
    stacked: [stacked, one on top of the other, one on top of another, one above the other,
      one above another, one below the other,
      one after the other, one after another]
    endmost: [endmost]
    in-file: [one behind the other, one behind another, one in front of the other]
    sharp: [sharp]
    vague: [specific, specified, given, following, certain, particular, precise, exact, desired,
      required, appropriate, proper, suitable, correct]
    solid: [solid, filled]

  noun:
    origin: [datum, datum point, zero point, coordinate origin, reference point]
  measure:
    spacing: [crs, ctrs, increments]
    flats size: [across the flat, over the flat, over the flats, over flats, across flat]

  # What placing has to know of feature words.
  kin:
    running: [divider, v groove, rabbet, fin, partition, ridge, rail, furrow, trench, dado, flute, flat]
    slotting: [v groove, slot, slit, cut, kerf] # can be open at an edge
    pointed: [v groove]
    overhanging: [flange] # round an outline, it stands out from it
    to centre: [edge distance]
    three sided: [triangle]
    upstanding: [boss, post, spacer, pillar, stud, peg, leg] # never on an edge thinner than itself
    parting: [wall, walls, web, webs, divider, dividers, partition, rib, ribs, land, bridge, strip]
    bent: [bracket, angle, brace, bend] # it has legs
    limb: [leg, legs, arm, arms, flange, flanges, wing, wings, upright, uprights, ear, ears, wall,
      walls, foot, base, web] # names for them
    standing limb: [upright, uprights, ear, ears, wall, walls]
    lying limb: [foot, base, web]
    half ball: [hemisphere]
    looped: [torus]
    leeway: [offset, distance, margin, padding, gap, clearance, inset, space, spacing]
    between edges: [margin, padding, gap, clearance, space]
    discoid: [circular] # as a face, it is a flat end
    either end: [base, bases]
    both ways: [both ways, in both directions, each way]
    hanging: [hang, hangs, hanging]
    spoked: [cross, plus, diamond, star, cross shaped, cross like] # as a pattern, it is a ring
    abreast: [side by side]
    flanking: [flanked by]
    overhang: [overhang, overhangs, overhanging]
    level: [level, plane, height]
    region: [quadrant, portion, part, region, section, area, zone]
    quadrant: [quadrant]
    ball: [sphere]
    crossing: [cross, crosses, crossing, crossed]
    margin: [margin, margins, wall, walls, border, borders, padding, space, amount, amounts, overhang]
    capping: [hemisphere, dome, cone, pyramid] # with no size across, it has its host's
    dividing: [divider, partition] # stands inside a hollow host
    bracing: [gusset] # stands in the corner between two features
    arched: [arch, tunnel] # as a cut, it is solid
    girdling: [v groove]
    grooving: [v groove, groove, undercut, channel, neck]
    edging: [step, rabbet, shoulder, ledge, notch] # as a cut, it takes away an edge
    notching: [notch, cutout]
    bordering: [rim, lip, wall, ridge, ledge, frame] # can follow its host's outline
    rim: [rim, lip] # and does, when it has no diameter
    lengthwise: [keyway, flat] # in the side of a shaft, along it
    keyed: [keyway, slot, notch] # can be cut outward from a bore
    flat: [flat]
