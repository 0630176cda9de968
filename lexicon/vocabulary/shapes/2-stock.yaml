# Outlines extruded along Z, perhaps hollow, perhaps tapered: groups A, B, C, E, F, G, K, M and V.
shapes:
  A:
    means: cylinder
    when: no boxy or no has E or prismatic
    either: rounded end, ball end, stock
  B:
    means: round hole
    effect: cuts
    either: rounded end, stock
  C:
    means: tube
    on: stock
    published: R1, R2, L
    let: {R1: R - T, R2: R}
  E:
    means: block
    either: rounded end, ball end, block, stock
  F:
    means: channel
    effect: cuts
    either: rounded end, channel, stock
  G:
    means: hollow box
    either: hollow box, block, stock
  V:
    means: cone frustum
    on: stock
    published: R1, R2, L
    let: {R1: R, R2: RT}
  K:
    means: spike
    on: stock
    published: R, H, AR
    let: {H: Z}
  M:
    means: conical notch
    effect: cuts
    on: stock
    published: R, H, AR
    let: {H: Z}

  rounded end: {when: hemispherical or spherical and cut and depth, either: half spheroid}
  ball end: {when: spherical and no cut, either: I}
  # A cup whose sides lean outward.
  flared:
    means: flared cup
    on: stock
    let: {R1: RI, R2: R}
  # A cone at the mouth of a hole that is already there.
  sink:
    means: conical seat
    effect: cuts
    on: stock, right angled
  right angled:
    when: no angle and no sloped
    usually: Z = R - RT
  # A boss's published L is its height, as a plate's is its thickness.
  padded:
    means: block
    on: E
    let: {L: Z, B1: X, B2: X, H: Y}

  extruded:
    is: straight, solid, flat, flat bottomed, regular, right, unwalled
    sizes:
      z, length, height, thickness, depth, extrusion: Z
    let:
      section: outer
      profile: section
      whole: extrude(outer, Z)
      body: extrude(section, Z)
      solid: body
      clear: R
      grow: 1
      x0: -x1
      x1: X/2
      y0: -y1
      y1: Y/2
      bounds: grow*x0, grow*y0, 0, grow*x1, grow*y1, Z
      prism: 1

  # The English name of the size along the axis.
  axis name: {either: "axis depth, axis thickness, axis length, axis height"}
  axis depth: {when: cut, parameters: {Z: depth}}
  axis thickness: {when: sheetlike or sketch, parameters: {Z: thickness}}
  axis length: {when: rodlike, parameters: {Z: length}}
  axis height: {parameters: {Z: height}}

  stock:
    on: extruded, section, axis name
    published: R, L
    sizes:
      size: Z if sheetlike and across given and diameter or sheetlike and side
    rules: 5 <= R/Z <= 10 if sheetlike or sketch; 0.1 <= R/Z <= 0.5 if no sheetlike and no sketch;
      1 <= X/Y <= 2 if boxy and no square
    default: R = 2.5 if cut; R = 10; Z = 10
    roles:
      length: X if two way and no rodlike and no lies; Z
      axis: Z
      girth: X, Y
      width: Y if two way and no square and no lies; X, Y
      thickness: Z if sheetlike or sketch
    let: {L: Z}
    then: walls, part ring, knurling, taper, tapered walls, floor, lying, hole mouth, thread

  # Part of a turn, counter-clockwise from +X, between the radii `near` and `far`.
  part turn:
    is: bisected, quadrantal
    parameters: {AT: angle}
    pure: AT
    sizes: {angle: AT}
    holds: AT = 180 if bisected; AT = 90 if quadrantal
    needs:
      AT < 360: its angle must be less than 360 degrees
    let:
      arcs: far, 0, tan(AT/4), polar(far, AT), 0, if(near > 0, (polar(near, AT), -tan(AT/4))), near, 0, 0
      round: 0
      bore: 0
  part ring:
    when: part turn and revolved and no tapering and no floored and no screwed and no knurled
    on: part turn
    let:
      near: if(is(walled), RI, 0)
      far: R
      section: outline(arcs)
      x0: left(arcs)
      x1: right(arcs)
      y0: low(arcs)
      y1: high(arcs)

  # A rectangle's other habit: its length runs along X.
  cuboid:
    on: extruded, rectangle, block axis name
    sizes:
      length: Z if towering and length along; X
      side: Y, Z if square end
      size: X if cubic; Y if on edge or square end; Z if sheetlike
      width: X if on edge and thickness and no length
      thickness: Y if on edge and no width or on edge and no length
      2 extents: Y, Z if length and no height and no thickness and no cut and no towering;
        X, Z if on edge and no
        height or width and no z named and no cut
    holds: Y = Z if square end
    note: lying flat, with its height along Y if height across and sheetlike;
      standing on edge, with its thickness along Y if on edge and no upright and no standing
    let: {L: X, B: Y, B1: Y, B2: Y, H: Z, long_axis: 0}
  block axis name: {either: "axis depth, axis thickness, axis height"}

  block:
    when: no shaped and no lies
    on: cuboid
    is: standing
    published: L, B1, B2, H
    rules: 0.5 <= Y/X <= 0.75 if no sheetlike or sketch; 0.25 <= Z/X <= 0.5 if no sheetlike and no sketch
    default: X = 60; Y = 40; Z = 20
    roles:
      length: X, Y if square and no square end and no cubic; X
      run: X if rodlike or sheetlike or sketch
      width: Y, Z if square end; X, Y if square; Y
      height: Y, Z if square end; Y if sketch; Z
      girth: Y, Z
      thickness: Y if on edge; Z if sheetlike or sketch
      flatness: Z if no sheetlike and no sketch
    then: sheet, block taper, block walls, sloping walls, floor

  hollow box:
    when: no shaped and no lies and walled or no shaped and parameters
    on: block
    published: L, B, H, T

  # In the published tables a plate's L is its thickness, with B along X and H along Y.
  sheet:
    when: sheetlike and no on edge or sketch
    rules: 10 <= X/Z <= 20; 10 < Y/Z <= 20 if no sketch
    default: X = 100 if no sketch; X = 40; Y = 60 if no sketch; Y = 25; Z = 5
    let: {L: Z, B: X, B1: X, B2: X, H: Y}

  channel:
    when: no shaped
    on: cuboid
    published: L, B1, B2, H
    sizes: {size: Y if slotlike or furrow, inner length: X, inner width: Y}
    rules: 0.5 <= Y/X <= 1; 0.1 <= Z/X <= 0.5
    default: X = 30; Y = 10; Z = 5
    roles:
      length: X
      run: X
      width: X, Y if square; Y
      thickness: Y
      girth: Y
      height: Z
    then: slope, round bottom, block walls

  round bottom:
    when: u shaped and no tapering or round bottomed and no tapering
    is: u shaped, round bottomed
    needs:
      2*Z >= Y: it is too shallow ({Z}) for a round bottom {Y} wide
    let:
      solid: move(extrude(yz(outline(-Y/2, 0, 0, Y/2, 0, 0, Y/2, Z - Y/2, 1, -Y/2, Z - Y/2, 0)), X),
        -X/2, 0, 0)
      prism: 0

  lying:
    when: lies
    parameters: {X: width, Y: height}
    sizes:
      length, x: Z
      width, y: X
      height, depth, z: Y
      thickness: Y if no profiled and no walled
      3 extents: X, Y, (TW, TF) if length and profiled; X, Y, (T, T2) if length and walled and boxy;
        Z, X, Y
      inner width: X - 2*T2 if walled and boxy
      inner height, inner depth: Y - 2*T if walled and boxy
    roles: {height: Y, run: Z}
    note: open along its length, which lies along X if walled and three named or walled and 3 extents
    let:
      solid: move(yz(solid), -Z/2, 0, -grow*y0)
      bounds: -Z/2, grow*x0, 0, Z/2, grow*x1, grow*(y1 - y0)
      profile: 0
      prism: 0
      long_axis: 0

  # Hollow ones. Each layer gives `inner`, the outline of the hole, and T, the wall.
  walls:
    when: walled
    either: round bore, boxy walls, even wall
  block walls:
    when: walled or has G and parameters
    either: bored block, box walls, even wall
  bored block: {when: inner diameter and no sketch, either: round bore}
  boxy walls: {when: boxy and no shaped, either: box walls}

  hollowed:
    is: hollow, open, closed, closed ended, annular
    let:
      section: subtract(outer, inner)
      cavity: extrude(inner, Z)
      box: 0

  round bore:
    when: revolved or inner diameter and no sketch
    on: hollowed
    parameters: {RI: inner radius}
    sizes:
      inner diameter, inner size, inner width: 2*RI
      minor diameter: 2*RI if no tapering
      diameter: none if furrow and no outer diameter
      size: R - RI if furrow
      mean diameter: R + RI
      wall thickness, wall size, wall width, radial thickness, radial width: R - RI
      thickness: R - RI if thick wall
      width: Z if ringlike and thickness and no longest width and no height and no length or
        inner diameter and wall * and no longest width and no z named and no length and no cut and no sketch;
        R - RI if cut and across given or cut and inner diameter or cut and mean * or
        sheetlike and thickness and across given; none if z named and across given and no sketch;
        R - RI if sketch and across given
      3 extents: 2*R, 2*RI, Z if sheetlike and longest first and no two way;
        2*RI, 2*R, Z if sheetlike and no two way
      2 extents: none if no two way
    standard:
      ISO 7089: 2*RI = washer_inner if washer; 2*R = washer_outer if washer;
        Z = washer_height if washer
      ISO 273: 2*RI = clearance if no washer and no threaded
    rules: 0.7 <= RI/R <= 0.9
    roles:
      girth: RI
      width: RI
      wall: RI - R
      thickness: RI - R if no sheetlike and no sketch
    needs:
      RI < clear: its inner diameter ({2*RI}) must be less than its outer size ({2*clear})
    note: "{2*R} outside and {2*RI} inside if 3 extents and no two way;
      {R - RI} thick across its wall and {Z} wide along its axis if ringlike and thick wall and width"
    let: {inner: circle(RI), T: R - RI, bore: RI}
    then: outer radius
  outer radius:
    when: revolved
    parameters: {R: outer radius}

  even wall:
    on: hollowed
    parameters: {T: wall thickness}
    sizes:
      wall thickness, wall size, wall width: T
      thickness: T if thick wall
      inner size, inner width: 2*R - 2*T if sided
      inner side: (2*R - 2*T)*tan(180/N) if sided
    rules: 0.1 <= T/TW <= 0.3; 0.1 <= T/R <= 0.3 if no profiled
    roles: {wall: T, thickness: T if no sheetlike, girth: T}
    needs:
      T < clear: a wall of {T} leaves no inside
      2*T < TW if profiled: a wall of {T} leaves no inside in a web of {TW}
    let: {T2: T}

  box walls:
    when: no stadium
    on: even wall
    parameters: {T2: end wall thickness}
    quiet: T2
    sizes:
      wall thickness, wall size, wall width: T, T2
      thickness: T, T2 if thick wall
      inner length: X - 2*T2
      inner width: X - 2*T2 if inner depth and inner height and no inner length; Y - 2*T
      inner depth: Y - 2*T if inner height
      inner side, inner size: X - 2*T2, Y - 2*T
      inner x: X - 2*T2
      inner y: Y - 2*T
    usually: T2 = T
    roles: {wall: T2, thickness: T2 if no sheetlike, girth: T2}
    needs:
      2*T < Y: walls of {T} leave no inside in a width of {Y}
      2*T2 < X: walls of {T2} leave no inside in a length of {X}
    let:
      a: X/2 - T2
      b: Y/2 - T
      clear: Y
      inner: outline(rounded(max(C - max(T, T2), 0), if(T = T2, inset(T, corners),
        (-a, -b, a, -b, a, b, -a, b))))

  floor:
    when: walled and floored and no tubular or walled and vessel or
      tubular and closed or tubular and closed ended or tubular and base thickness or tubular and floor thickness or
      walled and boxed in and boxy or walled and boxed in and has E or walled and boxed in and has G or
      has G and parameters and no framing
    parameters: {TB: floor thickness, TT: top thickness}
    zero: TT
    quiet: TB, TT
    sizes:
      base thickness, floor thickness: TB
      top thickness: TT
      inner height: Z - TB - TT
      inner depth: Z - TB - TT if no inner height
    usually: TB = wall_thickness; TB = T; TT = wall_thickness if lidded; TT = T if lidded; TT = 0
    roles: {wall: "TB, TT", thickness: "TB, TT", girth: "TB, TT"}
    needs:
      TB + TT < Z: its floor and top leave no inside in a height of {Z}
    note: closed on all sides if lidded and no closed and no top thickness and no parameters;
      closed at the bottom if circular and no lidded and no vessel and no base thickness and no floor * and
      no closed ended
    let:
      cavity: if(is(tapering and no narrowing), intersect(cavity, move(extrude(rectangle(4*grow*(x1 - x0),
        4*grow*(y1 - y0)), Z - TB - TT), 0, 0, TB)), move(extrude(inner, Z - TB - TT), 0, 0, TB))
      solid: subtract(whole, cavity)
      profile: outer
      prism: 0
      bore: 0
