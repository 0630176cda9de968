# Nouns and adjectives of size and shape. Feature words have files of their own.
fillers: [lxwxh, lxbxh, lxw]

verbs:
  rotate: [lean, slope, slant]
  draft: [narrow, flare, flare out, taper down, taper off, narrow down, sharpen]

words:
  noun:
    whole: [model, shape, piece, solid, body, geometry, figure, design, structure, result, thing,
      workpiece, work piece, item, form, blank, stock, product, whole thing, cad model]
    object: [object, part, component]
    assembly: [assembly, subassembly, sub assembly]
    feature: [feature, portion, region, space, element]
    sketch: [sketch, profile, outline, cross section, contour, footprint, extrusion, drawing]
    area: [area, region]
    path: [path, route, trajectory, polyline, spine]
    line: [line, line segment, segment]
    arc: [arc]
    polygon: [polygon, quadrilateral]
    surface: [spline surface, b spline surface, bspline surface, nurbs surface, freeform surface,
      surface patch]
    origin: [origin]
    plane: [plane, workplane, work plane, sketch plane]
    direction: [direction, dim]
    ground: [ground, ground plane, build plate, print bed]
    location: [location, position, positioning, placement, coordinate, co ordinate]
    orientation: [orientation, rotation]
    parameters: [parameter]
    dimensions: [dimension, measurement, extent]
    point: [point, control point, drill point]
    row: [row, linear pattern, linear array, series]
    column: [column]
    grid: [grid, rectangular pattern, rectangular array, matrix, lattice]
    pattern: [pattern, array, formation, arrangement, layout, configuration, set]
    ring: [bolt circle, pitch circle, bolt hole circle, hole circle, circular pattern, polar array,
      circular array, polar pattern, radial pattern, bolt pattern]
    pair: [pair, couple]
    copy: [copy, duplicate, clone]
    instance: [instance]
    intersection: [intersection, overlap, common volume, common part, shared volume]
    union: [union]
    difference: [difference]
    heading: [requirement, specification, spec, detail, note, instruction, description, summary,
      overview, constraint, property, title, procedure, task]
    step: [step, operation, stage]
    view: [view, isometric view, iso view, elevation, plan view]
    vocabulary: [vocabulary]
    material: [material]
    colour: [colour, color]
    clock: ["o'clock", oclock, o clock]
    listing: [parts list, bill of materials, bom, history, variable]
    offset: [offset, displacement, translation, shift]

  # A key of two words is a qualifier and a noun.
  size:
    length: [length, len, free length, axial length]
    width: [width, breadth]
    height: [height, ht, altitude, vertical height, perpendicular height]
    depth: [depth, deepness]
    thickness: [thickness, thk]
    diameter: [diameter, dia, diam]
    radius: [radius, radii, rad, semi axis, semi axes, semiaxis, semiaxes]
    side: [side, side length, edge length]
    angle: [angle, slope angle, slope]
    size: [size]
    outer diameter: [od, o / d]
    inner diameter: [id, i / d, through diameter]
    outer size: [outside dimension, outer dimension, external dimension, exterior dimension,
      outside measurement]
    inner size: [inside dimension, inner dimension, internal dimension, interior dimension,
      inside measurement, internal measurement]
    major diameter: [major axis, major axis length, long diameter]
    minor diameter: [minor axis, minor axis length, short diameter]
    major radius: [semi major axis, semimajor axis, semi major radius]
    minor radius: [semi minor axis, semiminor axis, semi minor radius]
    wall thickness: [shell thickness, skin thickness, side wall thickness, wt]
    draft: [draft, draught]
    circumscribed diameter: [circumscribed circle diameter, circumcircle diameter]
    inscribed diameter: [inscribed circle diameter, incircle diameter]
    circumradius: [circumscribed circle radius, circumcircle radius]
    inradius: [inscribed circle radius, incircle radius]
    draft angle: [draft angle, draught angle]
    mean radius: [centreline radius, centerline radius, centre line radius, center line radius]
    mean diameter: [centreline diameter, centerline diameter, centre line diameter,
      center line diameter]
    tolerance: [tolerance, general tolerance, tol]
    slenderness: [length to diameter ratio, height to diameter ratio]
    aspect: [aspect ratio, length to width ratio, length / width ratio]
    flats size: [across flats, across the flats, across its flats, af, a / f, flat to flat,
      width across flats, distance across flats, distance across the flats, size across flats,
      distance between opposite sides, distance between the flats, distance between flats,
      distance between parallel sides, distance between opposite faces, flat to flat distance,
      across flat, across flat size, across flats size, wrench size, spanner size]
    corners size: [across corners, across the corners, corner to corner, a / c,
      width across corners, distance across corners, distance across the corners,
      distance between opposite corners, distance between opposite vertices]
    centres size: [centre to centre, center to center, centre distance, center distance]
    spacing: [spacing, pitch, interval, separation, step size]
    circle diameter: [pcd, bcd, pitch circle diameter, bolt circle diameter]
    circle radius: [pitch circle radius, bolt circle radius]
    margin: [margin, padding, edge distance]
    distance: [perpendicular distance, distance, amount]
    clearance: [clearance, gap]
    count: [quantity, qty, count, number]
    factor: [factor, scale factor, ratio]
    mass: [mass, weight]
    volume: [volume]
    area: [surface area, area]
    density: [density]
    centroid: [centroid, centre of mass, center of mass, centre of gravity, center of gravity]
    inertia: [inertia, moment of inertia]
    interference: [interference]
  prefix: {diameter: [ø, d], radius: [r, sr], length: [l], width: [w], height: [h], thickness: [t],
    depth: ["↧"], chamfer size: [c], side: ["□"]}
  qualifier:
    inner: [inner, inside, internal, interior, int]
    outer: [outer, outside, external, exterior, ext]
    top: [top, upper]
    base: [base, bottom, lower]
    wall: [wall]
    major: [major]
    minor: [minor]
    corner: [corner]
    flats: [across flats]
    extrusion: [extrusion, extruded, extrude]
    shell: [shell, areal]
    section: [cross section, cross sectional]
    linear: [linear]
  # After a number: "6 mm thick".
  measure:
    length: [long, lg]
    width: [wide, broad, across]
    height: [high, tall]
    depth: [deep, dp]
    thickness: [thick]
    side: [square, per side, sq, per edge, cubed]
    diameter: [round, ø]
    spacing: [apart, on centre, on center, on centres, on centers]
    flats size: [across flats, across the flats, across its flats, af, a / f, flat to flat,
      from flat to flat, flat side to flat side, between flats, between the flats, over flats,
      over the flats, between opposite sides, between opposite faces, between parallel sides,
      from side to opposite side, across opposite sides, across opposite faces, across the faces]
    corners size: [across corners, across the corners, corner to corner, from corner to corner,
      point to point, across points, across the points, across its corners, over corners,
      over the corners, between opposite corners, a / c, vertex to vertex, from vertex to vertex,
      from point to point]
    section size: [in section, in cross section, in plan, cross section]
    circumradius: [from the centre to each corner, from the center to each corner,
      from the centre to each vertex, from the center to each vertex, from centre to corner,
      from center to corner]
    major diameter: [along its major axis, along the major axis]
    minor diameter: [along its minor axis, along the minor axis]
    sides: [sided]
    teeth: [tooth, toothed]
    centres size: [between centres, between centers, centre to centre, center to center,
      from centre to centre, from center to center, center point to center point,
      centre point to centre point, between the centres, between the centers]
    tip length: [end to end, from end to end, tip to tip]
    mass: [heavy]
  more: {length: [longer, longest, lengthen], width: [wider, widest, broader, widen],
    height: [taller, tallest, higher, heighten], depth: [deeper, deepest, deepen], thickness: [thicker, thickest],
    size: [larger, largest, bigger, biggest, greater, large, big], mass: [heavier, heaviest]}
  less: {length: [shorter, shortest, shorten], width: [narrower, narrowest], depth: [shallower, shallowest],
    thickness: [thinner, thinnest], size: [smaller, less, smallest, small, little, tiny],
    mass: [lighter, lightest]}

  plain:
    plural: [semi axes, semiaxes]
    general: [minimum, maximum, raised]

  trait:
    inner: [internally, int]
    outer: [externally, ext]
  everyday:
    pocket: [recessed area, recessed region, recessed section, sunken area]
    body: [raised area, raised region]
    hole: [bearing seat, bearing pocket, bearing recess]
    bushing: [plain bearing, sleeve bearing, journal bearing]
    ball: [ball knob]
    cylinder: [coupling, coupler, stake]
    chamfer: [lead in taper]
    can: [jar, beaker, canister, tumbler]
    # Fasteners whose shapes the vocabulary lacks, and which must not pass for the plain kind.
    "": [wing nut, lock nut, nyloc nut, dome nut, cap nut, acorn nut, flange nut, castle nut,
      button head screw, button head bolt, pan head screw, cheese head screw, grub screw, set screw,
      thumb screw, wood screw, carriage bolt, u bolt, spring washer, lock washer]
  part:
    edge: [joint, junction]
    wall: [skin]
  feature-verb:
    counterbore: [cbore, "c'bore", c bore, c / bore, "⌴"]
    countersink: [csk, csink, "c'sink", "c'sk", c sink, "⌵"]
    spot face: [spot face, spotface]
    chamfer: [break, clip, clip off]
    fillet: [smooth, smooth off, smooth out, ease]

  # Words that the readers of sizes look out for.
  cue:
    tolerance: [tolerance, general tolerance, tol]
    fit: [h, g, f, k, p, js] # the letters of ISO 286 classes
    feet: [ft, foot, feet, "'"]
    inches: [in, inch, "\""]
    depth: [d] # beside a width
    points: [pointed, point, points]
    point: [point, drill point]
    member: [wire, section, cross section, leg, legs, arm, arms] # never the first of a title's features
    large: [large, larger, big, bigger, wide, wider, thick, thicker, long, longer, fat, greater, largest,
      biggest]
    small: [small, smaller, narrow, narrower, thin, thinner, short, shorter, pointed, lesser]
    joint: [joint, joints, junction, junctions, transition, intersection]
    everywhere: [all round, all around, all over]
    rest: [others, rest, remainder]
    stretch: [for, over]
    first stretch: [first]
    next stretch: [next, following, another, further, additional]
    last stretch: [last, final, remaining]
    steps: [steps, sections, stages, tiers, diameters]
    steps to: [steps down to, steps up to, step down to, stepping down to, stepping up to,
      stepped down to, necks down to, necking down to]
    across: [across]
    fits: [fits, fit, to fit, that fits, slides, slide, slips, slip, accepts, accept, to accept]
    round it: [over, on, onto, around, round]
    bored: [hole, holes, bore, sleeve, bushing, bush, collar, spacer, ring, tube]
    shaft: [shaft, rod, axle, dowel, pin, spindle, bar, pipe, tube]
    groove: [groove, grooves]
    step: [step]
    down: [down, down to]
    machines: [machine, turn, mill, grind]
    shoulder: [shoulder, shoulders, step]
    bevel: [bevel, bevels]
    foot: [foot]
    bore: [bore]
    cut: [cut, sawn]
    part off: [part off]
    per: [per]
    section wall: [web, flange, flanges]
    including: [including]
    legs: [perpendicular sides, perpendicular edges, catheti]
    sunken: [recessed, sunk, sunken]
    span: [distance, height, radius]
    apex: [apex, tip, vertex, peak, point]
    tube: [tube, cross section, section, wire, pipe]
    mouth: [opening, mouth, rim, surface]
    shell: [shell, skin]
    slight: [break, broken, ease, eased, deburr]
    blend: [blend, blended]
    lean: [lean, leans, slope, slopes, slant, slants, tilt, tilts, incline]
    bolt: [bolt]
    comes to: [comes to, come to, coming to, ends, ending, converges, converging]
    reference: [ref, nominal, nom, typ]
    limit: [minimum, maximum]
    little: [little, bit, touch]
    neck: [neck]
    head: [head]
    temper: [t]
    stainless: [stainless, stainless steel]
    vee: [block]
    as long as: [as long as]
    note: [cbore, "c'bore", csk, csink, "c'sink", "c'sk", "⌴", "⌵"] # these may follow with no comma
    seat: [recess]
    core: [centre, center, core, interior, middle]
    found: [found, calculated, obtained, determined, derived, computed]
    "+": [adding]
    "-": [subtracting, deducting]
    "*": [multiplying]
    "/": [dividing]
    as it is: [as it is, as they are]
    based: [pyramid, prism, cone]
    angle iron: [angle]
    border: [border, rim, band, margin, lip]
    way: [way, ways, each way]
    value: [value]
    extrusion: [extrusion]
    stated: [set, fixed, given, specified, defined]
    measuring: [measuring, measures, sized]
    inscribed: [inscribed]
    circumscribed: [circumscribed]

  # Adjectives that announce the feature word above them, which the text has to go on to give.
  promise:
    step: [stepped]
    hole: [drilled, bored, perforated, pierced, holed, bolted]
    slot: [slotted]
    groove: [grooved]
    notch: [notched]
    fillet: [filleted, rounded, radiused]
    flange: [flanged]
    chamfer: [chamfered, bevelled, beveled]

  # Adjectives that give "a … object" or "a … sketch" the outline above them.
  outline:
    rectangle: [rectangular, oblong, rectangle shaped, box shaped, boxy]
    square: [square, square shaped]
    cube: [cubed, cubic, cubical, cube shaped]
    circle: [circular, round, cylindrical, disc shaped, disk shaped, circle shaped]
    semicircle: [semicircular, semi circular, half round]
    ellipse: [elliptical, elliptic, oval]
    triangle: [triangular, triangle shaped]
    trapezoid: [trapezoidal]
    pentagon: [pentagonal]
    hexagon: [hexagonal, hex]
    octagon: [octagonal]
    decagon: [decagonal]
    dodecagon: [dodecagonal]
    ring: [annular, ring shaped]
    cone: [conical, cone shaped]
    sphere: [spherical]

  # Nouns that give another noun the adjective above them: "a hexagon prism", "a T slot".
  section:
    hexagonal: [hexagon]
    octagonal: [octagon]
    heptagonal: [heptagon]
    decagonal: [decagon]
    dodecagonal: [dodecagon]
    pentagonal: [pentagon]
    triangular: [triangle]
    rectangular: [rectangle]
    trapezoidal: [trapezoid, trapezium]
    elliptical: [ellipse]
    round: [circle, cylinder]
    semicircular: [semicircle, semi circle, half circle]
    conical: [cone]
    spherical: [sphere]
    l shaped: [l]
    t shaped: [t]
    u shaped: [u]
    v shaped: [v]

  # What the compiler has to know of feature words beyond their shape, by their names.
  kin:
    # These can refer back to any feature of their general shape, whatever it was called.
    box: [rectangle, square, block, box, cuboid, cube, prism, plate, slab]
    round: [circle, cylinder, disc, disk]
    prism: [prism]
    cut: [cutout, opening, hole, cavity, bore, cut, void]
    # With no depth given, these go through.
    piercing: [hole, bore, cutout, opening, window, aperture, perforation, orifice, vent, keyhole,
      tapped hole, arbor hole, annular hole, counterbore, countersink, puncture, inlet, port, drill,
      ream, broach, cut, slotted hole]
    centred: [hole, bore, boss, tapped hole] # distances are to the centre, whatever the outline
    axial: [bore, arbor hole] # cut along the axis of a round host
    girdling: [groove, undercut, recess, channel, neck, notch] # cut right round a round host
    running: [slot, groove, channel, slit, keyway, rib, wall, t slot, dovetail, slotted hole, dado] # given by its two ends
    recess: [counterbore, countersink, spot face] # at the mouth of a hole
    conical: [countersink]
    finish: [thread, knurl] # put on another feature
    thread: [thread]
    tapping: [tapped hole]
    tool: [drill] # "with a 5 mm drill"
    use: [vent, inlet, port, window, keyway] # before "hole" or "slot", only what it is for
    neutral: [body, section] # its sizes, or the noun before it, give its shape
    sheet: [plate, sheet, slab] # "vertical" stands it on edge
    angular: [triangle, trapezoid, prism, wedge, cone, pyramid, cylinder] # can be "right"
    half: [semicircle]
    circle: [circle, ring]
    lid: [lid, cover]
    even: [cube]
    nut: [nut]
    rolled: [channel]
    pocket: [pocket, cavity, recess]
    spacing: [spacer] # one for a screw has a hole for it
    border: [ring, frame, washer, gasket] # their band or border is their wall
    bar: [bar, rod, beam, tube]
    tapering: [cone, pyramid, frustum] # its base and its top are outlines, and no features
    toroid: [torus, donut, doughnut, o ring] # its tube is its section
    peaked: [triangle]
    shaping: [channel, groove, notch, step, rabbet, cutout, slot] # can make an L or a U of a block
    spigot: [stub, journal, stem] # machining one takes the metal from round it
    footed: [prism, cylinder] # and so is the base of these
    collaring: [flange, collar] # on a tube, it leaves the bore open
    tubing: [tube, pipe, duct] # "50 x 30 outside" is its section

