# Feature words. The list, with its groups, forms and synonyms, is from A. R. Gandhi's dissertation
# (Virginia Tech, 1989). docs/vocabulary.md describes the keys.
features:
  t-bolt:
    means: A bolt whose oblong head slides in a T-slot.
    spellings: tee bolt
    forms: rotundity, angularity-solid
    shape: fastener
    is: rodlike, threaded, tee
    rules: 0.05 <= R1/L <= 0.15
    default: R1 = 4
  t-slot:
    means: A slot with a wider channel beneath its mouth.
    spellings: tee slot
    forms: angularity-solid, furrow
    shape: T slot
    rules: 1.6 <= B2/B1 <= 2
    default: B1 = 8
  table:
    means: The flat slab of a machine, on which work is held.
    groups: E
    forms: angularity-solid, flatness
    like: slab
    default: B1 = 200; H = 140
  tack:
    means: A short nail with a broad head.
    groups: A
    forms: rotundity, circularity-simple, sharpness
    synonyms: dowel, nail, needle, peg, pin, stud
    like: nail
    rules: 0.04 <= R/L <= 0.08; 4 <= RH/R <= 8; 0.5 <= ZH/R <= 1.5
    default: R = 0.6; L = 10
  tang:
    means: The tapered tongue by which a blade fits its handle.
    groups: E
    forms: flatness, sharpness
    is: end taper
    usually: Y2 = 0.4*B1 if no parameters
    rules: 0.15 <= B1/L <= 0.25; 0.04 <= H/L <= 0.08
    default: L = 50
  tank:
    means: A closed container with thin walls.
    groups: G
    forms: angularity-hollow, flatness
    like: shell
    default: L = 100
  taper:
    means: A cone with its tip cut off.
    groups: K, V
    forms: rotundity, circularity-simple, sharpness
    shape: K, V
    is: frustum
    rules: 0 < AR < 1; 0.5 <= R/H <= 1
    default: R = 10
  tapped-hole:
    means: A hole with a screw thread in it.
    groups: T
    forms: circularity-complex, opening
    is: tapped, opening
    rules:
      stock: 0.1 <= R/L <= 0.3
    default: R = 3
  tear:
    means: A drop with a pointed top.
    spellings: teardrop
    groups: I
    forms: rotundity, circularity-simple, convexity
    synonyms: bubble, drop, droplet, globule
    like: drop
  telescope:
    means: Tubes that slide one inside another.
    forms: rotundity, circularity-simple
    shape: telescope
    rules: 0.08 <= R/L <= 0.16
    default: R = 12
  tetrahedron:
    means: A pyramid with four triangular faces.
    forms: angularity-solid, sharpness
    synonyms: prism, pyramid
    shape: based solid
    is: apexed, triangular, regular
    rules: 0.3 <= R/H <= 0.6
    default: R = 10
  thickening:
    means: A patch where a wall is made thicker.
    groups: E
    forms: angularity-solid, flatness
    like: base
    default: B1 = 30; H = 20; L = 3
  thread:
    means: A helical ridge around a rod.
    spellings: screw thread
    groups: R
    forms: circularity-complex
    shape: R if parameters, A
    is: rodlike, threaded, modelled
    rules:
      A: 0.15 <= R/L <= 0.35
    default:
      A: R = 5
  tile:
    means: A thin, square slab.
    groups: E
    forms: angularity-solid, flatness
    like: plate
    usually: H = B1 if no rectangular
    default: B1 = 100
  torus:
    means: A ring with a round section.
    spellings: tori, toroid
    groups: S
    forms: rotundity, circularity-simple
    rules: 0.15 <= R2/R1 <= 0.35
    default: R1 = 20
  track:
    means: A long bar that guides a wheel or slider.
    groups: E
    forms: angularity-solid, flatness
    synonyms: rail
    like: rail
  trepan:
    means: A narrow ring-shaped cut around a core.
    groups: C
    forms: rotundity, furrow
    like: annular-hole
    rules: 0.75 <= R1/R2 <= 0.95; 1 <= R2/L <= 3
  tube:
    means: A hollow cylinder, open at both ends.
    spellings: tubing
    groups: C
    forms: rotundity, circularity-simple
    synonyms: duct, flue, gland, pipe
    is: rodlike
    rules: 0.75 <= R1/R2 < 1; 0.1 <= R2/L <= 0.3
    default: R2 = 10
  tunnel:
    means: A long arch.
    groups: D
    forms: rotundity, circularity-simple, concavity
    rules: 0.75 <= R1/R2 < 1; 0.01 <= R2/L < 1
    default: R2 = 20; L = 80
  twine:
    means: A thin cord.
    groups: A
    forms: rotundity, circularity-simple
    synonyms: cord, rope, string
    like: cable
    default: R = 1
  twist:
    means: A flat strip wound about its own length.
    groups: R
    forms: circularity-complex
    shape: R if parameters, twist
    default:
      twist: B = 10
  undercut:
    means: A small relief groove.
    groups: F
    forms: furrow
    like: groove
  valley:
    means: A long V-shaped hollow.
    groups: F
    forms: notch, furrow
    is: furrow, v shaped
    rules: 0.2 <= B1/L <= 0.4; 0.1 <= H/L <= 0.2
    default: L = 40
  vane:
    means: A thin blade that steers a flow.
    groups: E
    forms: angularity-solid
    like: fin
  vein:
    means: A fine tube.
    groups: C, F
    forms: rotundity, angularity-solid, circularity-simple
    like: probe
    shape: C
  vent:
    means: A row of slots that lets air through.
    forms: opening
    shape: B if circular or size, vent
    is: opening
    rules:
      vent: 0.5 <= Y/X <= 0.75
    default:
      vent: X = 30
  vertex:
    means: The point where edges meet, as a small cone.
    groups: K
    forms: rotundity, sharpness
    synonyms: apex, peak
    like: apex
    default: R = 3
  void:
    means: An empty space in a solid.
    groups: F
    forms: concavity
    like: pocket
  wadding:
    means: A soft pad that fills a space.
    groups: A, C, E
    forms: rotundity, angularity-solid, circularity-simple, flatness
    synonyms: packing, pad, padding
    like: packing
  washer:
    means: A thin ring that spreads the load of a fastener.
    groups: C
    forms: rotundity, angularity-solid, circularity-simple, flatness
    is: sheetlike, washer
    rules: 0.25 <= R1/R2 <= 0.75; 10 <= R2/L <= 20
    default: R2 = 10
  web:
    means: A thin wall that joins thicker parts.
    groups: P
    forms: flatness
    like: rib
    shape: P if parameters, wedge if triangular, E
  wedge:
    means: A block that thins to an edge.
    spellings: ramp
    forms: angularity-solid, sharpness
    synonyms: key, cotter
    shape: wedge
    rules: 0.5 <= B/L <= 0.75; 0.25 <= H/L <= 0.5
    default: L = 40
  weld:
    means: A bead of metal along an inside corner.
    spellings: weld bead, fillet weld
    forms: convexity, straightness
    shape: weld bead
    rules: 0.05 <= R/L <= 0.15
    default: R = 5
  well:
    means: A deep, round hole.
    groups: B
    forms: rotundity, circularity-simple
    synonyms: hole
    like: hole
    default: R = 5; L = 15
  wheel:
    means: A disc that turns on an axle.
    groups: A
    forms: rotundity, circularity-simple
    is: sheetlike, turned
    rules: 2 <= R/L <= 5
    default: R = 30
  wire:
    means: A very long, thin rod.
    groups: A
    forms: rotundity, circularity-simple
    synonyms: cable
    is: rodlike, turned
    rules: 0.001 <= R/L <= 0.01
    default: R = 0.5; L = 100
