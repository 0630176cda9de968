# Everyday objects that a plain cylinder or block would not suggest.
shapes:
  # Names for a round thing with a radius R and a length Z.
  spindle:
    on: turned
    parameters: {R: radius, Z: length}
    published: R, L
    sizes:
      diameter, size, width, x, y: 2*R
      length, height, z: Z
      thickness: 2*R
    default: R = 5
    rules: 0.1 <= R/Z <= 0.3
    roles: {length: Z, axis: Z, girth: R, width: R}
    let: {L: Z}

  needle:
    means: pointed rod
    on: spindle
    is: pointed, sharp, spiked, tapered
    let:
      half: 0, 0, 0, R, 0, 0, R, Z - min(12*R, Z/2), 0, 0, Z, 0

  bullet:
    means: ogive
    on: spindle
    is: pointed, sharp, spiked, tapered
    let:
      nose: min(3*R, 0.6*Z)
      half: 0, 0, 0, R, 0, 0, R, Z - nose, tan(atan(min(nose/R, R/nose))/2), 0, Z, 0

  capsule:
    means: rod with round ends
    on: spindle
    is: round ended, closed
    needs:
      2*R <= Z: it is shorter ({Z}) than its two round ends
    let:
      half: 0, 0, sqrt(2) - 1, R, R, 0, R, Z - R, sqrt(2) - 1, 0, Z, 0

  # A ball that rises to a point along its tangents.
  teardrop:
    means: drop
    on: spindle
    is: pointed
    rules: 2.6 <= Z/R <= 3.4
    needs:
      2*R < Z: it must be longer ({Z}) than it is wide ({2*R})
    let:
      touch: acos(R/(Z - R))
      half: 0, 0, tan(45 - touch/4), R*sin(touch), R + R*cos(touch), 0, 0, Z, 0

  bulb:
    means: ball on a stem
    on: spindle
    rules: 2.6 <= Z/R <= 3.4
    needs:
      2*R < Z: it must be longer ({Z}) than it is wide ({2*R})
    let:
      half: 0, 0, 0, R/2, 0, 0, R/2, Z - R - R*cos(30), tan(37.5), 0, Z, 0

  broach:
    means: toothed taper
    on: spindle
    is: tapered
    let:
      step: 0.08*Z
      half: 0, 0, 0, 0.6*R, 0, 0, each(i, 10, 0.6*R, 0.2*Z + i*step, 0, R*(1 - 0.03*i), 0.2*Z + i*step, 0),
        0.6*R, Z, 0, 0, Z, 0

  # Two flutes, wound once in six diameters, and a point of 118 degrees.
  twist drill:
    means: twist drill
    on: spindle
    is: pointed
    needs:
      4*R <= Z <= 240*R: a length of {Z} does not suit a drill of {2*R}
    let:
      half: 0, 0, 0, R, 0, 0, R, Z - 0.6*R, 0, 0, Z, 0
      fluted: outline(0.8*R, 0.6*R, 0.5, -0.8*R, 0.6*R, -1, -0.8*R, -0.6*R, 0.5, 0.8*R, -0.6*R, -1)
      blade: move(sweep(fluted, helix(R, 12*R, (0.7*Z + R/4)/(12*R))), 0, 0, 0.3*Z)
      waste: lathe(0, Z, 0, 2*R, Z - 1.2*R, 0, 2*R, Z + R, 0, 0, Z + R, 0)
      solid: union(extrude(circle(0.9*R), 0.3*Z), subtract(blade, waste))
      round: 0

  twist:
    means: twisted strip
    is: left handed, right handed, rectangular, flat
    parameters: {B: width, T: thickness, L: length, N: number of turns}
    pure: N
    sizes: {"width, size, diameter": B, thickness: T, "length, height, z": L, turns: N}
    rules: 0.15 <= T/B <= 0.25; 4 <= L/B <= 8; 0.5 <= N <= 1.5
    default: B = 10
    roles: {length: L, axis: L, width: B, girth: "B, T", thickness: T}
    needs:
      0.5 <= N <= 50: it must have from half a turn to 50
    let:
      reach: sqrt(B*B + T*T)/2
      solid: sweep(rectangle(B, T), helix(B/2, L/N, if(is(left handed), -N, N)))
      profile: rectangle(B, T)
      bounds: -reach, -reach, 0, reach, reach, L

  # Names for a hollow round thing.
  sleeved:
    on: spindle
    is: hollow
    parameters: {R: outer radius, RI: inner radius}
    published: R1, R2, L
    sizes:
      inner diameter: 2*RI
      wall thickness, wall size: R - RI
      thickness: R - RI if length or height; Z
    rules: 0.7 <= RI/R <= 0.9
    roles: {girth: RI, width: RI, wall: RI - R, thickness: RI - R}
    needs:
      RI < R: its inner diameter ({2*RI}) must be less than its outer diameter ({2*R})
    let: {R1: RI, R2: R, T: R - RI, bore: RI}

  # The gap is on the right.
  split ring:
    means: ring with a gap
    on: sleeved
    is: annular, open, flat
    parameters: {G: gap, Z: thickness}
    sizes: {"gap width, gap size, clearance": G}
    rules: 4 <= R/Z <= 8; 0.1 <= G/RI <= 0.3
    needs:
      G < 2*RI: its gap ({G}) must be less than its inner diameter ({2*RI})
    let:
      out: sqrt(R*R - G*G/4)
      in: sqrt(RI*RI - G*G/4)
      profile: outline(out, G/2, (R + out)/(G/2), out, -G/2, 0, in, -G/2, -(RI + in)/(G/2), in, G/2, 0)
      solid: extrude(profile, Z)
      bounds: -R, -R, 0, out, R, Z
      round: 0
      prism: 1

  # Three tubes, each drawn out of the one below.
  telescope:
    means: nested tubes
    on: sleeved
    rules: 0.5 <= RI/R <= 0.7; 0.08 <= R/Z <= 0.16
    let:
      half: RI + 2*T/3, 0, 0, R, 0, 0, R, 0.4*Z, 0, R - T/4, 0.4*Z, 0, R - T/4, 0.7*Z, 0, R - T/2, 0.7*Z, 0,
        R - T/2, Z, 0, RI, Z, 0, RI, 0.65*Z, 0, RI + T/3, 0.65*Z, 0, RI + T/3, 0.35*Z, 0,
        RI + 2*T/3, 0.35*Z, 0

  collet:
    means: slit sleeve with a cone
    on: sleeved
    is: tapered
    rules: 0.3 <= RI/R <= 0.5; 0.25 <= R/Z <= 0.45
    let:
      slit: move(extrude(rectangle(3*R, RI/4), Z), 0, 0, 0.3*Z)
      half: RI, 0, 0, R - T/2, 0, 0, R - T/2, 0.55*Z, 0, R, Z, 0, RI, Z, 0
      solid: subtract(solid, slit, turn(slit, 'z', 90))
      reach: sqrt(R*R - RI*RI/64)
      round: 0

  race:
    means: ring with a ball groove
    on: sleeved
    is: annular
    parameters: {Z: height}
    rules: 0.6 <= RI/R <= 0.8; 1.5 <= R/Z <= 2.5
    let:
      ball: min(Z/3, T)
      half: RI, 0, 0, R, 0, 0, R, Z/2 - ball, -0.5, R, Z/2 + ball, 0, R, Z, 0, RI, Z, 0

  # A pipe with three ports on its right.
  manifold:
    means: pipe with ports
    on: sleeved
    rules: 0.08 <= R/Z <= 0.12
    needs:
      6*R < Z: it is too short ({Z}) for three ports
    let:
      half: RI, 0, 0, R, 0, 0, R, Z, 0, RI, Z, 0
      solid: subtract(union(extrude(circle(R), Z), each(i, 3, move(extrude(yz(circle(0.6*R)), 2.5*R),
        0, 0, (i + 1)*Z/4))), extrude(circle(RI), Z), each(i, 3, move(extrude(yz(circle(0.6*RI)), 3*R),
        0, 0, (i + 1)*Z/4)))
      bounds: -R, -R, 0, 2.5*R, R, Z
      round: 0

  # A quarter turn of pipe, which starts upward from the origin and ends pointing along +X.
  pipe elbow:
    means: pipe bend
    is: round, hollow, right
    parameters: {R: outer radius, RI: inner radius, RB: bend radius, A: angle}
    pure: A
    usually: A = 90
    sizes:
      diameter, size: 2*R
      inner diameter: 2*RI
      wall thickness, wall size, thickness: R - RI
      bend radius, mean radius: RB
      angle, bend angle: A
    rules: 0.7 <= RI/R <= 0.9; 2 <= RB/R <= 4
    default: R = 10
    roles: {girth: "R, RI", width: "R, RI", length: RB, wall: RI - R, thickness: RI - R}
    needs:
      RI < R: its inner diameter ({2*RI}) must be less than its outer diameter ({2*R})
      A <= 180: it can bend by 180 degrees at most
      R < RB: its bend radius ({RB}) must be more than its own radius ({R})
    let:
      profile: subtract(circle(R), circle(RI))
      solid: place(revolve(xz(move(profile, RB, 0, 0)), A), RB, 0, 0, -1, 0, 0, 0, 0, 1, 0, 1, 0)
      bounds: -R, -R, 0, max(R, RB - (RB + if(A > 90, R, -R))*cos(A)), R, (RB + R)*sin(min(A, 90))

  hand wheel:
    means: spoked wheel
    on: spindle
    parameters: {Z: thickness}
    sizes: {thickness: Z}
    rules: 4 <= R/Z <= 6
    roles: {thickness: Z}
    needs:
      2*Z < R: it is too thick ({Z}) for its diameter ({2*R})
    let:
      spoke: move(extrude(yz(circle(Z/4)), R - Z/2), 0, 0, Z/2)
      solid: subtract(union(revolve(xz(move(circle(Z/2), R - Z/2, Z/2, 0)), 360),
        extrude(circle(R/4), Z), each(i, 3, turn(spoke, 'z', 120*i + 30))), extrude(circle(R/10), Z))
      bounds: -R, -R, 0, R, R, Z
      round: 0
      bore: R/10

  # Its horns point to the right.
  crescent:
    means: crescent
    on: extruded
    parameters: {R: radius, B: width, Z: thickness}
    sizes: {"diameter, size, y, length": 2*R, width: B}
    rules: 0.4 <= B/R <= 0.6; 4 <= R/Z <= 8
    default: R = 20
    roles: {width: B, girth: B, thickness: Z, axis: Z, length: R}
    needs:
      B < R: its width ({B}) must be less than its radius ({R})
    let:
      outer: outline(0, R, 1, 0, -R, B/R - 1)
      bounds: -R, -R, 0, 0, R, Z

  ladle:
    means: bowl with a handle
    on: half ball
    let:
      wall: R - RI
      solid: union(solid, move(extrude(rectangle(3*R, R/3), min(wall, R/6)), 2.5*R - wall/2, 0,
        R - min(wall, R/6)))
      bounds: -R, -R, 0, 4*R - wall/2, R, R
      round: 0
    needs:
      RI > R/2 if no solid: its wall is too thick for a ladle

  hood:
    means: box that is open below
    on: boxed
    is: rectangular, hollow, open
    parameters: {T: wall thickness}
    sizes: {"wall thickness, wall size, thickness": T}
    rules: 0.02 <= T/L <= 0.05
    roles: {thickness: T, wall: T}
    needs:
      2*T < B: walls of {T} leave no inside in a width of {B}
      2*T < L: walls of {T} leave no inside in a length of {L}
      T < H: a top of {T} leaves no inside in a height of {H}
    let:
      solid: subtract(extrude(rectangle(L, B), H), extrude(rectangle(L - 2*T, B - 2*T), H - T))
      bounds: -L/2, -B/2, 0, L/2, B/2, H

  # Only the twelve edges of a box.
  cage:
    means: open framework
    on: boxed
    is: rectangular, hollow, open
    parameters: {T: bar width}
    sizes: {"bar width, wall thickness, wall size, thickness": T}
    rules: 0.5 <= H/L <= 1; 0.04 <= T/L <= 0.08
    roles: {thickness: T, wall: T}
    needs:
      2*T < B: its bars ({T}) leave no opening in a width of {B}
      2*T < H: its bars ({T}) leave no opening in a height of {H}
      2*T < L: its bars ({T}) leave no opening in a length of {L}
    let:
      solid: subtract(extrude(subtract(rectangle(L, B), rectangle(L - 2*T, B - 2*T)), H),
        move(extrude(rectangle(2*L, B - 2*T), H - 2*T), 0, 0, T),
        move(extrude(rectangle(L - 2*T, 2*B), H - 2*T), 0, 0, T))
      bounds: -L/2, -B/2, 0, L/2, B/2, H

  # A sheet whose right end is folded back over itself, with a gap of one thickness.
  hem:
    means: folded edge
    on: front view
    parameters: {L: length, B: width, T: thickness, F: fold length}
    published: L, B, T, F
    sizes: {"length, x": L, "width, y": B, "thickness, size": T, "height, z": 3*T, fold length: F,
      2 extents: "L, B", 3 extents: "L, B, T"}
    rules: 0.5 <= B/L <= 1; 0.02 <= T/L <= 0.06; 0.25 <= F/L <= 0.45
    default: L = 40
    roles: {length: L, run: L, width: B, thickness: T}
    needs:
      1.5*T < F <= L: its fold ({F}) must be longer than its bend and no longer than the sheet
    let:
      breadth: B
      bend: L/2 - 1.5*T
      face: -L/2, 0, 0, bend, 0, 1, bend, 3*T, 0, L/2 - F, 3*T, 0, L/2 - F, 2*T, 0, bend, 2*T, -1,
        bend, T, 0, -L/2, T, 0

  # A block whose top is shifted toward +X.
  parallelepiped:
    means: leaning block
    on: front view, boxed
    is: rectangular, right
    parameters: {A: angle}
    published: L, B, H, A
    pure: A
    sizes: {angle: A}
    usually: A = 90 if rectangular or right
    rules: 60 <= A <= 80
    needs:
      A < 180: its angle must be less than 180 degrees
    let:
      shift: H*cos(A)/sin(A)
      face: -L/2, 0, 0, L/2, 0, 0, L/2 + shift, H, 0, shift - L/2, H, 0

  # A low ridge with an arc for its back, lying along X.
  bead:
    means: round-backed ridge
    on: end view, boxed
    is: round, semicircular
    sizes: {diameter: B, size: B}
    usually: B = 2*H if diameter or semicircular
    rules: 0.1 <= B/L <= 0.2; 0.3 <= H/B <= 0.5; 0 < H/L
    let:
      face: -B/2, 0, 0, B/2, 0, 2*H/B
    needs:
      2*H <= B: its height ({H}) can't be more than half its width ({B})

  ridge line:
    means: ridge
    on: end view, boxed
    is: triangular
    rules: 0.15 <= B/L <= 0.35; 0.1 <= H/L <= 0.2
    let:
      face: -B/2, 0, 0, B/2, 0, 0, 0, H, 0

  # It stands on one corner, with the others on the axes.
  octahedron:
    means: regular octahedron
    is: regular, solid
    parameters: {S: side}
    sizes: {"side, size": S, "x, y, z, height": S*sqrt(2)}
    default: S = 20
    roles: {girth: S}
    let:
      r: S/sqrt(2)
      waist: move(polygon(r, 0, 0, r, -r, 0, 0, -r), 0, 0, r)
      solid: union(loft(waist, apex()), loft(waist, move(apex(), 0, 0, 2*r)))
      bounds: -r, -r, 0, r, r, 2*r
