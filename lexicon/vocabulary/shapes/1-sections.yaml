# Outlines in the XY plane. Each gives `outer`, its extents X and Y, and R, the radius of the largest
# circle inside it, on which the proportion rules for round things act.
shapes:
  section:
    either: I section, L section, T section, U section, cross section, star, sector, ellipse,
      semicircle, trapezoid, rhombus, parallelogram, polygon, triangle, boxy rectangle, circle

  circle:
    is: round, cylindrical, standing
    parameters: {R: radius}
    sizes:
      diameter, size, x, y, nominal diameter: 2*R
      width: Z if across given and no z named and no length and no sketch; 2*R
      thickness: 2*R if rodlike and length and no walled
      length: 2*R if width and height and no across given
      circumference: 2*pi*R
      inner diameter: 2*R if cut
      major diameter: 2*R
      2 extents: Z, 2*R if rodlike and longest first or sheetlike and no longest first; 2*R, Z
    note: "{2*R} in diameter and {Z} along its axis if 2 extents"
    let: {outer: circle(R), X: 2*R, Y: 2*R, round: 1}

  semicircle:
    when: semicircular
    is: semicircular, round
    parameters: {R: radius}
    sizes:
      diameter, size, x: 2*R
      width: 2*R
      y: R
      height: R if height across
    let:
      outer: outline(-R, 0, 0, R, 0, 1)
      inner: offset(outer, -T)
      clear: R/2
      X: 2*R
      Y: R
      y0: 0
      y1: R

  # Names for an outline that has a length and a width.
  plan:
    parameters: {X: length, Y: width}
    sizes:
      x, outer x: X
      y, outer y: Y
      length: Z if length along; X
      width: X if width first; Y
      height: Y if height across
      depth: Y if depth across
      major side: X
      minor side: Y
      2 extents: X, Y
      3 extents: X, Y, Z
    let: {R: Y/2, clear: "min(X, Y)/2"}

  ellipse:
    when: oval
    on: plan
    is: elliptical
    sizes:
      major diameter, major length, major size, major axis, x diameter: X
      minor diameter, minor length, minor width, minor size, minor axis, y diameter: Y
    rules: 0.5 <= Y/X <= 0.75
    let:
      outer: ellipse(X/2, Y/2)
      inner: ellipse(X/2 - T, Y/2 - T)

  # An outline given by its `corners`.
  cornered:
    let:
      C: 0
      loop: rounded(C, corners)
      outer: outline(loop)
      inner: outline(rounded(max(C - T, 0), inset(T, corners)))
      x0: left(loop)
      x1: right(loop)
      y0: low(loop)
      y1: high(loop)
    then: corner radius

  corner radius:
    when: corner * or round cornered
    is: round cornered
    parameters: {C: corner radius}
    zero: C
    sizes: {"corner radius, corner size": C}
    rules: 0.1 <= C/R <= 0.3
    needs:
      C <= room(corners): a corner radius of {C} does not fit; {room(corners)} is the most that does

  boxy rectangle: {when: boxy, either: rectangle}
  rectangle:
    on: plan, cornered
    is: rectangular, square, square ended, cubic
    sizes:
      side: X, Y
      size: X if square and no side and no sheetlike
      base size, flats size: X, Y
      outer size: X, Y if square
      inscribed diameter, inscribed size: X, Y
      diagonal, corners size, circumscribed diameter, circumscribed size: X*sqrt(2) if square; sqrt(X*X + Y*Y)
    holds: X = Y if square and no square end or square and no has E and no lies or
      square and lies and no 2 extents and no 3 extents; X = Z if cubic
    let:
      corners: -X/2, -Y/2, X/2, -Y/2, X/2, Y/2, -X/2, Y/2
      outer: if(C > 0, outline(loop), rectangle(X, Y))
      x0: -x1
      x1: X/2
      y0: -y1
      y1: Y/2
      box: if(C > 0, 0, prism)
    then: stadium

  stadium:
    when: stadium and no square ended
    is: round ended, round, elliptical
    sizes:
      centres size, centres length, straight length: X - Y
      diameter, end diameter: Y
      tip length: X
      size: Y
    needs:
      X >= Y if no 2 extents and no 3 extents and no y: its length ({X}) is less than its width ({Y}),
        so its round ends do not fit
    let: {C: "min(X, Y)/2"}

  polygon:
    when: sided or triangular and equilateral or
      triangular and side and no right and no isosceles and no measured triangle or
      triangular and no two named and no right and no isosceles and no measured triangle
    is: hexagonal, octagonal, pentagonal, heptagonal, nonagonal, decagonal, dodecagonal, polygonal,
      triangular, regular, equilateral
    parameters: {N: number of sides, F: size across flats}
    counts: N
    quiet: N
    on: cornered
    sizes:
      sides: N
      flats size, inscribed diameter, inscribed size: F
      apothem, inradius: F/2
      circumradius: reach
      side, base size, base length, base width: F*tan(180/N)
      leg length, leg size: F*tan(180/N) if triangular
      corners size, diameter, circumscribed diameter, circumscribed size: F/cos(180/N)
      size, width: F*tan(180/N) if triangular; F if no pentagonal and no heptagonal
      length: F*tan(180/N) if triangular and no rodlike and no side and no width
      height: Y if height across and no width or height across and triangular
      x: X
      y: Y
    holds: N = 3 if triangular; N = 5 if pentagonal; N = 6 if hexagonal; N = 7 if heptagonal;
      N = 8 if octagonal; N = 9 if nonagonal; N = 10 if decagonal; N = 12 if dodecagonal
    usually: N = 6 if flats size or corners size
    standard:
      ISO 4032: F = flats if cut; Z = nut_height if cut and no through
    rules: 5 <= N <= 7
    needs:
      3 <= N <= 1000: it must have from 3 to 1000 sides, not {N}
      N = 2*floor(N/2) if flats size or corners size or sides and size or sides and width:
        with {N} sides, no flat or corner has another opposite it
    note: "{2*reach} across its corners if diameter"
    let:
      R: F/2
      reach: R/cos(180/N)
      corners: each(i, N, polar(reach, 180*(2*i + 1)/N - 90))
      X: 2*reach*cos(abs(180*(2*floor(N/4) + 1)/N - 90))
      Y: if(N = 2*floor(N/2), F, R + reach)
    then: no flats
  no flats:
    when: triangular or pentagonal or heptagonal or sides and no flats size and no size and no width
    parameters: {F: inscribed diameter}

  # A base toward the front, and a point or a shorter side behind it.
  based:
    on: plan, cornered
    parameters: {X: base length, Y: height}
    sizes:
      base size, base length, base width: X
      width: Y if length and no length along and no lies or base * and no lies; X
    rules: 0.5 <= Y/X <= 1

  triangle:
    when: triangular
    on: based
    is: triangular, isosceles, right
    holds: X = Y if right and isosceles
    sizes:
      3 extents: none if sketch
      side, leg length, leg size, size: X, Y if right
      1st leg, 1st size, 1st length: X if right
      2nd leg, 2nd size, 2nd length: Y if right
    note: isosceles, with its base toward the front if no right and no isosceles and no apexed and
      no measured triangle
    let:
      corners: -X/2, -Y/2, X/2, -Y/2, if(is(right), -X/2, 0), Y/2
      clear: X*Y/(X + if(is(right), Y + sqrt(X*X + Y*Y), sqrt(X*X + 4*Y*Y)))
    then: hypotenuse, equal legs, three sides, triangle angle

  equal legs:
    when: no right and no 1st side and leg * or no right and side
    parameters: {S: leg length}
    quiet: S
    sizes: {"side, leg length, leg size": S}
    holds: S = sqrt(Y*Y + X*X/4); Y = sqrt(max(S*S - X*X/4, 0)); X = 2*sqrt(max(S*S - Y*Y, 0))
    needs:
      X < 2*S: two sides of {S} can't span a base of {X}

  # The first side is its base, and the others follow counter-clockwise.
  three sides:
    when: 1st side
    parameters: {S2: second side, S3: third side}
    sizes: {1st side: X, 2nd side: S2, 3rd side: S3, height: Z if no sketch}
    holds: Y = sqrt(max(S3*S3 - apex*apex, 0.000001))
    needs:
      2*max(X, S2, S3) < X + S2 + S3: no triangle has sides of {X}, {S2} and {S3}
      abs(X*X + S2*S2 + S3*S3 - 2*longest*longest) < longest*longest/200 if right:
        sides of {X}, {S2} and {S3} make no right angle
      abs((X - S2)*(X - S3)*(S2 - S3)) = 0 if isosceles: no two of its sides are equal
    let:
      longest: max(X, S2, S3)
      apex: (X*X + S3*S3 - S2*S2)/(2*X)
      corners: -X/2, -Y/2, X/2, -Y/2, apex - X/2, Y/2
      clear: X*Y/(X + S2 + S3)

  # With its base and its height given, an angle is only checked.
  triangle angle: {when: base angle or apex angle and no apexed or angle and right, either: "checked angle, base angle"}
  checked angle:
    when: based and height
    sizes: {"base angle, angle": atan(Y/run), apex angle: (90 - atan(Y/run))*X/run}
    let: {run: "if(is(right), X, X/2)"}
  base angle:
    parameters: {AB: base angle}
    pure: AB
    sizes: {"base angle, angle": AB, apex angle: 90 - AB if right; 180 - 2*AB}
    holds: Y = X*tan(AB) if right; 2*Y = X*tan(AB) if no right; Y = S*sin(AB) if leg * and no right;
      Y = HY*sin(AB) if hypotenuse
    needs:
      AB < 90: its base angle must be less than 90 degrees

  hypotenuse:
    when: hypotenuse and right
    parameters: {HY: hypotenuse}
    sizes: {hypotenuse: HY}
    holds: HY = X*sqrt(2) if isosceles; HY = sqrt(X*X + Y*Y); Y = sqrt(max(HY*HY - X*X, 0));
      X = sqrt(max(HY*HY - Y*Y, 0))
    rules: 0.7 <= X/HY <= 0.9

  trapezoid:
    when: trapezoidal
    on: based
    is: trapezoidal, isosceles, right
    parameters: {U: top length}
    zero: U
    sizes:
      top size, top length, top width, minor side: U
      3 extents: none
    rules: 0.4 <= U/X <= 0.8
    let:
      back: if(is(right), -X/2, -U/2)
      corners: -X/2, -Y/2, X/2, -Y/2, back + U, Y/2, back, Y/2
      clear: min(X, Y, U)/2
    then: trapezoid angle
  trapezoid angle: {when: base angle or angle, either: "checked slope, base slope"}
  checked slope:
    when: based and height and top *
    sizes: {"base angle, angle": "atan(Y*if(is(right), 1, 2)/(X - U))"}
  base slope:
    parameters: {AB: base angle}
    pure: AB
    sizes: {"base angle, angle": AB}
    holds: (X - U)*sin(AB) = Y*cos(AB) if right; (X - U)*sin(AB) = 2*Y*cos(AB) if no right

  # Its diagonals lie along X and Y.
  rhombus:
    when: rhombic
    on: plan, cornered
    is: rhombic
    sizes: {"major diagonal, x diagonal": X, "minor diagonal, y diagonal": Y}
    rules: 0.5 <= Y/X <= 0.75
    let:
      corners: 0, -Y/2, X/2, 0, 0, Y/2, -X/2, 0
      clear: X*Y/(2*sqrt(X*X + Y*Y))
    then: rhombus side

  # The angle is that of its left and right corners.
  rhombus side:
    when: side
    parameters: {S: side, AB: angle}
    pure: AB
    sizes: {side: S, angle: AB}
    holds: X = 2*S*cos(AB/2); Y = 2*S*sin(AB/2); AB = 2*acos(X/(2*S)); AB = 2*atan(Y/X)
    rules: 55 <= AB <= 65

  parallelogram:
    when: skewed
    on: based
    parameters: {AB: angle}
    pure: AB
    rules: 55 <= AB <= 65
    needs:
      AB < 180: its angle must be less than 180 degrees
    let:
      shift: Y*cos(AB)/sin(AB)
      corners: -(X + shift)/2, -Y/2, (X - shift)/2, -Y/2, (X + shift)/2, Y/2, (shift - X)/2, Y/2
      clear: min(Y, X*sin(AB))/2
    then: sloping side
  sloping side:
    when: side or 2nd leg
    parameters: {S: side}
    sizes: {"side, 2nd leg": S, 1st leg: X, angle: AB}
    holds: Y = S*sin(AB)

  # One point is toward the back.
  star:
    when: star shaped
    on: cornered
    is: star shaped, regular
    parameters: {N: number of points, R: outer radius, RV: inner radius}
    counts: N
    sizes: {"points, sides": N, "diameter, size, width": 2*R}
    rules: 4 <= N <= 6; 0.3 <= RV/R <= 0.5
    needs:
      3 <= N <= 500: it must have from 3 to 500 points, not {N}
      RV < R: its inner radius ({RV}) must be less than its outer radius ({R})
    let:
      corners: each(i, N, polar(R, 90 + 360*i/N), polar(RV, 90 + 180*(2*i + 1)/N))
      X: 2*R
      Y: 2*R
      clear: RV*sin(180/N)/2

  # Its centre is the origin, and it runs counter-clockwise from +X.
  sector:
    when: sectorial
    parameters: {R: radius, AB: angle}
    pure: AB
    sizes: {diameter: 2*R}
    usually: AB = 90 if quarter
    rules: 45 <= AB <= 75
    needs:
      AB < 360: its angle must be less than 360 degrees
    let:
      loop: 0, 0, 0, R, 0, tan(AB/4), polar(R, AB), 0
      outer: outline(loop)
      inner: offset(outer, -T)
      clear: R*sin(min(AB, 180)/2)/(1 + sin(min(AB, 180)/2))
      X: 2*R
      Y: 2*R
      x0: left(loop)
      x1: right(loop)
      y0: low(loop)
      y1: high(loop)

  # Rolled sections: the flanges run along X and the web along Y.
  rolled:
    on: plan, cornered
    parameters: {TW: web thickness, TF: flange thickness}
    sizes:
      web thickness, web width, web size, stem width, stem thickness: TW
      flange thickness, flange size: TF
      flange width, flange length: X
      wall thickness, wall size, leg thickness, arm thickness: TW, TF
      leg width, arm width: TW, TF if no lies
      leg length, leg size, arm length, side, size: X, Y
      1st leg, 1st size, 1st length: X
      2nd leg, 2nd size, 2nd length: Y
      length: Z if 1st * or leg size or leg length
      thickness: TW, TF if lies or height and no height across or 3 extents or length and 1st * or
        length and leg size or length and leg length
    usually: TF = TW
    rules: 0.08 <= TW/X <= 0.12 if rodlike and no walled;
      0.2 <= TW/X <= 0.3 if no rodlike or walled; 0.75 <= Y/X <= 1.25;
      0.2 <= C/TW <= 0.4
    roles: {wall: "TW, TF", girth: "TW, TF", thickness: "TW, TF if rodlike"}
    needs:
      webs*TW < X: its web ({TW}) is too thick for its width ({X})
      flanges*TF < Y: its flange ({TF}) is too thick for its height ({Y})
    let: {webs: 1, flanges: 1, a: X/2, b: Y/2, clear: "min(TW, TF)/2"}

  L section:
    when: l shaped
    on: rolled
    is: l shaped
    let:
      corners: -a, -b, a, -b, a, TF - b, TW - a, TF - b, TW - a, b, -a, b

  T section:
    when: t shaped
    on: rolled
    is: t shaped
    let:
      corners: -TW/2, -b, TW/2, -b, TW/2, b - TF, a, b - TF, a, b, -a, b, -a, b - TF, -TW/2, b - TF

  U section:
    when: u shaped
    on: rolled
    is: u shaped
    parameters: {TW: flange thickness, TF: web thickness}
    sizes:
      web thickness, base thickness: TF
      flange thickness, flange size: TW
      flange width, flange length: Y
    let:
      webs: 2
      corners: -a, -b, a, -b, a, b, a - TW, b, a - TW, TF - b, TW - a, TF - b, TW - a, b, -a, b

  cross section:
    when: cross shaped
    on: rolled
    is: cross shaped
    usually: X = Y; Y = X
    let:
      w: TW/2
      f: TF/2
      corners: -w, -b, w, -b, w, -f, a, -f, a, f, w, f, w, b, -w, b, -w, f, -a, f, -a, -f, -w, -f

  I section:
    when: i shaped
    on: rolled
    is: i shaped
    rules: 1.25 <= Y/X <= 1.75
    let:
      flanges: 2
      corners: -a, -b, a, -b, a, TF - b, TW/2, TF - b, TW/2, b - TF, a, b - TF, a, b, -a, b,
        -a, b - TF, -TW/2, b - TF, -TW/2, TF - b, -a, TF - b
