# Sides that are not parallel. A recipe rises, so a cut's `top` here is its floor.
shapes:
  taper:
    when: tapering
    either: boxy slope, cone

  # Any section, shrunk evenly toward its top.
  cone:
    is: conical, truncated, tapered
    parameters: {RT: top radius}
    zero: RT
    sizes:
      top diameter, top size, top width: 2*R if cut; 2*RT*cornerwise
      base diameter, base size, base width, floor diameter: 2*RT if cut
      tip diameter, end diameter, minor diameter: 2*RT*cornerwise
      major diameter: 2*R if no oval
      top side: 2*RT*tan(180/N) if sided or triangular
    usually: RT = 0 if apexed and no truncated; RT = R if tapered and no conical
    rules: 0.4 <= RT/R <= 0.6
    roles: {tip: RT, girth: RT, width: RT}
    let:
      AR: RT/R
      cornerwise: if(is(sided and top diameter), 1/cos(180/N), 1)
      grow: max(1, RT/R)
      whole: if(round, lathe(0, 0, 0, R, 0, 0, RT, Z, 0, 0, Z, 0),
        loft(outer, move(if(RT > 0, scale(outer, RT/R, RT/R, 1), apex()), 0, 0, Z)))
      body: whole
      round: is(revolved)
      prism: 0
      box: 0
    then: cone names, cone angle, slant height
  cone names: {either: "floor radius, base radius, top half width"}
  floor radius: {when: cut, parameters: {RT: floor radius}}
  base radius:
    when: revolved
    parameters: {R: base radius}
  top half width:
    parameters: {RT: half width at the top}
    sizes:
      top diameter, top size, top width, tip diameter, end diameter, minor diameter: none if no sided

  angled side:
    parameters: {AN: draft angle}
    pure: AN
    sizes:
      draft angle, draft size, taper angle, half angle: AN
      apex angle, included angle, angle: 2*AN
    needs:
      AN < 90: its sides can't lean by {AN} degrees
    note: leaning by {AN} degrees on each side if taper angle or angle

  cone angle:
    when: sloped and no slant * or angle and no skewed and no sectorial
    on: angled side
    holds: R - RT = Z*tan(AN)
    then: true draft

  # Shrinking the top would not lean every side of these outlines by the same angle.
  true draft:
    when: draft * and no walled and no furrow and uneven
    let: {whole: "extrude(outer, Z, AN)"}

  slant height:
    when: slant * and no two way and no sided
    parameters: {S: slant height}
    sizes: {"slant height, slant length": S}
    holds: S = sqrt(Z*Z + (R - RT)*(R - RT)); Z = sqrt(max(S*S - (R - RT)*(R - RT), 0));
      R - RT = sqrt(max(S*S - Z*Z, 0)) if z named or length
    rules: 0.3 <= R/S <= 0.5

  tapered walls:
    when: tapering and walled
    either: boxy sloping walls, straight bore, cone walls

  straight bore:
    when: inner diameter and no tubular and no hollow and no vessel
    needs:
      RI < RT: its inner diameter ({2*RI}) must be less than its top ({2*RT})
    let: {solid: "subtract(whole, cavity)"}

  cone walls:
    sizes:
      wall thickness, wall size: T/lean if revolved
      mouth diameter: 2*RT - 2*R + 2*RI if revolved
    let:
      lean: sqrt(1 + (R - RT)*(R - RT)/(Z*Z))
      spare: RT - T
      tip: Z*(R - T)/(R - RT)
      shrink: spare/(R - T)
      cavity: if(round, lathe(0, 0, 0, RI, 0, 0, if(spare > 0, (spare, Z, 0, 0, Z, 0), (0, tip, 0))),
        loft(inner, if(spare > 0, move(scale(inner, shrink, shrink, 1), 0, 0, Z),
        move(apex(), 0, 0, tip))))
      solid: subtract(whole, cavity)
      bore: 0

  # A rectangle, whose two sizes at the top are free of each other.
  boxy slope: {when: boxy and no shaped, either: slope}
  slope:
    when: tapering or v shaped or cut and parameters
    is: truncated, tapered, v shaped
    parameters: {XT: top length, YT: top width}
    zero: XT, YT
    sizes:
      top length: X if cut; XT
      top width: Y if cut; XT if width first or lies; YT
      top depth: YT if no cut
      top side, top size: X, Y if cut; XT, YT
      base length, floor length: XT if cut
      base width, floor width: YT if cut
      base side, base size: XT, YT if cut
    holds: XT = YT if square and no square end and no v shaped
    usually: YT = 0 if apexed and no truncated and no top given or v shaped and no top given;
      XT = X if v shaped or furrow or slotlike or parallel; YT = Y if parallel;
      XT = 0 if apexed and no truncated and no top given and no parameters;
      XT = YT*X/Y; YT = XT*Y/X if top length and no furrow and no slotlike
    rules: 0.4 <= YT/Y <= 0.6; 0.4 <= XT/X <= 0.6
    roles: {tip: "YT if cut and no square; XT, YT", width: YT, girth: YT, length: XT,
      run: XT if cut or rodlike or sheetlike}
    let:
      B2: YT
      AR: YT/Y
      ridge: move(extrude(yz(polygon(-Y/2, 0, Y/2, 0, YT/2, Z, -YT/2, Z)), 2*x1), -x1, 0, 0)
      gable: move(extrude(xz(polygon(-X/2, 0, X/2, 0, XT/2, Z, -XT/2, Z)), 2*y1), 0, y1, 0)
      lofted: loft(outer, move(if(XT > 0, if(C > 0, scale(outer, XT/X, YT/Y, 1), rectangle(XT, YT)),
        apex()), 0, 0, Z))
      whole: if(abs(XT - X) + abs(YT - Y) = 0, extrude(outer, Z), if(XT + YT = 0, lofted,
        if(abs(XT - X) + C = 0, ridge, if(abs(YT - Y) + C = 0, gable,
        if(XT*YT > 0, lofted, intersect(ridge, gable, extrude(outer, Z)))))))
      body: whole
      x1: max(X, XT)/2
      y1: max(Y, YT)/2
      prism: if(abs(XT - X) + abs(YT - Y) > 0, 0, 1)
    then: floor names, slope angle, face slant
  floor names: {when: cut, parameters: {XT: floor length, YT: floor width}}

  # Up the middle of the front face.
  face slant:
    when: slant *
    parameters: {S: slant height}
    sizes: {"slant height, slant length": S}
    holds: S = sqrt(Z*Z + (Y - YT)*(Y - YT)/4); Z = sqrt(max(S*S - (Y - YT)*(Y - YT)/4, 0))
    rules: 0.6 <= Y/S <= 1

  slope angle:
    when: sloped and no slant * or angle
    on: angled side
    holds: Y - YT = 2*Z*tan(AN); X - XT = 2*Z*tan(AN) if no v shaped and no furrow
    usually: XT = X if furrow or v shaped
    then: true draft

  boxy sloping walls: {when: boxy and no shaped, either: sloping walls}
  sloping walls:
    when: tapering and walled and no narrowing and no inner diameter
    needs:
      2*across < Y: its sloping walls leave no inside
      2*along < X: its sloping walls leave no inside
    let:
      across: T*sqrt(1 + (Y - YT)*(Y - YT)/(4*Z*Z))
      along: T2*sqrt(1 + (X - XT)*(X - XT)/(4*Z*Z))
      inside: if(C > 0, scale(outer, 1 - 2*along/X, 1 - 2*across/Y, 1),
        rectangle(X - 2*along, Y - 2*across))
      above: if(C > 0, scale(outer, (XT - 2*along)/X, (YT - 2*across)/Y, 1),
        rectangle(XT - 2*along, YT - 2*across))
      cavity: loft(inside, if(min(XT - 2*along, YT - 2*across) > 0, move(above, 0, 0, Z),
        move(apex(), 0, 0, Z*min(1 - 2*along/X, 1 - 2*across/Y))))
      solid: subtract(whole, cavity)

  block taper:
    either: sheet ends, narrowing, slope

  # Group E's own taper: B1 wide at the left end and B2 at the right.
  narrowing:
    when: narrowing
    is: tapered
    parameters: {Y2: end width}
    zero: Y2
    sizes: {"end width, tip width": Y2}
    usually: Y2 = Y
    roles: {tip: Y2, width: Y2, girth: Y2}
    let:
      B2: if(is(sheetlike), X, Y2)
      corners: -X/2, -Y/2, X/2, -Y2/2, X/2, Y2/2, -X/2, Y/2
      outer: if(abs(Y2 - Y) + C = 0, rectangle(X, Y), outline(loop))
      x0: left(loop)
      x1: right(loop)
      y1: high(loop)
      box: if(abs(Y2 - Y) + C > 0, 0, 1)

  sheet ends:
    when: parameters and sheetlike and no has G and no on edge
    parameters: {X2: length at the back}
    zero: X2
    usually: X2 = X
    let:
      B2: X2
      corners: -X/2, -Y/2, X/2, -Y/2, X2/2, Y/2, -X2/2, Y/2
      outer: outline(loop)
      x1: max(X, X2)/2
      box: if(X2 = X, 1, 0)
