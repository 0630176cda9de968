# What a round hole may have at its mouth and its floor, and screw threads.
shapes:
  hole mouth:
    when: cut and revolved and no walled and no tapering and no bisected and no quadrantal
    either: drilled

  drilled:
    is: clearance
    sizes: {1 extents: Z if standard}
    standard: {ISO 273: 2*R = clearance if clearing}
    needs:
      0.7*nominal <= 2*R <= 1.5*nominal if standard: a diameter of {2*R} does not suit M{nominal}
      2*Z > nominal if 1 extents: "{Z} is too short for a depth; say \"pitch {Z}\" for a fine thread"
    let:
      mouth: R, 0, 0
      widest: R
      point: 0
      sunk: 0
      solid: if(widest - R + point > 0, lathe(0, 0, 0, mouth, R, Z, 0, 0, Z + point, 0), body)
      profile: circle(widest)
      bounds: -widest, -widest, 0, widest, widest, Z + point
      prism: if(widest - R + point > 0, 0, 1)
    then: counterbored, countersunk, drill point

  counterbored:
    when: counterbored
    is: counterbored
    parameters: {RC: counterbore radius, ZC: counterbore depth}
    sizes:
      counterbore diameter, counterbore size, counterbore width, head diameter, head size: 2*RC
      counterbore depth, counterbore height, counterbore length, head depth, head height: ZC
    standard:
      ISO 4762: 2*RC = counterbore; ZC = nominal
    rules: 1.5 <= RC/R <= 2; 1 <= ZC/R <= 2
    roles: {girth: RC, width: RC}
    needs:
      RC > R: its counterbore ({2*RC}) must be wider than the hole ({2*R})
      ZC < Z: its counterbore ({ZC}) must be less deep than the hole ({Z})
    let:
      mouth: RC, 0, 0, RC, ZC, 0, R, ZC, 0
      widest: RC
      sunk: ZC

  countersunk:
    when: countersunk
    is: countersunk
    parameters: {RS: countersink radius, ZS: countersink depth, AS: countersink angle}
    pure: AS
    sizes:
      countersink diameter, countersink size, countersink width, head diameter, head size: 2*RS
      countersink depth, countersink height: ZS
      countersink angle, included angle, angle: AS
    holds: RS - R = ZS*tan(AS/2); AS = 2*atan((RS - R)/ZS)
    standard: {ISO 15065: 2*RS = countersink if no countersink depth}
    usually: AS = 90
    rules: 1.75 <= RS/R <= 2.25
    roles: {girth: RS, width: RS}
    needs:
      RS > R: its countersink ({2*RS}) must be wider than the hole ({2*R})
      AS < 180: its countersink's angle must be less than 180 degrees
      ZS + sunk <= Z: its countersink ({ZS} deep) does not fit in a depth of {Z}
      RS <= RC if counterbored: its countersink ({2*RS}) is wider than its counterbore ({2*RC})
    let:
      mouth: if(sunk > 0, (RC, 0, 0, RC, ZC, 0)), RS, sunk, 0, R, sunk + ZS, 0
      widest: max(RS, widest)

  # The depth is to the shoulder, as drawings give it.
  drill point:
    when: point angle or tip angle or cone bottomed
    is: cone bottomed
    parameters: {AP: point angle}
    pure: AP
    sizes: {"point angle, tip angle": AP}
    usually: AP = 118
    needs:
      AP < 180: its point's angle must be less than 180 degrees
    let: {point: R/tan(AP/2)}

  counterbore:
    means: counterbore
    effect: cuts
    when: revolved
    on: stock
    parameters: {R: inner radius, Z: length}
    published: R1, R2, L1, L2
    sizes:
      diameter, size, top diameter, major diameter: 2*RC
      inner diameter, minor diameter: 2*R
      depth: ZC
    let: {R1: RC, R2: R, L1: ZC, L2: Z - ZC}

  countersink:
    means: countersink
    effect: cuts
    when: revolved
    on: stock
    parameters: {R: inner radius, Z: length}
    published: R1, R2, L1, L2
    sizes:
      diameter, size, top diameter, major diameter: 2*RS
      inner diameter, minor diameter: 2*R
      depth: ZS
    let: {R1: RS, R2: R, L1: ZS, L2: Z - ZS}

  # A thread is recorded on a plain cylinder: a rod at its crests, a hole as drilled for tapping.
  thread:
    when: screwed and revolved and no tapering and no walled or screwed and revolved and no tapering
      and no cut or screwed and has fastener
    either: pitched thread, plain thread
  thread length:
    when: thread length
    parameters: {LT: thread length}
    sizes: {thread length: LT}
    needs:
      LT <= Z: its thread ({LT}) is longer than it is ({Z})
      LT = Z if modelled: a modelled thread has to run its whole length
  plain thread:
    is: threaded, tapped, left handed, right handed
    properties:
      thread: M{2*R} LH if left handed; M{2*R}
    then: thread length

  pitched thread:
    when: standard or pitch or modelled or turns
    is: threaded, tapped, left handed, right handed
    parameters: {P: pitch}
    sizes:
      pitch, thread pitch: P
      turns: Z/P
      1 extents: Z if standard
    standard:
      ISO 261: P = pitch; 2*R = nominal - P if cut; 2*R = nominal if no cut
    rules: 0.25 <= P/R <= 0.35
    needs:
      2*R = nominal if standard and no cut: M{nominal} is not {2*R} in diameter
      P < R: a pitch of {P} is too coarse for a diameter of {2*R}
    note: tapped, and not a clearance hole if standard and cut and no threaded and no tapped and no
      modelled
    properties:
      thread: M{major}x{P} LH if left handed; M{major}x{P} if pitch or no standard; M{major}
    let:
      major: if(is(standard), nominal, 2*R)
    then: thread length, modelled thread

  # A rod of length Z with a 60 degree thread between the radii `root` and `crest`. A cut is
  # mirrored later, so it is wound the other way.
  ridge:
    let:
      hand: if(is(left handed), -1, 1)*if(is(cut), -1, 1)
      top: P/8
      foot: top + 2*(crest - root)*tan(30)
      rod: thread(Z, hand*P, root, -foot/2, crest, -top/2, crest, top/2, root, foot/2)

  modelled thread:
    when: modelled
    is: modelled
    on: ridge
    needs:
      Z <= 200*P: it would have more than 200 turns of modelled thread
      P <= Z: it is shorter ({Z}) than one turn of its thread ({P})
      RI < root if walled: its thread breaks through to its bore
    let:
      root: if(is(cut), R, R - 5/8*sqrt(3)/2*P)
      crest: if(is(cut), R + P/2, R)
      seat: lathe(0, 0, 0, mouth, if(is(countersunk), (0, sunk + ZS, 0), (0, sunk, 0)))
      cone: lathe(0, Z, 0, 0.98*R, Z, 0, 0, Z + point, 0)
      solid: if(is(cut), union(rod, if(widest > R, seat), if(point > 0, cone)),
        subtract(rod, if(is(walled), cavity)))
      reach: max(crest, if(is(cut), widest, 0))
      bounds: -reach, -reach, 0, reach, reach, Z + if(is(cut), point, 0)
      prism: 0
      round: 0

  # With its published parameters a thread has a form of its own: T wide at the foot, T2 at the top.
  formed thread:
    on: ridge
    is: threaded, tapped, modelled, left handed, right handed, round
    parameters: {R1: core radius, L: length, T: thread width, T2: crest width, H: thread height,
      N: number of turns}
    published: R1, L, T, T2, H, N
    zero: T2
    pure: N
    sizes: {"z, length, depth": L, diameter: 2*R1, turns: N}
    rules: 0.1 <= R1/L <= 0.3; 0.2 <= T/R1 <= 0.3; 0.1 <= T2/T <= 0.2; 0.6 <= H/T <= 0.8;
      0.7 <= N*T/L <= 0.9
    default: R1 = 5
    needs:
      N*T < L: "{N} turns, each {T} wide, do not fit in a length of {L}"
      T2 <= T: its crest ({T2}) is wider than its foot ({T})
      N <= 200: it would have more than 200 turns of modelled thread
    properties: {thread: "{2*crest}x{P}"}
    let:
      P: L/N
      root: R1
      crest: R1 + H
      top: T2
      foot: T
      Z: L
      solid: rod
      profile: circle(crest)
      bounds: -crest, -crest, 0, crest, crest, L
  T:
    means: threaded hole
    effect: cuts
    either: thread by parameters, stock
  U:
    means: screw
    either: thread by parameters, stock
  thread by parameters: {when: parameters and no 2 parameters, either: formed thread}
