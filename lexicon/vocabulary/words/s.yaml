# Feature words. The list, with its groups, forms and synonyms, is from A. R. Gandhi's dissertation
# (Virginia Tech, 1989). docs/vocabulary.md describes the keys.
features:
  scar:
    means: A shallow scratch.
    groups: B, F
    forms: furrow
    like: chased-groove
    shape: B if 2 parameters, F
    rules: 0.03 <= B1/L <= 0.07; 0.01 <= H/L <= 0.03
  scoop:
    means: A small open bowl.
    groups: O
    forms: rotundity, curvature, circularity-simple, concavity
    synonyms: cup, ladle
    is: vessel
    rules: 0.85 <= R1/R2 < 1
    default: R2 = 20
  screen:
    means: A mesh that sifts or shields.
    groups: P
    forms: rotundity, angularity-solid, circularity-simple, flatness
    synonyms: mesh, nest, net
    like: mesh
  screw:
    means: A threaded fastener with a head for a driver.
    spellings: machine screw
    groups: U
    forms: rotundity, circularity-complex, sharpness
    shape: U if parameters, fastener
    is: rodlike, threaded, slotted
    rules:
      fastener: 0.05 <= R/L <= 0.15
    default:
      fastener: R = 2.5
  seal:
    means: A thin disc or pad that closes a joint.
    groups: A, E
    forms: rotundity, angularity-solid, circularity-simple, closure
    like: pad
    shape: A, E
  seam:
    means: The low bead along a joint.
    forms: straightness
    shape: bead
    rules: 0.04 <= B/L <= 0.08
    default: L = 50
  seat:
    means: A flat pad on which a part rests.
    groups: E
    forms: angularity-solid, flatness
    like: base
    default: B1 = 40; H = 30; L = 4
  separation:
    means: A narrow gap that parts two regions.
    groups: F
    forms: furrow
    like: slit
  shaft:
    means: A round bar that turns to carry power.
    groups: A
    forms: rotundity, circularity-simple
    synonyms: arbor, axle, mandrel, spindle
    is: rodlike, turned
    rules: 0.03 <= R/L <= 0.15
    default: R = 8; L = 100
  sharp:
    means: A fine, sharp point.
    groups: K
    forms: sharpness
    like: spike
    default: H = 15
  sheave:
    means: A pulley with a V-shaped groove.
    groups: Q
    forms: rotundity, concavity
    synonyms: pulley
    like: pulley
    is: v shaped
  sheet:
    means: A broad, thin, flat piece.
    groups: E
    forms: angularity-solid, flatness
    synonyms: face, plane
    shape: E, A if shaped
    is: sheetlike
    rules: B2/B1 = 1; 40 <= B1/L <= 100; 40 <= H/L <= 100; 20 <= R/L <= 50 if shaped
    default: B1 = 100; H = 80
  shell:
    means: A hollow body with thin walls.
    groups: G
    forms: rotundity, angularity-hollow, circularity-simple
    shape: I if spherical, O if hemispherical, G
    is: hollow, skinned
    rules: 0.5 <= B/L <= 1; 0.5 <= H/L <= 1; 0.01 <= T/L <= 0.1 if no shaped
    default: L = 60
  shield:
    means: A plate that guards against heat or harm.
    groups: E
    forms: rotundity, angularity-solid, circularity-simple, flatness
    like: plate
  shim:
    means: A thin slip that adjusts a fit.
    groups: A, E
    forms: rotundity, angularity-solid, flatness
    like: sheet
    shape: E, A if shaped
    default: B1 = 30; H = 20
  shoulder:
    means: A step where a part becomes wider.
    groups: H
    forms: angularity-solid
    shape: H if parameters or unsized, A, E
    is: square cornered
    rules:
      H: 0.3 <= T/L <= 0.5
      A: 1 <= R/L <= 3
    default:
      H: L = 30
  sieve:
    means: A mesh that sorts grains by size.
    groups: P
    forms: flatness
    like: mesh
  slab:
    means: A broad, thick, flat piece.
    groups: E
    forms: angularity-solid, flatness
    shape: E, A if shaped
    is: sheetlike
    rules: 5 <= B1/L <= 10; 4 <= H/L <= 8; 2.5 <= R/L <= 5 if shaped
    default: B1 = 100; H = 70
  sleeve:
    means: A thin tube that fits over a shaft.
    groups: C
    forms: rotundity, circularity-simple
    synonyms: sleeving, bushing
    like: sleeving
  sleeving:
    means: Thin tube that covers a wire or rod.
    groups: C
    forms: rotundity, circularity-simple
    is: rodlike
    rules: 0.75 <= R1/R2 < 1; 0.1 <= R2/L <= 1
    default: R2 = 8
  slit:
    means: A very narrow, straight cut.
    groups: F
    forms: furrow
    is: slotlike
    rules: B2/B1 = 1; 0.01 <= B1/L <= 0.04; 0.1 <= H/L <= 0.3
    default: L = 40
  slot:
    means: A long, narrow opening or recess.
    groups: F
    forms: angularity-solid, furrow
    synonyms: cavity, channel, furrow, groove, rut
    is: slotlike
    rules: B2/B1 = 1; 0.05 <= B1/L <= 0.25; 0.025 <= H/L <= 0.25
    default: L = 40
  socket:
    means: A recess into which a part fits.
    groups: F
    forms: angularity-solid, furrow
    rules: 0.75 <= B1/L <= 1.25; 0.5 <= H/L <= 1; 0.4 <= R/L <= 1 if shaped
    default:
      channel: L = 12
      stock: R = 5
  sphere:
    means: A solid whose surface is everywhere as far from its centre.
    groups: I
    forms: rotundity, circularity-simple, convexity
    synonyms: ball, globe
    default: R = 10
  spike:
    means: A long, sharp cone.
    groups: K
    forms: sharpness
    rules: AR = 0; 0.1 <= R/H <= 0.2
    default: H = 40
  spindle:
    means: A slender shaft that spins.
    groups: A
    forms: rotundity, circularity-simple
    synonyms: arbor, axle, mandrel, shaft
    like: shaft
    rules: 0.02 <= R/L <= 0.08
    default: R = 4
  spiral:
    means: A wire that winds around an axis as it rises.
    groups: R
    forms: circularity-complex
    synonyms: coil, curl, helix, spring
    like: spring
  spline:
    means: A shaft with straight teeth along it.
    spellings: splined shaft, spline shaft
    forms: rotundity, circularity-complex
    shape: spline
    is: rodlike
    rules: 0.8 <= R1/R2 <= 0.9; 6 <= N <= 10
    default: R2 = 10
  split:
    means: A narrow cut that runs into a piece.
    groups: F
    forms: furrow
    like: slit
  split-ring:
    means: A ring with a gap in it.
    spellings: snap ring
    groups: C
    forms: rotundity, opening
    shape: C if parameters, split ring
    rules: 0.7 <= R1/R2 <= 0.9
    default: R2 = 12
  spoke:
    means: A slender bar from a hub to a rim.
    groups: A, E
    forms: straightness
    is: stock
    rules: 0.02 <= R/L <= 0.06 if no boxy; 0.05 <= B1/L <= 0.15; 0.04 <= H/L <= 0.1 if boxy
    default: L = 60
  spool:
    means: A small drum with a rim at each end.
    spellings: bobbin
    groups: Q
    forms: concavity
    synonyms: reel
    rules: 0.4 <= R1/R2 <= 0.6; 0.3 <= R3/R1 <= 0.5; 10 <= L2/L1 <= 16
    default: R2 = 20
  spot-face:
    means: A very shallow, flat seat around a hole.
    spellings: spotface
    groups: B
    forms: rotundity, flatness
    rules: 4 <= R/L <= 10
    default: R = 7
  spring:
    means: Wire wound in a helix, to be squeezed or stretched.
    spellings: coil spring, compression spring
    groups: R
    forms: circularity-complex
    synonyms: coil, curl, helix, spiral
    rules: 0.08 <= R2/R1 <= 0.12; 3 <= L/R1 <= 5
    default: R1 = 10; L = 40; N = 6
  stick:
    means: A thin, straight rod.
    groups: A
    forms: rotundity, circularity-simple, convexity
    like: dowel
    default: R = 3; L = 100
  stiffener:
    means: A triangular rib that braces a wall.
    forms: angularity-solid, flatness
    synonyms: gusset, rib
    like: gusset
    shape: E if rectangular, wedge
  stopper:
    means: A short, thick ring that limits travel.
    groups: C
    forms: rotundity, circularity-simple, stopper
    like: collar
    shape: C
    is: bunged
  string:
    means: A thin, long strand.
    groups: A
    forms: rotundity, circularity-simple
    synonyms: cord, rope, twine
    like: cable
    default: R = 0.5
  strip:
    means: A long, narrow, thin piece.
    groups: E
    forms: angularity-solid, flatness
    synonyms: band, belt, ribbon
    is: sheetlike
    rules: B2/B1 = 1; 30 <= B1/L <= 70; 4 <= H/L <= 10
    default: B1 = 100
  stud:
    means: A short rod that stands out from a surface.
    groups: A
    forms: angularity-solid, flatness
    synonyms: dowel, nail, needle, peg, pin, tack
    like: peg
    default: R = 4
  stuffing:
    means: A soft layer packed into a gap.
    groups: E
    forms: rotundity, angularity-solid, flatness
    like: packing
    shape: E
  swell:
    means: A gentle rise in a surface.
    groups: J
    forms: rotundity, circularity-simple, convexity
    synonyms: bump, bulge, entasis, swelling
    like: bulge
  swelling:
    means: A place where a surface bulges.
    groups: J
    forms: rotundity, circularity-simple, convexity
    synonyms: bump, bulge, entasis, swell
    like: bulge
