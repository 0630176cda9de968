# Shapes drawn from the front or the end, and coils and grids: groups D, H, N, P and R.
shapes:
  # `face`, a loop in the XZ plane, given a breadth along Y.
  front view:
    is: solid, straight
    let:
      solid: move(extrude(xz(outline(face)), breadth), 0, breadth/2, 0)
      bounds: left(face), -breadth/2, low(face), right(face), breadth/2, high(face)
      long_axis: 0

  # `face`, a loop in the YZ plane, given a length L along X.
  end view:
    is: solid, straight
    let:
      solid: move(extrude(yz(outline(face)), L), -L/2, 0, 0)
      bounds: -L/2, left(face), low(face), L/2, right(face), high(face)
      long_axis: 0
    then: tapered end

  # The far end as a smaller copy of the near one.
  shrunk:
    parameters: {AR: taper ratio}
    zero: AR
    pure: AR
    usually: AR = 1
    roles: {tip: AR}
    needs:
      AR <= 1: its taper ratio can't be more than 1
  tapered end:
    when: tapered or sharpened or taper ratio
    on: shrunk
    let:
      solid: move(yz(loft(outline(face), move(if(AR > 0, scale(outline(face), AR, AR, 1), apex()),
        0, 0, L))), -L/2, 0, 0)

  # Three sizes along the three axes.
  boxed:
    parameters: {L: length, B: width, H: height}
    published: L, B, H
    sizes:
      length, x: L
      width: L if no length and depth and height; B
      y: B
      height, z: H
      thickness: B if height or upright; H
      depth: B if height; H
      2 extents: L, H if no height and thickness or no height and width or no height and upright; L, B
      3 extents: L, B, H
    rules: 0.5 <= B/L <= 0.75; 0.25 <= H/L <= 0.5
    default: L = 40
    roles: {length: L, run: L, width: B, height: H, girth: "B, H", thickness: B if upright}
    let: {breadth: B}

  # Its thick end is on the left.
  wedge:
    means: wedge
    on: front view, boxed
    is: triangular, right, tapered, pointed, sharp
    parameters: {H2: height of the thin end}
    zero: H2
    sizes:
      base size: L
      side, leg length, leg size: L, H if upright
      1st leg: L if upright
      2nd leg: H if upright
      tip height, tip thickness, end height, end thickness, top height, top thickness: H2
    usually: H2 = 0
    let:
      face: -L/2, 0, 0, L/2, 0, 0, L/2, H2, 0, -L/2, H, 0
    then: wedge angle
  wedge angle:
    when: angle
    parameters: {A: angle}
    pure: A
    sizes: {angle: A}
    holds: H - H2 = L*tan(A)
    needs:
      A < 90: its angle must be less than 90 degrees

  pyramid:
    means: pyramid
    on: extruded, rectangle, axis height, slope, block walls, sloping walls
    when: no shaped
    published: L, B, H, (AR, XT/X)
    sizes: {size: "X, Y"}
    usually: Y = X if no rectangular
    rules: 0.5 <= Y/X <= 1; 0.5 <= Z/X <= 1
    default: X = 30
    roles: {length: X, width: "X, Y", girth: "X, Y", height: Z}
    let: {L: X, B: Y, H: Z}

  # Any other base, with the pyramid's parameters.
  based solid:
    means: pyramid
    on: stock
    published: L, B, H, AR
    usually: Z = F*sqrt(2) if regular and no z named
    let: {L: X, B: Y, H: Z}

  # It stands on its two feet, and its axis runs along X.
  D:
    means: half tube
    on: end view
    is: round, semicircular, hollow
    parameters: {R1: inner radius, R2: outer radius, L: length}
    published: R1, R2, L
    zero: R1
    sizes:
      diameter, size, y, span: 2*R2
      width: L if across given and no length and no depth; 2*R2
      inner diameter, inner width, inner span: 2*R1
      inner height: R1
      height, z: R2
      length, depth, x, extrusion: L
      wall thickness, wall size: R2 - R1
      thickness: L if across given and inner diameter and no length and no depth; R2 - R1
    usually: R1 = 0 if solid
    rules: 0.75 <= R1/R2 < 1; 1 <= R2/L <= 2
    default: R2 = 20
    roles: {length: L, run: L, width: "R1, R2", girth: "R1, R2", height: "R1, R2",
      thickness: R1 - R2, wall: R1 - R2}
    needs:
      R1 < R2: its inner radius ({R1}) must be less than its outer radius ({R2})
    let:
      face: R1, 0, 0, R2, 0, 1, -R2, 0, 0, -R1, 0, -1

  # Its axis lies in the face that it is cut in.
  N:
    means: half-round flute
    effect: cuts
    on: end view
    is: round, semicircular, cylindrical, u shaped, round bottomed
    parameters: {R: radius, L: length}
    published: R, L
    sizes: {"diameter, size, width, y": 2*R, "length, x": L, "depth, z": R}
    rules: 0.05 <= R/L <= 0.25
    default: R = 3
    roles: {length: L, run: L, width: R, girth: R, height: R}
    let:
      face: -R, 0, 0, R, 0, 1

  # One leg lies along X and the other rises from its left end. Both are measured outside, from the
  # corner that they would have without the bend. R is the inner radius and A the angle between them.
  H:
    means: bent strip
    on: front view, boxed
    is: l shaped, right, round cornered
    parameters: {T: thickness, R: bend radius, A: angle}
    published: L, B, H, T, R, A
    zero: R
    pure: A
    sizes:
      thickness, wall thickness, wall size, leg thickness, arm thickness: T
      leg width, arm width: B
      leg length, leg size, arm length, arm size, side: L, H
      1st leg, 1st size, 1st length: L
      2nd leg, 2nd size, 2nd length, 2nd height: H
      2 extents: L, H
      radius, bend radius, inner radius, corner radius: R
      outer radius: R + T
      angle, bend angle: A
    usually: A = 90 if right or l shaped or square cornered; R = 0 if square cornered and no round cornered
    rules: 0.4 <= B/L <= 0.6; 0.5 <= H/L <= 1; 0.05 <= T/L <= 0.1; 1 <= R/T <= 2; 10 <= A <= 170
    roles: {thickness: T, wall: T}
    needs:
      A < 180: its angle must be less than 180 degrees
      setback <= L: its bend does not fit in a leg of {L}
      setback <= H: its bend does not fit in a leg of {H}
    let:
      outside: if(is(square cornered and no diameter and no bend * and no inner diameter and no corner *
        and no parameters and no round cornered), 0, R + T)
      setback: (R + T)/tan(A/2)
      back: outside/tan(A/2)
      curve: tan((180 - A)/4)
      x: -(L + min(0, H*cos(A)))/2
      face: x + back, 0, 0, x + L, 0, 0, x + L, T, 0, x + setback, T, -curve,
        x + setback*cos(A) + T*sin(A), setback*sin(A) - T*cos(A), 0,
        x + H*cos(A) + T*sin(A), H*sin(A) - T*cos(A), 0, x + H*cos(A), H*sin(A), 0,
        x + back*cos(A), back*sin(A), curve

  # A floor along X, with an upright at each end.
  U bracket:
    means: U-shaped strip
    on: front view, boxed
    is: u shaped
    parameters: {T: thickness}
    sizes: {"thickness, wall thickness, wall size": T, inner length: L - 2*T}
    roles: {thickness: T, wall: T}
    needs:
      2*T < L: uprights of {T} leave no gap in a length of {L}
      T < H: its thickness ({T}) must be less than its height ({H})
    let:
      face: -L/2, 0, 0, L/2, 0, 0, L/2, H, 0, L/2 - T, H, 0, L/2 - T, T, 0, T - L/2, T, 0, T - L/2, H, 0,
        -L/2, H, 0

  # The centre line of the wire starts at the origin's height plus its radius, and rises by L.
  R:
    means: helix
    is: round, cylindrical, square, left handed, right handed, modelled
    parameters: {R1: coil radius, R2: wire radius, L: length, N: number of turns}
    published: R1, R2, L, N
    pure: N
    sizes:
      diameter, size, coil diameter, mean diameter, major diameter: 2*R1
      outer diameter, width, x, y: 2*R1 + 2*R2
      inner diameter: 2*R1 - 2*R2
      wire diameter, wire size, wire thickness, thickness, minor diameter: 2*R2
      length, height, z: L
      turns, coils: N
    rules: 0.08 <= R2/R1 <= 0.12; 3 <= L/R1 <= 5; 3*R2*N <= L <= 9*R2*N
    default: R1 = 10; L = 40; N = 6
    roles: {length: L, axis: L, width: R1, girth: R1, thickness: R2}
    needs:
      R2 < R1: its wire ({2*R2}) is too thick for its coil ({2*R1})
      2.02*R2*N*slant < L: "{N} turns of {2*R2} wire do not fit in a length of {L}"
      N <= 200: it would have more than 200 turns
    then: coil pitch
    let:
      hand: if(is(left handed), -1, 1)
      climb: atan(L/N/(2*pi*R1))
      slant: if(N < 1, 0, 1)
      wire: if(is(square), rectangle(2*R2, 2*R2), circle(R2))
      lift: R2*cos(climb)
      solid: move(sweep(move(turn(xz(wire), 'x', hand*climb), R1, 0, 0), helix(R1, L/N, hand*N)),
        0, 0, lift)
      profile: subtract(circle(R1 + R2), circle(R1 - R2))
      bounds: -R1 - R2, -R1 - R2, 0, R1 + R2, R1 + R2, L + 2*lift
  coil pitch:
    when: pitch or spacing
    parameters: {P: pitch}
    sizes: {"pitch, spacing": P}
    holds: L = N*P

  # Bars of width T on centres DL and DB, as many as fit, inside a rim.
  P:
    means: grid
    is: rectangular, square, flat
    parameters: {L: length, B: width, DL: length spacing, DB: width spacing,
      T: bar width, H: thickness}
    published: L, B, DL, DB
    sizes:
      length, x: L
      width, y: B
      side: L, B
      spacing, pitch: DL, DB
      length spacing, x spacing: DL
      width spacing, y spacing: DB
      bar width, wire diameter, wire size, wall thickness: T
      thickness, height, depth, z, extrusion: H
      2 extents: L, B
      3 extents: L, B, H
    holds: L = B if square
    usually: DB = DL
    rules: 0.5 <= B/L <= 1; 0.1 <= DL/L <= 0.15; 0.1 <= T/DL <= 0.3; 0.5 <= H/T <= 1.5
    default: L = 80
    roles: {length: L, run: L, width: B, thickness: H, height: H, wall: T}
    needs:
      T < DL: its bars ({T}) are as wide as their spacing ({DL})
      T < DB: its bars ({T}) are as wide as their spacing ({DB})
      2*T < B: its bars ({T}) leave no opening in a width of {B}
      2*T < L: its bars ({T}) leave no opening in a length of {L}
      columns*rows <= 2500: it would have more than 2500 openings
    let:
      columns: max(1, floor(L/DL + 0.000001))
      rows: max(1, floor(B/DB + 0.000001))
      along: min(DL, (L - T)/columns)
      across: min(DB, (B - T)/rows)
      opening: rectangle(along - T, across - T)
      profile: subtract(rectangle(L, B), each(i, columns, each(j, rows, move(opening,
        (i - (columns - 1)/2)*along, (j - (rows - 1)/2)*across, 0))))
      solid: extrude(profile, H)
      bounds: -L/2, -B/2, 0, L/2, B/2, H
      prism: 1
      long_axis: 0
