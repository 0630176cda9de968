# Balls, domes, rings and other solids of revolution: groups I, J, L, O, Q, S and W.
shapes:
  # Turned about Z from `half`, a loop of radius, height and bulge.
  turned:
    is: round, cylindrical, solid, straight
    let:
      solid: lathe(half)
      reach: right(half)
      bounds: -reach, -reach, low(half), reach, reach, high(half)
      round: 1

  I:
    means: sphere
    on: turned
    is: spherical
    parameters: {R: radius}
    published: R
    sizes:
      diameter, size, width, height, length, x, y, z: 2*R
      circumference: 2*pi*R
    default: R = 10
    roles: {girth: R, width: R}
    let:
      half: 0, -R, 1, 0, R, 0
    then: hollow ball, halved ball
  halved ball:
    when: bisected and no walled and no thickness
    is: bisected
    sizes: {"height, z": R}
    let:
      half: 0, 0, 0, R, 0, sqrt(2) - 1, 0, R, 0

  ball walls:
    is: hollow
    parameters: {RI: inner radius, R: outer radius}
    sizes:
      inner diameter, inner size: 2*RI
      wall thickness, wall size, shell size, thickness: R - RI
    rules: 0.75 <= RI/R < 1
    roles: {wall: RI - R, thickness: RI - R, girth: RI, width: RI}
    needs:
      RI < R: its inner radius ({RI}) must be less than its outer radius ({R})

  hollow ball:
    when: walled or thickness
    on: ball walls
    let:
      solid: subtract(solid, lathe(0, -RI, 1, 0, RI, 0))

  O:
    means: dome
    either: spherical cap, shallow bowl, hollow cap, half ball

  half ball:
    on: turned, ball walls
    is: spherical, hemispherical, open
    published: R1, R2
    zero: RI
    sizes:
      diameter, size, width, x, y: 2*R
      height, depth, z: R
    usually: RI = 0 if solid or full and no walled and no thickness and no thick and no thin
    default: R = 20
    let:
      R1: RI
      R2: R
      eighth: sqrt(2) - 1
      dome: RI, 0, 0, R, 0, eighth, 0, R, 0, 0, RI, -eighth
      bowl: 0, 0, eighth, R, R, 0, RI, R, -eighth, 0, R - RI, 0
      half: if(is(vessel), bowl, dome)

  spherical cap:
    when: capped and no walled and no thickness and no full and no vessel
    on: turned
    is: spherical
    parameters: {R: base radius, H: height}
    sizes: {"diameter, size, width, x, y": 2*R, "height, z": H}
    let:
      half: 0, 0, 0, R, 0, (sqrt(R*R + H*H) - R)/H, 0, H, 0

  # Two spherical caps about one centre. R is measured outside, at the rim.
  shallow shell:
    on: turned
    is: spherical, hollow, open
    parameters: {R: radius, H: height, T: wall thickness}
    sizes:
      diameter, size, width, x, y: 2*R
      height, depth, z: H
      wall thickness, wall size, thickness: T
    rules: 0.04 <= T/H <= 0.16
    roles: {wall: T, thickness: T}
    needs:
      T < H: a wall of {T} leaves no inside in a height of {H}
      H <= R: it can't be deeper ({H}) than its radius ({R})
    let:
      ball: (R*R + H*H)/(2*H)
      G: H - T
      RI: sqrt(G*(2*(ball - T) - G))
      out: (sqrt(R*R + H*H) - R)/H
      in: (sqrt(RI*RI + G*G) - RI)/G
  shallow bowl:
    when: vessel and capped
    on: shallow shell
    note: "{H} deep outside if depth"
    let:
      half: 0, 0, out, R, H, 0, RI, H, -in, 0, T, 0
  hollow cap:
    when: capped and no full and no inner *
    on: shallow shell
    let:
      half: RI, 0, 0, R, 0, out, 0, H, 0, 0, G, -in

  J:
    means: bump
    either: half spheroid
  L:
    means: dent
    effect: cuts
    either: half spheroid

  half spheroid:
    is: round, solid, spherical, hemispherical
    parameters: {A: base radius, B: height}
    published: A, B
    sizes:
      diameter, size, width, x, y: 2*A
      height, depth, thickness, z: B
    holds: B = A if hemispherical
    rules: 0.3 <= B/A <= 0.6
    default: A = 10
    roles: {width: A, girth: A, height: B, thickness: B}
    let:
      solid: if(A = B, lathe(0, 0, 0, A, 0, sqrt(2) - 1, 0, A, 0), if(is(spherical),
        lathe(0, 0, 0, A, 0, (sqrt(A*A + B*B) - A)/B, 0, B, 0),
        intersect(ellipsoid(A, A, B), extrude(rectangle(4*A, 4*A), 2*B))))
      bounds: -A, -A, 0, A, A, B
      round: 1
    needs:
      B <= A if spherical: a spherical one can't be higher ({B}) than its base radius ({A})
    then: dent depth
  dent depth: {when: cut, parameters: {A: radius, B: depth}}

  W:
    means: ellipsoid of revolution
    either: three axes, spheroid

  spheroid:
    is: round, solid, elliptical
    parameters: {R1: equatorial radius, R2: polar radius}
    published: R1, R2
    sizes:
      diameter, width, x, y, equatorial diameter, minor diameter, minor axis, minor size: 2*R1
      length, height, thickness, z, polar diameter, major diameter, major axis, major size: 2*R2
    rules: 1.25 <= R2/R1 <= 2.25
    default: R1 = 10
    roles: {length: R2, axis: R2, width: R1, girth: R1}
    let:
      solid: ellipsoid(R1, R1, R2)
      bounds: -R1, -R1, -R2, R1, R1, R2
      round: 1

  three axes:
    when: 3 extents or three named or x * or y * or z *
    is: solid, elliptical
    parameters: {X: length, Y: width, Z: height}
    sizes:
      x, length, x diameter: X
      y, y diameter: Y
      width: X if no length; Y
      depth: Y if no length; Z
      z, height, thickness, z diameter: Z
      3 extents: X, Y, Z
    rules: 0.5 <= Y/X <= 0.75; 0.5 <= Z/X <= 0.75
    let:
      solid: ellipsoid(X/2, Y/2, Z/2)
      profile: ellipse(X/2, Y/2)
      bounds: -X/2, -Y/2, -Z/2, X/2, Y/2, Z/2
      long_axis: 0

  S:
    means: torus
    on: turned
    is: toroidal, annular
    parameters: {R1: major radius, R2: minor radius}
    published: R1, R2
    sizes:
      major diameter, mean diameter, ring diameter, diameter, size: 2*R1
      minor diameter, tube diameter, section diameter, section size, tube size, wire diameter, thickness, height, z: 2*R2
      outer diameter, outer size, width, x, y: 2*R1 + 2*R2
      inner diameter, inner size, inner width: 2*R1 - 2*R2
      2 extents: 2*R1 - 2*R2, 2*R2 if seal
    rules: 0.15 <= R2/R1 <= 0.35
    default: R1 = 20
    roles: {girth: R2, thickness: R2, width: R1}
    needs:
      R2 < R1: its minor radius ({R2}) must be less than its major radius ({R1})
    note: "{2*R1} across the centre line of its tube if diameter and no outer * or size;
      {2*R1 - 2*R2} inside, with a section of {2*R2} if 2 extents"
    let:
      solid: revolve(xz(move(wire, R1, 0, 0)), 360)
      profile: subtract(circle(R1 + R2), circle(R1 - R2))
      bounds: -R1 - R2, -R1 - R2, -R2, R1 + R2, R1 + R2, R2
      bore: R1 - R2
      wire: circle(R2)
    then: hollow torus, part torus
  hollow torus:
    when: hollow or wall *
    is: hollow
    parameters: {T: wall thickness}
    sizes:
      wall thickness, wall size, section thickness, tube thickness: T
      thickness: T if tube * or section * or minor * or outer * and inner *
    rules: 0.1 <= T/R2 <= 0.3
    roles: {wall: T}
    needs:
      T < R2: a wall of {T} leaves no inside
    let: {wire: "subtract(circle(R2), circle(R2 - T))"}
  part torus:
    when: part turn
    on: part turn
    let:
      near: R1 - R2
      far: R1 + R2
      solid: revolve(xz(move(wire, R1, 0, 0)), AT)
      profile: outline(arcs)
      bounds: left(arcs), low(arcs), -R2, right(arcs), high(arcs), R2

  # L1 and L3 are the rims, and L2 is the groove between them.
  Q:
    means: pulley
    on: turned
    is: v shaped, flat
    parameters: {R1: groove radius, R2: rim radius, R3: inner radius, L1: rim width,
      L2: groove width, L3: top width}
    quiet: L3
    published: R1, R2, R3, L1, L2, L3
    zero: R3
    sizes:
      diameter, size, x, y, rim diameter, flange diameter: 2*R2
      groove diameter, core diameter: 2*R1
      inner diameter: 2*R3
      groove depth: R2 - R1
      groove width: L2
      rim width, rim thickness, flange thickness: L1, L3
      width, thickness, height, length, z: L1 + L2 + L3
    usually: L3 = L1
    rules: 0.7 <= R1/R2 <= 0.9; 0.15 <= R3/R1 <= 0.35; 0.05 <= L1/R2 <= 0.15; 2 <= L2/L1 <= 4
    default: R2 = 25
    roles: {width: L2, thickness: "L1, L2, L3", axis: L2, length: L2, girth: "R1, R2"}
    needs:
      R3 < R1 < R2: its groove ({2*R1}) must lie between its bore ({2*R3}) and its rim ({2*R2})
    let:
      lean: if(is(v shaped), min(0.4*L2, (R2 - R1)*tan(20)), 0)
      half: R3, 0, 0, R2, 0, 0, R2, L1, 0, R1, L1 + lean, 0, R1, L1 + L2 - lean, 0, R2, L1 + L2, 0,
        R2, L1 + L2 + L3, 0, R3, L1 + L2 + L3, 0
      bore: R3
