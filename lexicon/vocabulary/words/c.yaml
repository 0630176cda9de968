# Feature words. The list, with its groups, forms and synonyms, is from A. R. Gandhi's dissertation
# (Virginia Tech, 1989). docs/vocabulary.md describes the keys.
features:
  cable:
    means: A thick, long wire.
    groups: A
    forms: rotundity, circularity-simple
    synonyms: wire
    like: wire
    rules: 0.005 <= R/L <= 0.025
    default: R = 2
  cage:
    means: An open framework in the shape of a box.
    groups: G
    forms: angularity-hollow
    shape: G if parameters, cage
    rules: 0.5 <= B/L <= 1; 0.5 <= H/L <= 1
    default: L = 60
  cam:
    means: A wheel with a lobe that lifts a follower.
    forms: curvature, convexity
    shape: cam
    rules: 0.4 <= E/R <= 0.6
    default: R = 15
  can:
    means: A thin-walled round container with a floor.
    groups: C
    forms: rotundity, circularity-simple
    shape: C if parameters, A
    is: vessel, hollow
    rules: 0.94 <= RI/R < 1; 0.25 <= R/L <= 0.45
    default: R = 30
  canal:
    means: A long, open channel.
    groups: F
    forms: angularity-solid, furrow
    like: channel
  cantilever:
    means: A beam that is held at one end only.
    groups: E
    forms: angularity-solid, flatness
    like: beam
  cap:
    means: A short cover for an end.
    spellings: end cap
    groups: A, E, O
    forms: rotundity, angularity-solid, circularity-simple, convexity, concavity, closure
    synonyms: button, cover, dial, disk, hatch, plate
    shape: O if spherical or hemispherical, A, E
    rules: 1 <= R/L <= 3
    default: R = 15
  capsule:
    means: A rod with two round ends.
    groups: C
    forms: rotundity, circularity-simple
    synonyms: cartridge
    shape: C if parameters or inner * or wall * or hollow, capsule
    rules: 0.15 <= R/L <= 0.25
    default: R = 5
  cartridge:
    means: A tubular case that slides into place.
    groups: C
    forms: rotundity, circularity-simple
    synonyms: capsule
    like: tube
    rules: 0.8 <= R1/R2 < 1; 0.1 <= R2/L <= 0.25
    default: R2 = 6
  case:
    means: A hollow box with thick walls.
    groups: G
    forms: angularity-hollow, flatness
    synonyms: box, casing, frame
    is: hollow
    rules: 0.5 <= B/L <= 1; 0.5 <= H/L <= 1; 0.1 <= T/L <= 0.25
    default: L = 60
  casing:
    means: A hollow box that encloses a mechanism.
    groups: G
    forms: angularity-hollow, flatness
    synonyms: box, case, frame
    like: case
  cave:
    means: A thick vault, open at its ends.
    groups: D
    forms: rotundity, concavity
    rules: 0.5 <= R1/R2 <= 0.8; 0.5 <= R2/L <= 1
    default: R2 = 20
  cavity:
    means: A hollow space cut into a solid.
    groups: F
    forms: angularity-solid, concavity, furrow
    synonyms: channel, furrow, groove, rut, slot
    like: pocket
  cell:
    means: A small closed compartment.
    groups: G
    forms: angularity-hollow
    synonyms: chamber, compartment
    like: shell
    default: L = 20
  chamber:
    means: A closed hollow space with walls around it.
    groups: G
    forms: angularity-hollow
    synonyms: cell, compartment
    like: shell
  chamfer:
    means: A flat cut across an edge.
    groups: H
    forms: angularity-solid
    effect: chamfer
    shape: chamfer strip
    default: R = 1
  channel:
    means: A long cut with a flat floor.
    groups: F
    forms: angularity-solid, concavity, furrow
    synonyms: cavity, furrow, groove, rut, slot
    is: furrow
    rules: B2/B1 = 1; 0.1 <= B1/L <= 0.3; 0.05 <= H/L <= 0.2
    default: L = 40
  chase:
    means: A small boss raised in sheet metal as ornament.
    groups: J
    forms: circularity-complex, convexity
    like: emboss
  chased-groove:
    means: A fine V-shaped groove, as a chasing tool leaves.
    groups: F
    forms: circularity-complex
    is: furrow, v shaped
    rules: 0.03 <= B1/L <= 0.07; 0.03 <= H/L <= 0.07
    default: L = 40
  chassis:
    means: A shallow open frame that carries a machine's parts.
    groups: G
    forms: angularity-hollow
    is: hollow, vessel
    rules: 0.5 <= B/L <= 0.8; 0.15 <= H/L <= 0.3; 0.01 <= T/L <= 0.03
    default: L = 120
  chimney:
    means: A tall tube that carries off gases.
    groups: C
    forms: rotundity, convexity
    like: tube
    rules: 0.7 <= R1/R2 <= 0.9; 0.05 <= R2/L <= 0.15
  chord:
    means: A straight, slender tie.
    groups: A
    forms: straightness
    like: dowel
  chute:
    means: A wide channel down which things slide.
    groups: F
    forms: circularity-complex
    synonyms: flume
    like: channel
    rules: B2/B1 = 1; 0.2 <= B1/L <= 0.4; 0.1 <= H/L <= 0.2
  cleat:
    means: A short strip fixed on as a grip or support.
    groups: A, E
    forms: rotundity, angularity-solid, circularity-simple
    synonyms: fin, rib
    like: bar
    shape: E, A if shaped
    rules: 0.2 <= B1/L <= 0.3; 0.15 <= H/L <= 0.25
    default: L = 40
  cleavage:
    means: A narrow split along the grain.
    groups: F
    forms: furrow
    synonyms: cleft
    like: cleft
  cleft:
    means: A deep V-shaped split.
    groups: F
    forms: furrow
    synonyms: cleavage
    is: furrow, v shaped
    rules: 0.05 <= B1/L <= 0.15; 0.15 <= H/L <= 0.35
    default: L = 40
  clevis:
    means: A fork with a pin hole through both cheeks.
    forms: angularity-solid, opening
    shape: clevis
    rules: 0.2 <= T/B <= 0.3
    default: L = 20
  clip:
    means: A springy open ring that grips a shaft.
    spellings: circlip
    groups: C
    forms: rotundity, circularity-simple, stopper
    like: split-ring
    rules: 0.7 <= R1/R2 <= 0.9; 0.8 <= G/RI <= 1.4
  clough:
    means: A steep-sided valley.
    groups: F
    forms: furrow
    like: ravine
  coil:
    means: Wire wound in a helix.
    groups: R
    forms: rotundity, circularity-complex
    synonyms: curl, helix, spiral, spring
    like: spring
  coin:
    means: A thin disc.
    groups: A
    forms: rotundity, circularity-simple, flatness
    is: sheetlike
    rules: 10 <= R/L <= 20
    default: R = 12
  collar:
    means: A short, thick ring that fits on a shaft.
    groups: C
    forms: rotundity, circularity-simple
    rules: 0.25 <= R1/R2 <= 0.75; 1 <= R2/L <= 2
    default: R2 = 12
  collet:
    means: A slit, coned sleeve that grips a tool.
    groups: F
    forms: furrow
    shape: collet
    rules: 0.3 <= R1/R2 <= 0.5
    default: R = 10
  column:
    means: A tall upright support.
    groups: A, E
    forms: rotundity, angularity-solid, circularity-simple, flatness
    synonyms: pillar
    like: pillar
    shape: A
  compartment:
    means: A walled-off space.
    groups: G
    forms: angularity-hollow
    synonyms: cell, chamber
    like: shell
  cone:
    means: A round base that narrows evenly to a point.
    groups: V
    forms: rotundity, circularity-simple, sharpness
    rules: 0.25 <= R1/L <= 0.75
    default: R1 = 10
  conic:
    means: A cone.
    groups: V
    forms: rotundity, circularity-simple, sharpness
    synonyms: conical
    like: cone
  conical:
    means: A piece in the shape of a cone.
    groups: V
    forms: circularity-simple, sharpness
    synonyms: conic
    like: cone
  constriction:
    means: A short, narrow stretch of a passage.
    groups: B
    forms: concavity
    like: hole
    default: R = 1.5
  convex:
    means: A surface that curves outward.
    groups: J
    forms: convexity
    like: bulge
  cord:
    means: A thin, long, round strand.
    groups: A
    forms: rotundity, circularity-simple
    synonyms: rope, string, twine
    like: cable
    default: R = 1.5
  core:
    means: The solid middle of something.
    groups: A, E
    forms: rotundity, angularity-solid, circularity-simple, flatness
    synonyms: bar, rod
    like: bar
    is: rodlike
    default: L = 40
  corner:
    means: Two faces that meet at a right angle.
    groups: H
    forms: angularity-solid, curvature, sharpness
    synonyms: angle, bend, bracket, elbow
    like: bracket
  cotter:
    means: A tapered pin that locks two parts together.
    spellings: cotter pin, taper pin
    groups: V
    forms: rotundity, sharpness
    synonyms: key, wedge
    is: frustum, rodlike
    rules: 0.7 <= R2/R1 <= 0.9; 0.05 <= R1/L <= 0.15
    default: R1 = 3
  counterbore:
    means: A flat-bottomed widening at the mouth of a hole.
    published: counter-bore
    spellings: counter-bore, cbore, c'bore
    forms: rotundity, opening, perforator
    shape: counterbore if parameters or inner diameter or standard or unsized or through or length
      or counterbore *, B if no parameters
    is: counterboring
    rules:
      counterbore: 1.5 <= R1/R2 <= 2
      B: 0.75 <= R/L <= 1.5
    default:
      counterbore: R2 = 3
      B: R = 5
  countersink:
    means: A conical widening at the mouth of a hole.
    published: counter-sink
    spellings: counter-sink, csk, csink, c'sink
    forms: rotundity, opening
    shape: countersink if parameters or inner diameter or standard or unsized or through or length
      or countersink *, sink if no parameters
    is: countersinking
    rules:
      countersink: 1.75 <= R1/R2 <= 2.25
    default:
      countersink: R2 = 3
      sink: R = 5
  cover:
    means: A thin plate that closes an opening.
    groups: A, E
    forms: rotundity, angularity-solid, circularity-simple, flatness, closure
    synonyms: button, cap, dial, disk, hatch, plate
    like: plate
  crack:
    means: A hairline V-shaped split.
    groups: F
    forms: furrow
    synonyms: break, crevice, cut, fissure, fracture, rupture
    is: furrow, v shaped
    rules: 0 <= B2/B1 <= 0.01; 0 <= B1/L <= 0.01; 0 <= H/L <= 0.01
    default: L = 40
  crater:
    means: A wide, bowl-shaped hollow.
    groups: L
    forms: curvature, concavity
    like: dent
    default: A = 12
  crescent:
    means: A shape like the young moon, thick in the middle and pointed at its horns.
    groups: D
    forms: curvature
    shape: D if parameters or inner *, crescent
    default:
      crescent: R = 20
  crevice:
    means: A narrow, deep crack.
    groups: F
    forms: opening
    synonyms: break, crack, cut, fissure, fracture, rupture
    like: cleft
    rules: 0.02 <= B1/L <= 0.06; 0.1 <= H/L <= 0.3
  crown:
    means: A low, rounded top.
    groups: I
    forms: rotundity, circularity-simple, convexity
    shape: I if 1 parameters, J
    rules: 0.15 <= B/A <= 0.35
    default:
      J: A = 15
  cube:
    means: A block with all its sides equal.
    groups: E
    forms: angularity-solid, flatness
    shape: G if walled, E
    is: cubic
    rules: 0.01 <= T/L <= 0.1
    default: L = 20
  cup:
    means: A hollow half ball, open at the top.
    groups: O
    forms: curvature, convexity, concavity
    synonyms: ladle, scoop
    shape: O if parameters or no z named and no length and no base * and no floor *, A
    is: vessel, hollow
    rules:
      O: 0.85 <= R1/R2 < 1
      A: 0.85 <= RI/R < 1; 0.3 <= R/L <= 0.6
    default: R = 30
  curl:
    means: A short coil of few turns.
    groups: R
    forms: circularity-complex
    synonyms: coil, helix, spiral, spring
    rules: 0.08 <= R2/R1 <= 0.12; 1 <= L/R1 <= 2
    default: R1 = 10; L = 15; N = 2
  curve:
    means: A strip that bends smoothly.
    groups: D
    forms: curvature
    like: arc
  cusp:
    means: A small, high point on a surface.
    groups: J
    forms: rotundity, convexity
    like: bump
    rules: 1 <= B/A <= 2
    default: A = 4
  cut:
    means: A piece taken out of a solid.
    groups: F
    forms: furrow
    synonyms: break, crack, crevice, fissure, fracture, rupture
    like: cutout
  cylinder:
    means: A solid with a round section and flat ends.
    groups: A
    forms: rotundity, circularity-simple, convexity
    is: turned
    rules: 0.1 <= R/L <= 0.5
    default: R = 10; L = 30
