# Feature words. The list, with its groups, forms and synonyms, is from A. R. Gandhi's dissertation
# (Virginia Tech, 1989). docs/vocabulary.md describes the keys.
features:
  abutment:
    means: A massive block that takes the thrust at the end of an arch or beam.
    groups: E
    forms: angularity-solid, flatness
    like: block
  aiguille:
    means: A slender pointed drill for boring stone.
    groups: A
    forms: rotundity, circularity-complex
    synonyms: drill
    like: needle
    rules: 0.015 <= R/L <= 0.04
    default: R = 2; L = 80
  angle:
    means: A strip bent into two legs.
    groups: H
    forms: angularity-solid
    synonyms: bend, bracket, corner, elbow
    rules: 10 <= A <= 170; 1 <= R/T <= 2
    default: L = 40
  annular-hole:
    means: A ring-shaped cut that leaves a core standing.
    groups: C
    forms: rotundity, opening
    effect: cuts
    rules: 0.5 <= R1/R2 <= 0.9; 1 <= R2/L <= 3
    default: R2 = 10
  aperture:
    means: An opening that lets light or air through.
    groups: B
    forms: rotundity, opening
    synonyms: inlet, opening, orifice, perforation, puncture
    like: hole
  apex:
    means: The pointed top of something.
    groups: K
    forms: rotundity, sharpness
    synonyms: peak, vertex
    rules: AR = 0; 0.5 <= R/H <= 1
    default: R = 10
  apron:
    means: A broad flat plate that covers or guards a front.
    groups: E
    forms: angularity-solid, flatness
    like: plate
  arbor:
    means: A shaft that carries a cutter or a workpiece.
    spellings: arbour
    groups: A
    forms: rotundity, circularity-simple, convexity
    synonyms: axle, mandrel, shaft, spindle
    like: shaft
  arbor-hole:
    means: The central hole by which a wheel fits on its arbor.
    groups: B
    forms: rotundity, opening
    like: hole
    default: R = 6
  arc:
    means: A thin strip curved through half a circle.
    groups: D
    forms: curvature
    rules: 0.85 <= R1/R2 < 1; 2 <= R2/L <= 6
    default: R2 = 20
  arch:
    means: A half ring that spans an opening.
    groups: D
    forms: curvature, convexity
    rules: 0.75 <= R1/R2 < 1; 1 <= R2/L <= 2
    default: R2 = 20
  arm:
    means: A long member that reaches out from a body.
    groups: H
    forms: curvature
    shape: H if parameters or angle or bend *, E, A if shaped
    is: reaching
    rules:
      block: 0.1 <= B1/L <= 0.3; 0.05 <= H/L <= 0.15
    default: L = 60
  arris:
    means: The sharp outside edge where two faces meet.
    groups: H
    forms: curvature
    like: bracket
  astragal:
    means: A small half-round moulding.
    groups: J
    forms: rotundity, convexity
    shape: J if parameters, bead
    rules:
      bead: 0.1 <= B/L <= 0.2
    default:
      bead: L = 40
  axle:
    means: A rod on which wheels turn.
    groups: A
    forms: rotundity, circularity-simple
    synonyms: arbor, mandrel, shaft, spindle
    like: shaft
  baffle-plate:
    means: A plate set in a flow to slow or turn it.
    spellings: baffle
    groups: C, E
    forms: rotundity, angularity-solid, flatness, closure
    like: plate
    shape: C if 3 parameters, E, A if shaped
  ball:
    means: A solid that is round in every direction.
    groups: I
    forms: rotundity, circularity-simple
    synonyms: globe, sphere
    default: R = 10
  band:
    means: A long, thin, flat strip.
    groups: E
    forms: circularity-simple, flatness
    synonyms: belt, ribbon, strip
    like: strip
    shape: C if circular, E
  bar:
    means: A long straight piece with one section throughout.
    groups: A, E
    forms: rotundity, angularity-solid, circularity-simple, flatness
    synonyms: core, rod
    is: stock
    rules:
      A: 0.1 <= R/L <= 0.5
      block: B2/B1 = 1; 0.2 <= B1/L < 1; 0.2 <= H/L < 1
      E: 0.1 <= R/L <= 0.5
    default: L = 100; R = 12
  barrel:
    means: A long, stout tube.
    groups: C
    forms: rotundity, circularity-simple
    like: tube
    rules: 0.8 <= R1/R2 < 1; 0.25 <= R2/L <= 0.5
    default: R2 = 20
  base:
    means: The part on which the rest stands.
    spellings: base plate, baseplate
    groups: E
    forms: rotundity, angularity-solid, flatness
    synonyms: bed, bedding
    shape: E, A if shaped
    is: sheetlike
    rules: 5 <= B1/L <= 15; 4 <= H/L <= 10; 2.5 <= R/L <= 7.5 if shaped
    default: B1 = 100; H = 70; L = 10
  basket:
    means: An open container that widens toward its rim.
    groups: C
    forms: rotundity, circularity-simple
    like: bucket
    rules: 0.85 <= R1/R2 < 1; 0.6 <= R2/L <= 1; 1.2 <= RT/R <= 1.5
  bead:
    means: A small ball.
    groups: I
    forms: rotundity, circularity-simple, convexity
    default: R = 3
  beam:
    means: A long member that carries a load across a span.
    groups: A, E
    forms: rotundity, angularity-solid, circularity-simple, flatness
    shape: E, A if shaped
    is: stock
    rules: 0.05 <= B1/L <= 0.15; 0.1 <= H/L <= 0.2; 0.025 <= R/L <= 0.075 if shaped or lies
    default: L = 200
  bed:
    means: The flat foundation of a machine.
    groups: E
    forms: angularity-solid, flatness
    synonyms: base, bedding
    like: base
  bedding:
    means: A flat layer on which something is laid.
    groups: E
    forms: angularity-solid, flatness
    synonyms: base, bed
    like: base
  belt:
    means: A flat band that runs over pulleys.
    groups: E
    forms: circularity-simple, flatness
    synonyms: band, ribbon, strip
    like: band
  bench:
    means: A flat working surface or ledge.
    groups: E
    forms: angularity-solid, flatness
    like: slab
  bend:
    means: A strip or pipe that turns through an angle.
    groups: H
    forms: angularity-solid, curvature
    synonyms: angle, bracket, corner, elbow
    like: angle
    shape: pipe elbow if round given and no bend * and no length or round or wall * or
      outer diameter and inner diameter or diameter and bend * and no length, H
  bevel:
    means: A shallow cone with its tip cut off.
    groups: V
    forms: rotundity, circularity-simple
    is: frustum
    rules: 0.5 <= R2/R1 <= 0.75; 2 <= R1/L <= 5
    default: R1 = 20
  billet:
    means: A short length of bar, ready for forging or machining.
    groups: E
    forms: angularity-solid, flatness
    is: stock
    rules: 0.3 <= B1/L <= 0.5; 0.3 <= H/L <= 0.5
    default: L = 80
  block:
    means: A solid with six flat, rectangular faces.
    groups: E
    forms: angularity-solid, flatness
    shape: E, A if shaped
    rules: 0.5 <= B1/L <= 0.75; 0.25 <= H/L <= 0.5
    default: L = 60; B1 = 40; H = 20
  bolt:
    means: A headed, threaded fastener that takes a nut.
    forms: rotundity, circularity-complex
    synonyms: hex-bolt, screw
    shape: fastener
    is: rodlike, threaded, hexagonal
    rules: 0.05 <= R1/L <= 0.15
    default: R1 = 4
  bore:
    means: A machined round hole.
    groups: B
    forms: rotundity, circularity-simple, opening, perforator
    like: hole
    default: R = 5
  boss:
    means: A short raised pad, most often round.
    groups: A, E
    forms: rotundity, angularity-solid, circularity-simple, convexity
    shape: A, padded
    is: towering
    rules:
      A: 0.5 <= R/L <= 5
      block: B2/B1 = 1; 1 < B1/L <= 10; 1 < H/L <= 10
      E: 0.5 <= R/L <= 5
    default:
      A: R = 10; L = 8
      E: X = 20; Y = 20; L = 8
  bow:
    means: A slender strip bent into a curve.
    groups: D
    forms: curvature
    like: arc
  box:
    means: A rectangular solid, which is hollow if it is given walls.
    groups: G
    forms: flatness
    synonyms: case, casing, frame
    rules: 0.5 <= B/L <= 1; 0.5 <= H/L <= 1; 0.01 <= T/L <= 0.1
    default: L = 60; B = 40; H = 30
  brace:
    means: A bent strip that stiffens a corner.
    groups: H
    forms: curvature
    like: angle
    rules: 0.15 <= B/L <= 0.35; 0.8 <= H/L <= 1.2; 10 <= A <= 170
  bracket:
    means: An L-shaped support.
    spellings: l bracket, angle bracket
    groups: H
    forms: curvature
    synonyms: angle, bend, corner, elbow
    shape: U bracket if u shaped, H
    is: square cornered
    rules: 0.4 <= B/L <= 0.6; 0.5 <= H/L <= 1; 0.05 <= T/L <= 0.1
    default: L = 40
  break:
    means: A narrow, sharp gap where material has parted.
    groups: F
    forms: furrow
    synonyms: crack, crevice, cut, fissure, fracture, rupture
    like: crack
  brick:
    means: A building block, about twice as long as it is wide.
    groups: E
    forms: angularity-solid, flatness
    rules: 0.45 <= B1/L <= 0.5; 0.28 <= H/L <= 0.32
    default: L = 215; B1 = 102.5; H = 65
  broach:
    means: A cutting bar whose teeth grow along its length.
    groups: A, B
    forms: rotundity, perforator
    shape: A if parameters, broach
    is: rodlike
    rules: 0.04 <= R/L <= 0.1
    default: R = 5
  bubble:
    means: A small sphere.
    groups: I
    forms: rotundity, circularity-simple
    synonyms: drop, droplet, globule, tear
    like: ball
    default: R = 5
  bucket:
    means: An open, round container that widens toward its rim.
    groups: C
    forms: rotundity
    shape: C if parameters, flared
    is: vessel, hollow, flaring
    rules: 0.9 <= R1/R2 < 1; 0.3 <= R2/L <= 0.5; 1.2 <= RT/R <= 1.4
    default: R2 = 40
  bulb:
    means: A ball on a short stem.
    groups: I
    forms: rotundity, circularity-simple, convexity
    shape: I if parameters, bulb
    default: R = 15
  bulge:
    means: A broad, smooth swelling.
    groups: J
    forms: rotundity, convexity
    synonyms: bump, entasis, swell, swelling
    like: bump
    rules: 0.2 <= B/A <= 0.4
  bullet:
    means: A short rod with a curved, pointed nose.
    groups: A
    forms: rotundity, circularity-simple
    shape: A if parameters, bullet
    is: rodlike
    rules: 0.1 <= R/L <= 0.25
    default: R = 4
  bump:
    means: A small rounded rise on a surface.
    groups: J
    forms: rotundity, convexity, roughness
    synonyms: bulge, entasis, swell, swelling
    rules: 0.3 <= B/A <= 0.6
    default: A = 8
  bushing:
    means: A sleeve that lines a hole as a bearing.
    spellings: bush
    groups: C
    forms: rotundity, circularity-simple, stopper
    rules: 0.6 <= R1/R2 <= 0.9; 0.3 <= R2/L <= 0.7
    default: R2 = 8
  button:
    means: A small, thick disc.
    groups: A
    forms: rotundity, circularity-simple, convexity
    synonyms: cap, cover, dial, disk, hatch, plate
    rules: 1.5 <= R/L <= 3
    default: R = 6
