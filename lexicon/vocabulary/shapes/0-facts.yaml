# How shapes are described. A shape is a stack of layers, in which a higher one overrides a lower.
#
#   when        the facts under which the layer applies
#   either      layers of which the first that applies stands in for this one
#   on, then    layers stacked below and above this one, each if it applies
#   effect      "cuts" for a shape that sinks; its recipe still rises, and is mirrored
#   is          the adjectives that it accepts
#   parameters  symbols, with their English names; `published` gives their order in a sentence
#   zero, counts, pure, quiet   parameters that may be 0, are whole, are no lengths, go unlisted
#   sizes       what each English name stands for; "none" withdraws a lower layer's name
#   holds       equations that are always true      standard  equations from a table of standards
#   usually     equations used unless sizes are stated otherwise
#   rules       proportions for missing sizes       default   sizes that anchor them
#   roles       the sizes that adjectives scale     needs     what it must obey to exist, and why
#   note        a reading that the text left open   properties  texts for the report
#   let         named formulas. `solid`, `profile`, `bounds`, `round`, `prism`, `box`, `bore` and
#               `long_axis` are the results. Inside one, its own name means the lower layer's.
#
# Statements are separated by ";", and each may end in "if" and a condition. The facts are the
# adjectives and size names of the text ("top *" for any size with that qualifier), the word's own
# `is`, "has" with each of its shapes, and those below, which are concluded in order.
#
# A word's `is` may give its build: rodlike, stock (rodlike, and lying along X unless round),
# sheetlike, upright (a thin wall), opening, slotlike or apexed (pointed unless given a top).
facts:
  rodlike: stock or prismatic
  conical: has V and no has A or has K or has M and no has F or has M and 3 parameters or
    hubbed and parameters or drifting or flaring and no parameters and no straight or
    spouting and unsized or countersinking and no parameters and no inner diameter and no standard and
    no unsized and no through and no length and no countersink *
  frustum: hubbed or flaring or spouting or tubular or has C
  apexed: conical and no frustum
  vessel: dished and no parameters and no solid
  hollow: vessel
  annular: furrow and round or furrow and outer diameter or furrow and inner diameter or
    furrow and mean *
  round bottomed: guttered and no parameters and no flat bottomed
  counterbored: counterboring and parameters or counterboring and inner diameter or
    counterboring and standard or counterboring and unsized or counterboring and through or counterboring and length or
    counterbore *
  countersunk: countersinking and no conical or countersink *
  polygonal: nonagonal or decagonal or dodecagonal
  triangular: prismatic and no square and no rectangular and no cubic and no round and no elliptical
    and no trapezoidal and no hexagonal and no octagonal and no pentagonal and no heptagonal and no
    polygonal and no sides and no flats size and no corners size and no l shaped and no t shaped and
    no u shaped and no i shaped and no semicircular and no cylindrical
  measured triangle: leg * or 1st * or base angle or apex angle or hypotenuse or side and base * or side and height and sketch
  based: base size or base length or base width or length and no rodlike or width
  peaked: triangular or trapezoidal or rhombic or skewed
  profiled: cross shaped or i shaped or l shaped or t shaped or u shaped and no furrow and no slotlike or web * or flange *
  sided: hexagonal or octagonal or pentagonal or heptagonal or polygonal or sides or corners size and
    no square or flats size and no square
  stadium: round ended or centres size or end diameter or slotlike and diameter or slotlike and round
    or slotlike and elliptical
  oval: elliptical and no stadium
  round given: diameter or major diameter and no elliptical or top diameter or circumference or inner diameter and no has E or
    inner diameter and no 2 extents and no 3 extents and no width
  square: side and no sided and no peaked or cubic
  rectangular: usually rectangular and no sided and no peaked and no semicircular and no star shaped
  squared: square or rectangular or round cornered and no sided and no peaked and no profiled
  circular: round and no stadium or cylindrical or annular or conical or round given and no stadium
    and no squared or has A and has E and 2 parameters or standard or threaded or tapped or counterbored or countersunk
  shaped: circular and no squared or sided or peaked or profiled or oval or semicircular or
    star shaped or sectorial
  z named: height or thickness or depth or extrusion or 3 extents
  three named: length and width and z named or width and depth and height or x and y
  boxy: squared or outer x or inner x or has F and no circular and no has B and no has M or stadium or 3 extents and no has C or 3 extents and has E or 3 extents and wall * or 2 extents and wall * and sheetlike and has C or three named and no
    circular or no circular and no turned and has E and length and width or no circular and no turned
    and has E and 2 extents or has E and flat and rodlike or has E and 4 parameters or
    opening and no circular and length and width or opening and no circular and 2 extents or
    opening and no circular and width and height
  two way: boxy or oval or peaked or profiled or star shaped or sectorial
  revolved: no two way and no sided and no semicircular or has fastener
  across given: diameter or size
  sized plainly: diameter and z named or diameter and length or side or sided or round or cylindrical
  solid: bunged and top diameter and no inner * and no wall * and no hollow
  tubular: annular or has C and no has A and no has E and no solid or has C and 3 parameters or
    has C and circular and no has A and no solid or framing
  sleeved: skinned and circular and no parameters
  emptied: hollow or closed ended or open or wall * or inner * and no star shaped or thick walled or thin walled
  walled: tubular or hollow and no cut and no unwalled or emptied and no cut and no profiled and no unwalled or
    inner diameter and across given and no counterboring and no countersinking and no star shaped
  piped: inner x or inner length or inner width or inner side or inner size
  thick wall: walled and thickness and height or walled and thickness and 3 extents or walled and
    thickness and rodlike or ringlike and thickness and width and no longest width or
    walled and thickness and length and no boxy and no has E
  planned: length and width or 2 extents or 3 extents or side or across given or flats size or
    corners size or major * and no major side or major side and no trapezoidal or x or apothem or inradius or circumradius or inscribed * or circumscribed * or width and depth and no cut and no peaked
  two named: length and width and no rodlike or three named or 2 extents or 3 extents or
    base * and z named or width and height or length and height and no rodlike or 4 parameters
  free height: height and no planned
  height across: free height and sketch or free height and opening or free height and extrusion or
    free height and cut and depth or free height and cut and through or
    free height and sheetlike and thickness and no thick wall and no standing or
    free height and peaked and sheetlike or free height and peaked and thickness or
    free height and peaked and depth
  depth free: depth and no cut and no height across and no 2 extents and no side
  depth across: depth free and no length and width or depth free and no width and extrusion or
    depth free and no width and height or
    depth free and no width and thickness or depth and through and cut and no shaped and no planned
  width first: no length and height across or no length and depth across
  length along: length and no z named and no sketch and side or length and no z named and 2 extents
    or length and no z named and major * or length and no z named and rodlike and no cut
  square end: square and longest first and 3 extents or square and stock and length or
    square and stock and no z named and no through or square and longest length and width and height
    and no cubic or square and length along and no sheetlike and no cut and no cubic and no towering
  on edge: upright or standing or thickness and free height and no height across and no thick wall
    and no cut and no sheetlike
  tube lies: boxy and tubular and rodlike or boxy and walled and stock
  section lies: profiled and rodlike or peaked and rodlike and length and z named or
    peaked and rodlike and 3 extents or oval and rodlike and three named or tube lies and longest first
    and 3 extents or tube lies and length and no longest height and no inner length or tube lies and no height and no 3 extents
  lies: section lies and no through and no outline and no cut and no extrusion and no z
  sharpened: pointed or sharp or spiked
  top given: top diameter or top width or top length or top side or top size or tip diameter or
    cut and base * and no base thickness or minor diameter and no oval and no tubular and no cut or cut and minor diameter and major diameter and no oval and no counterboring or floor width or floor diameter
  sloped: draft * or taper * or half * or apex * and no peaked or apex * and apexed or included * and no countersunk or slant *
  tapering: v shaped and cut or tapered or sharpened or truncated or conical or apexed or sloped or top given and no
    trapezoidal
  uneven: corner * or round cornered or stadium or shaped and two way or semicircular
  parallel: no apexed and no truncated and no sloped
  floored: closed or closed ended or open and no rodlike or base thickness or floor thickness or top thickness or
    inner height and no rodlike or inner depth and no rodlike or vessel
  boxed in: no shaped and no tubular and no rodlike and no sketch and no sheetlike and no cut and
    no piped or has G and no framing and no sleeved
  lidded: closed or no open and no vessel and boxed in and no base thickness and no floor * and no closed ended or
    no open and no vessel and has G and no sleeved
  end taper: tapered or sharpened or end width or tip width or parameters and no has G
  narrowing: end taper and no shaped and no cut and no top given and no sloped and no apexed and no
    truncated and no longest height and no towering and no lies and no stadium and has E or
    framing and end taper and no shaped and no stadium and no parameters
  clearing: clearance or counterbored and no tapped and no threaded or countersunk and no tapped and
    no threaded
  part turn: bisected or quadrantal or ringlike and angle or toroidal and angle or has S and angle
  capped: height and across given or height and width or vessel and depth and across given or
    vessel and depth and width
  screwed: threaded or tapped or modelled or pitch or standard and no clearing and no walled
