# Fasteners and machine elements.
shapes:
  nut:
    means: nut
    is: hexagonal, square, threaded, tapped, left handed, right handed, regular, hollow
    parameters: {R: inner radius, F: size across flats, Z: thickness}
    published: R1, R2, T
    sizes:
      inner diameter, size, nominal diameter: 2*R
      flats size, width, outer size, y: F
      corners size, outer diameter: 2*R2
      side: F*tan(180/sides)
      thickness, height, length, depth, z, extrusion: Z
    standard:
      ISO 4032: 2*R = nominal - P; F = flats; Z = nut_height
    rules: 3.5 <= F/R <= 4.5; 0.45 <= Z/F <= 0.55
    default: F = 13
    roles: {thickness: Z, axis: Z, length: Z, width: F, girth: F}
    needs:
      2*R < F: its inner diameter ({2*R}) must be less than its size across flats ({F})
    properties: {thread: "M{major}x{P} if pitch; M{major}"}
    let:
      sides: if(is(square), 4, 6)
      major: if(is(standard), nominal, 2*R)
      R1: R
      R2: F/2/cos(180/sides)
      T: Z
      loop: each(i, sides, polar(R2, 180*(2*i + 1)/sides - 90), 0)
      profile: subtract(outline(loop), circle(R))
      solid: extrude(profile, Z)
      bounds: left(loop), -F/2, 0, right(loop), F/2, Z
      prism: 1
      bore: R
    then: nut pitch, modelled nut
  nut pitch:
    when: standard or pitch or modelled
    parameters: {P: pitch}
    sizes: {"pitch, thread pitch": P}
    standard: {ISO 261: P = pitch}
    rules: 0.25 <= P/R <= 0.35
  modelled nut:
    when: modelled
    is: modelled
    on: ridge
    needs:
      2*R + P < F: its thread breaks through its flats
      Z <= 200*P: it would have more than 200 turns of modelled thread
    let:
      root: R
      crest: R + P/2
      solid: subtract(extrude(outline(loop), Z), rod)
      prism: 0

  # A shank, with a head on top of it. Its length is measured under the head.
  fastener:
    means: headed shank
    on: extruded, circle, axis length, thread
    parameters: {RH: head radius, ZH: head height}
    published: R1, R2, L, T
    sizes:
      shank diameter: 2*R
      shank length: Z
      head diameter, head size, head width: 2*RH
      head height, head thickness, head length: ZH
      x, y: 2*RH
      z, height: Z + ZH
    rules: 0.05 <= R/Z <= 0.15; 1.5 <= RH/R <= 2; 1 <= ZH/R <= 1.5
    default: R = 4
    roles: {length: Z, axis: Z, girth: "R, RH, ZH", width: "R, RH"}
    needs:
      RH > R: its head must be wider than its shank
    let:
      R1: R
      R2: RH
      L: Z
      T: ZH
      shank: body
      head: extrude(circle(RH), ZH)
      solid: union(if(is(modelled), solid, shank), move(head, 0, 0, Z))
      profile: circle(R)
      bounds: -RH, -RH, 0, RH, RH, Z + ZH
      prism: 0
    then: head, shank end
  shank end: {when: no modelled and no domed and no nailed, either: "pointed shank, tapered shank"}
  pointed shank:
    when: sharpened
    is: pointed, sharp, spiked
    let:
      shank: lathe(0, 0, 0, R, min(3*R, Z/3), 0, R, Z, 0, 0, Z, 0)
  tapered shank:
    when: tapered
    on: shrunk
    let:
      shank: lathe(0, 0, 0, AR*R, 0, 0, R, Z, 0, 0, Z, 0)
  head: {either: "hex head, square head, tee head, countersunk head, socket head, slotted head,
    domed head, nail head"}

  hex head:
    when: hexagonal and no socketed and no square and no countersunk
    is: hexagonal
    sizes: {"flats size, head width, head size, y": sqrt(3)*RH, corners size: 2*RH}
    standard: {ISO 4017: sqrt(3)*RH = flats; ZH = head_height}
    needs:
      sqrt(3)*RH > 2*R: its head must be wider than its shank
    let:
      head: extrude(polygon(each(i, 6, polar(RH, 60*i))), ZH)
      bounds: -RH, -RH*sin(60), 0, RH, RH*sin(60), Z + ZH
      round: 0

  square head:
    when: square
    is: square
    parameters: {RH: half width}
    sizes: {"flats size, head width": 2*RH, half width: RH}
    standard: {ISO 4017: 2*RH = flats; ZH = head_height}
    let: {head: "extrude(rectangle(2*RH, 2*RH), ZH)", round: 0}

  tee head:
    when: tee
    is: t shaped
    parameters: {RH: half length}
    sizes: {head length: 2*RH, half length: RH, "head width, y": 2.2*R}
    rules: 2 <= RH/R <= 3
    standard: {ISO 4017: ZH = head_height}
    let:
      head: extrude(rectangle(2*RH, 2.2*R), ZH)
      bounds: -RH, -1.1*R, 0, RH, 1.1*R, Z + ZH
      round: 0

  # As the standards do, its length includes the head.
  countersunk head:
    when: countersunk
    is: countersunk
    sizes: {length: Z + ZH, 1 extents: Z + ZH}
    usually: ZH = RH - R
    rules: 1.8 <= RH/R <= 2.2
    let: {head: "lathe(0, 0, 0, R, 0, 0, RH, ZH, 0, 0, ZH, 0)"}

  socket head:
    when: socketed or standard and slotted
    is: hexagonal
    parameters: {K: socket size, ZK: socket depth}
    sizes: {"socket size, socket width, flats size": K, socket depth: ZK}
    standard: {ISO 4762: 2*RH = cap_diameter; ZH = nominal; K = cap_key; ZK = cap_depth}
    rules: 1.4 <= RH/R <= 1.8; 1.8 <= ZH/R <= 2.2; 0.9 <= K/RH <= 1.1; 0.45 <= ZK/ZH <= 0.55
    roles: {girth: "K, ZK", width: K}
    needs:
      K < sqrt(3)*RH: its socket ({K}) does not fit in its head
      ZK < ZH: its socket is deeper than its head
    note: a socket head cap screw if no socketed
    let:
      head: subtract(head, move(extrude(polygon(each(i, 6, polar(K/sqrt(3), 60*i))), ZH), 0, 0, ZH - ZK))
      round: 0

  slotted head:
    when: slotted
    let:
      head: subtract(head, move(extrude(rectangle(4*RH, RH/4), ZH), 0, 0, 0.6*ZH))
      round: 0

  domed head:
    when: domed
    rules: 0.6 <= ZH/RH <= 0.8; 0.5 <= ZH/R <= 2
    needs:
      ZH <= RH: its domed head can't be higher than its radius
    let:
      solid: lathe(0, 0, 0, R, 0, 0, R, Z, 0, RH, Z, (sqrt(RH*RH + ZH*ZH) - RH)/ZH, 0, Z + ZH, 0)

  nail head:
    when: nailed
    is: pointed, sharp, spiked
    let:
      solid: lathe(0, 0, 0, R, min(3*R, Z/3), 0, R, Z, 0, RH, Z, 0, RH, Z + ZH, 0, 0, Z + ZH, 0)

  # A flat outline, `loop`, with a thickness and perhaps a bore.
  wheel blank:
    is: round, solid, straight, flat, cylindrical
    parameters: {Z: thickness, RI: inner radius}
    zero: RI
    sizes:
      thickness, height, length, depth, width, z, extrusion: Z
      inner diameter: 2*RI
    usually: RI = 0 if no unsized or solid
    roles: {thickness: Z, axis: Z, length: Z}
    needs:
      RI < core: its bore ({2*RI}) must be less than {2*core}
    let:
      profile: if(RI > 0, subtract(outline(loop), circle(RI)), outline(loop))
      solid: extrude(profile, Z)
      bounds: left(loop), low(loop), 0, right(loop), high(loop), Z
      prism: 1
      bore: RI
    then: tapered blank
  tapered blank:
    when: tapered or sharpened or taper ratio
    on: shrunk
    usually: RI = 0
    needs:
      RI <= AR*core: its bore ({2*RI}) is wider than its top
    let:
      whole: loft(outline(loop), move(if(AR > 0, scale(outline(loop), AR, AR, 1), apex()), 0, 0, Z))
      solid: subtract(whole, if(RI > 0, extrude(circle(RI), Z)))
      prism: 0

  # Standard involute teeth: an addendum of one module and a dedendum of 1.25.
  gear:
    means: spur gear
    parameters: {N: number of teeth, M: module, RP: pitch radius, PA: pressure angle}
    counts: N
    pure: PA
    published: N, M, Z
    sizes:
      teeth: N
      module: M
      pitch diameter: 2*RP
      diameter, size, tip diameter: 2*RP + 2*M
      root diameter: 2*RP - 2.5*M
      pressure angle: PA
      face width: Z
    holds: 2*RP = N*M
    usually: PA = 20
    rules: 12 <= N <= 28; 3 <= Z/M <= 7; 0.15 <= RI/RP <= 0.35
    default: M = 2
    roles: {girth: "M, RP", width: Z}
    needs:
      6 <= N <= 500: it must have from 6 to 500 teeth, not {N}
      10 <= PA <= 30: its pressure angle must be from 10 to 30 degrees
    note: "{2*RP + 2*M} across the tips of its teeth if diameter and no outer * or size"
    let:
      core: RP - 1.25*M
      base: RP*cos(PA)
      half: 90/N + tan(PA)*180/pi - PA
      lean: acos(min(1, base/core))
      foot: half - (tan(lean)*180/pi - lean)
      loop: around(N, tooth(core, base, RP + M, half), tan((180/N - foot)/2))
    then: wheel blank

  spline:
    means: splined shaft
    parameters: {R1: root radius, R2: tip radius, N: number of teeth}
    counts: N
    published: R1, R2, L, N
    sizes:
      diameter, size, major diameter, tip diameter: 2*R2
      root diameter, minor diameter: 2*R1
      teeth: N
    rules: 0.8 <= R1/R2 <= 0.9; 0.2 <= R2/Z <= 0.5; 6 <= N <= 10
    usually: RI = 0
    default: R2 = 10
    roles: {girth: "R1, R2", width: "R1, R2"}
    needs:
      R1 < R2: its root radius ({R1}) must be less than its tip radius ({R2})
      2 <= N <= 500: it must have from 2 to 500 teeth, not {N}
    let:
      L: Z
      core: R1
      w: R1*sin(90/N)
      out: sqrt(R2*R2 - w*w)
      loop: around(N, polar(R1, -90/N), 0, out, -w, (R2 - out)/w, out, w, 0, polar(R1, 90/N), tan(45/N))
    then: wheel blank, axis length

  # Straight ridges, cut into the stated diameter.
  knurling:
    when: knurled and revolved and no tapering and no screwed
    is: knurled
    parameters: {PK: knurl pitch}
    sizes: {"knurl pitch, pitch": PK}
    rules: 0.1 <= PK/R <= 0.2
    needs:
      0.01*R <= PK <= R: a knurl pitch of {PK} does not suit a radius of {R}
      PK < 2*T if walled: its knurl is deeper than its wall
    properties: {surface: knurled}
    let:
      ridges: 4*floor(pi*R/(2*PK) + 0.5)
      outer: outline(around(ridges, R, 0, 0, polar(R - PK/2, 180/ridges), 0))
      round: 0

  # A base circle and a smaller nose, joined by tangents. The nose points along X.
  cam:
    means: cam
    parameters: {R: base radius, RN: nose radius, E: lift}
    published: R, RN, E, Z
    sizes:
      diameter, size: 2*R
      nose diameter: 2*RN
      lift: E
    rules: 0.3 <= RN/R <= 0.5; 0.4 <= E/R <= 0.6; 0.4 <= Z/R <= 0.6; 0.2 <= RI/R <= 0.4
    default: R = 15
    roles: {girth: "R, RN, E", width: "R, RN", height: Z}
    needs:
      RN <= R: its nose can't be larger than its base circle
    let:
      core: R
      reach: R + E - RN
      touch: acos((R - RN)/reach)
      loop: polar(R, touch), tan(90 - touch/2), polar(R, -touch), 0, reach + RN*cos(touch),
        -RN*sin(touch), tan(touch/2), reach + RN*cos(touch), RN*sin(touch), 0
    then: wheel blank

  # A fork that opens upward, with a pin hole along Y through both cheeks.
  clevis:
    means: clevis
    on: boxed
    is: u shaped
    parameters: {T: wall thickness, R: inner radius}
    published: L, B, H, T, R
    sizes:
      thickness, wall thickness: T
      inner width: B - 2*T
      diameter, inner diameter: 2*R
    rules: 1 <= B/L <= 1.4; 1.5 <= H/L <= 2.5; 0.2 <= T/B <= 0.3; 0.15 <= R/L <= 0.25
    default: L = 20
    roles: {thickness: T, wall: T}
    needs:
      2*T < B: its cheeks ({T}) leave no gap in a width of {B}
      2*R < L: its pin hole ({2*R}) is wider than it is ({L})
      T + L/2 + R < H: it is too short ({H}) for its pin hole
    let:
      cheek: subtract(outline(-L/2, 0, 0, L/2, 0, 0, L/2, H - L/2, 1, -L/2, H - L/2, 0),
        move(circle(R), 0, H - L/2, 0))
      solid: subtract(move(extrude(xz(cheek), B), 0, B/2, 0),
        move(extrude(rectangle(2*L, B - 2*T), H), 0, 0, T))
      bounds: -L/2, -B/2, 0, L/2, B/2, H

  lug:
    means: lug with an eye
    on: front view, boxed
    parameters: {R: inner radius}
    sizes: {"diameter, inner diameter": 2*R}
    rules: 0.2 <= B/L <= 0.3; 1 <= H/L <= 1.5; 0.15 <= R/L <= 0.25
    needs:
      2*R < L: its eye ({2*R}) is wider than it is ({L})
      L/2 + R < H: it is too short ({H}) for its eye
    let:
      face: -L/2, 0, 0, L/2, 0, 0, L/2, H - L/2, 1, -L/2, H - L/2, 0
      solid: move(extrude(xz(subtract(outline(face), move(circle(R), 0, H - L/2, 0))), B), 0, B/2, 0)

  # A plate L1 by B1 with a raised face L2 by B2, each T thick, and a bore through both.
  flange block:
    means: flange
    parameters: {L1: length, L2: length of its raised face, B1: width, B2: width of its raised face,
      R: inner radius, T: thickness}
    published: L1, L2, B1, B2, R, T
    sizes: {z: 2*T}
    rules: 0.5 <= L2/L1 <= 0.7; 0.5 <= B1/L1 <= 1; 0.5 <= B2/B1 <= 0.7; 0.2 <= R/B2 <= 0.4;
      0.05 <= T/L1 <= 0.15
    needs:
      L2 <= L1: its raised face is longer than its plate
      B2 <= B1: its raised face is wider than its plate
      2*R < min(L2, B2): its bore ({2*R}) does not fit in its raised face
    let:
      solid: subtract(union(extrude(rectangle(L1, B1), T), extrude(rectangle(L2, B2), 2*T)),
        extrude(circle(R), 2*T))
      bounds: -L1/2, -B1/2, 0, L1/2, B1/2, 2*T
      bore: R

  pipe flange:
    means: pipe flange
    on: turned
    parameters: {R: radius, T: thickness, RB: hub radius, H: hub height, RI: inner radius,
      RH: bolt hole radius, N: number of bolt holes}
    counts: N
    sizes: {diameter: 2*R, thickness: T, z: T + H}
    rules: 0.1 <= T/R <= 0.3; 0.4 <= RB/R <= 0.6; 0.2 <= H/R <= 0.4; 0.6 <= RI/RB <= 0.8;
      0.06 <= RH/R <= 0.1; 4 <= N <= 8
    default: R = 50
    roles: {thickness: T, axis: H, length: H, width: R, girth: R}
    needs:
      RB + 3*RH < R: its bolt holes do not fit
    let:
      half: RI, 0, 0, R, 0, 0, R, T, 0, RB, T, 0, RB, T + H, 0, RI, T + H, 0
      solid: subtract(solid, each(i, N, move(extrude(circle(RH), T), polar((R + RB)/2, 360*i/N), 0)))
      round: 0
      bore: RI

  # Three diameters in a row, the middle one the least.
  neck:
    means: necked shaft
    on: turned
    parameters: {R1: base radius, R2: neck radius, R3: top radius, L1: base length,
      L2: neck length, L3: top length}
    published: R1, R2, R3, L1, L2, L3
    sizes: {"z, length": L1 + L2 + L3}
    rules: 0.5 <= R2/R1 <= 0.7; 0.8 <= R3/R1 <= 1.2; 1 <= L1/R1 <= 2; 0.5 <= L2/R1 <= 1; 1 <= L3/R1 <= 2
    default: R1 = 10
    roles: {length: L2, axis: L2, girth: R2, width: R2}
    let:
      half: 0, 0, 0, R1, 0, 0, R1, L1, 0, R2, L1, 0, R2, L1 + L2, 0, R3, L1 + L2, 0,
        R3, L1 + L2 + L3, 0, 0, L1 + L2 + L3, 0

  # Names for a straight cut that runs along X.
  way:
    on: end view
    parameters: {L: length, B1: top width, B2: floor width, H: depth}
    sizes:
      length, x: L
      width, size, top width, neck width: B1
      base width, floor width: B2
      depth, height, z: H
      2 extents: L, B1
      3 extents: L, B1, H
    default: B1 = 10
    roles: {length: L, run: L, width: "B1, B2", girth: "B1, B2", height: H}
    needs:
      B2 > B1: its floor ({B2}) must be wider than its mouth ({B1})

  dovetail:
    means: dovetail
    effect: cuts
    on: way
    published: L, B1, B2, H
    parameters: {A: angle}
    pure: A
    sizes: {angle: A}
    holds: B2 - B1 = 2*H/tan(A); A = atan(2*H/(B2 - B1))
    usually: A = 60
    rules: 0.15 <= B1/L <= 0.35; 0.4 <= H/B1 <= 0.6
    needs:
      A < 90: its flanks must lean outward, at less than 90 degrees
    let:
      face: -B1/2, 0, 0, B1/2, 0, 0, B2/2, H, 0, -B2/2, H, 0

  T slot:
    means: T-slot
    effect: cuts
    on: way
    is: t shaped
    published: L, B1, B2, H, H2
    parameters: {H2: head depth}
    sizes: {head width: B2, "head depth, head height": H2, neck depth: H - H2}
    rules: 0.15 <= B1/L <= 0.35; 1.6 <= B2/B1 <= 2; 1.2 <= H/B1 <= 1.8; 0.4 <= H2/H <= 0.6
    roles: {height: H2}
    needs:
      H2 < H: its head ({H2}) must be less deep than the whole ({H})
    let:
      face: -B1/2, 0, 0, B1/2, 0, 0, B1/2, H - H2, 0, B2/2, H - H2, 0, B2/2, H, 0, -B2/2, H, 0,
        -B2/2, H - H2, 0, -B1/2, H - H2, 0

  # A round hole at the origin, and a narrower slot that runs from it toward +X.
  keyhole:
    means: keyhole
    effect: cuts
    on: extruded
    parameters: {R: radius, B: width, L: length, Z: depth}
    sizes: {"diameter, size": 2*R, width: B, length: L, centres size: L - R - B/2}
    rules: 0.8 <= B/R <= 1.2; 3.5 <= L/R <= 4.5; 0.5 <= Z/R <= 1.5
    default: R = 4
    roles: {length: L, run: L, width: B, girth: "R, B", height: Z}
    needs:
      B < 2*R: its slot ({B}) must be narrower than its hole ({2*R})
      L > 2*R + B/2: it is too short ({L}) to have a slot
    let:
      joint: sqrt(R*R - B*B/4)
      outer: outline(joint, B/2, (R + joint)/(B/2), joint, -B/2, 0, L - R - B/2, -B/2, 1,
        L - R - B/2, B/2, 0)
      bounds: -R, -R, 0, L - R, R, Z
      long_axis: 0

  vent:
    means: row of slots
    effect: cuts
    on: extruded, plan
    is: rectangular
    parameters: {Z: depth, N: number of openings}
    counts: N
    sizes: {openings: N}
    rules: 0.5 <= Y/X <= 0.75; 0.1 <= Z/X <= 0.3; 4 <= N <= 6
    default: X = 30
    roles: {length: X, run: X, width: Y, height: Z}
    let:
      slot: Y/(2*N - 1)
      outer: rectangle(X, Y)
      solid: union(each(i, N, move(extrude(rectangle(X, slot), Z), 0, (2*i + 1 - N)*slot, 0)))
      long_axis: 0
      prism: 0

  # What an edge treatment adds to an inside corner that runs along X.
  fillet strip:
    means: fillet
    on: end view
    parameters: {R: radius, L: length}
    published: R, L
    sizes: {"radius, size, width, height, z, y": R, "length, x": L}
    rules: 0.05 <= R/L <= 0.15
    default: R = 2
    roles: {length: L, girth: R, width: R}
    let:
      sag: 1 - sqrt(2)
      face: -R/2, 0, 0, R/2, 0, sag, -R/2, R, 0
  chamfer strip:
    means: chamfer
    on: fillet strip
    parameters: {R: leg}
    sizes: {"leg length, leg size": R}
    default: R = 1
    let: {sag: 0}
  weld bead:
    means: fillet weld
    on: chamfer strip
    default: R = 5
    let: {sag: 0.15}
