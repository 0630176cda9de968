# The words of sketching, moving and copying.
fillers: [along the third dimension, into the third dimension, in the third dimension,
  through extrusion, via extrusion, minimally, on second thought, on second thoughts, sorry, oops]

verbs:
  create: [i meant, i mean]
  form: [convert, transform]
  sketch: [mark]
  align: [mate]
  touch: [share an edge with, share a side with, share one edge with, share one side with]
  rotate: [reorient, tip over, roll]
  move: [elevate]
  use: [click on, click]
  extrude: [linearly extrude, linear extrude, boss extrude, use the extrude function,
    use the extrude command, use the extrude operation, use the extrude tool, use the extrude method,
    use the extrusion tool]
  delete: [fill in, fill up, suppress]
  undo: [revert]
  let: [suppose, assume]
  stretch: [squash, squeeze, compress, flatten]

words:
  direction:
    top: [elevate]
  preposition:
    between: [bounded by, enclosed by, enclosed between, formed between]
    by: [by a value of, by the value of]
    to: [back down to, back up to, horizontally back to, vertically back to, diagonally back to,
      straight back to]
  link:
    not: [rather than]
    if: [whether]
  turn:
    90: [a quarter turn, quarter turn, one quarter turn, a quarter of a turn, quarter of a turn,
      a quarter revolution, a quarter of a revolution, through a right angle, by a right angle,
      a quarter of the way around, a quarter of the way round]
    180: [a half turn, half a turn, half turn, one half turn, half a revolution, a half revolution,
      half of a turn, halfway around, halfway round, half way round]
    270: [three quarters of a turn, a three quarter turn]
    360: [a full turn, one full turn, a complete turn, one complete turn, a whole turn, full turn,
      a full revolution, one full revolution, a complete revolution, one revolution]
  manner:
    cutting: [as a cut, as a cutting operation, as a subtraction, subtractively, removing material,
      removing the material, to remove material, to remove the material, cutting away material, in cut mode, in subtract mode, in subtraction mode]
    adding: [adding material, to add material, additively, as an addition]
  size:
    interference: [collision]
    shell density: [area density, surface density]
    linear density: [line density]
  noun:
    offset: [vector, translation vector, displacement vector]
    difference: [boolean subtraction, boolean difference]
    copy: [mirror image, mirrored copy, mirror copy, reflection]
    whole: [session]
    sketch: [negative extrusion, cut extrusion, extruded cut]
    dimensions: [bounding box, bounds]
    path: [helical path, helical curve, guide curve]
    arc: [three point arc, tangent arc, tangential arc]
    area: [what remains, what is left, enclosed area, enclosed region, area enclosed, region enclosed, bounded region]
    point: [starting point, endpoint]
    plane: [midplane, mid plane, centre plane, center plane, plane of symmetry]

  kin:
    curled: [torus, helix, coil, spring, elbow] # a linear density has no straight axis to lie on
    quarter: [quadrant]

  # Words with other roles too, which these verbs look out for.
  cue:
    vector: [vector, translation vector, displacement vector]
    present: [current, present, original, initial, last, previous]
    in place: [in place, on the spot, itself]
    every way: [in all directions, in every direction, on all axes, in all axes, proportionally]
    squashing: [squash, squeeze, compress, flatten]
    midplane: [midplane, mid plane, centre plane, center plane, plane of symmetry]
    normal: [normal, perpendicularly, normally, orthogonally]
    reverse: [reverse, reversed]
    each way: [both ways, in both directions, each way]
    about a plane: [plane, midplane, mid plane, using the mid plane option, using the midplane option,
      with the mid plane option, with the midplane option]
    solid: [prism, block, cylinder, plate, slab, disc, disk, cube, box, bar, rod, tube]
    taper: [draft, taper, draft angle, taper angle]
    pushing: [push]
    region: [annulus, ring, border, space]
    outcome: [resulting, resultant, merged, combined, remaining, joined, completed, finished]
    where: [where]
    values: [value, values, variables]
    marking: [mark, mark out, locate, find, pick, choose, select]
    mark: [point, points, mark, marks, spot, spots]
    apiece: [each, each one, each of them, each of the, each of these]
    excluding: [excluding]
    stacking: [stack, stacking]
    largest first: [largest to smallest, biggest to smallest, largest at the bottom, smallest on top]
    given: [given, specified, these dimensions, those dimensions, above, aforementioned, provided]
    using: [use, using]
    middle: [centre, center, middle, inside, interior]
    empty: [empty, hollow, open, void]
    suitably: [as needed, as required, as desired, as necessary, appropriately, accordingly, suitably,
      properly, correctly, proper, correct, desired, appropriate, suitable, adjust]
    flat: [flat]
    right round: [all around, all round, all the way]
    closed: [closed]
    circular: [circle, circular]
    semicircular: [semicircle, semi circle, half circle, semicircular, semi circular]
    quarter circle: [quarter circle]
    tangent: [tangent arc, tangential arc]
    start: [first, starting point, start point]
    in order: [in order, in sequence, in that order, in this order]
    weight: [weight, weights]
    sketch: [sketch]
    control: [control point, control points]
    finally: [finally, lastly, last of all, to finish, as a final step]
    tilting: [tilt, incline, lean, tip over, roll]
    bringing: [bring]
    extending: [extend]
    padding: [pad]
    delta x: [dx, δx]
    delta y: [dy, δy]
    delta z: [dz, δz]
    midplane option: [using the mid plane option, using the midplane option, with the mid plane option,
      with the midplane option, as a mid plane extrusion]
    curve: [spline, curve]
    spinning: [spin]
    swept: [rod, wire, pipe, tube, cable, hose]
    unless: [unless]
    apart: [clear of, free of, free from]
    clearing: [clear, clears]
    loop: [loop]
    filling: [fill in, fill up]
    command: [command, sentence, action, change, edit, last step, scratch that, never mind,
      forget that, cancel that]
    taking back: [scratch, never, forget]
    correction: [actually, on second thought, on second thoughts, sorry, oops]
    instead: [instead]
    whole part: [model, part, object, assembly]
    whole model: [model, design, whole thing]
    pieces: [bodies, body, pieces, solids]
    session: [session]
    most: [larger, greater, largest, greatest, bigger, biggest, max, maximum]
    least: [smaller, lesser, smallest, min, minimum]
    even: [even]
    odd: [odd]
    while: [while, as long as]
    until: [until]
    many: [many]
    value: [value]
    variable: [variable, parameter, constant]
    object: [object]
    clash: [interference, collision, collisions, clashes, overlaps]
    image: [mirror image, mirrored copy, mirror copy, reflection]
    to fit: [to fit]
  plain:
    step: [normal, many, free of, free from]
