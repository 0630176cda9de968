# Feature words. The list, with its groups, forms and synonyms, is from A. R. Gandhi's dissertation
# (Virginia Tech, 1989). docs/vocabulary.md describes the keys.
features:
  gap:
    means: A narrow space between two parts.
    groups: F
    forms: furrow
    like: slot
  gasket:
    means: A thin ring that seals a joint.
    groups: C
    forms: rotundity, circularity-simple, stopper
    is: sheetlike
    rules: 0.6 <= R1/R2 <= 0.9; 10 <= R2/L <= 30
    default: R2 = 30
  gauze:
    means: A fine, thin mesh.
    groups: P
    forms: flatness
    like: mesh
    default: L = 30
  gear:
    means: A wheel with involute teeth.
    spellings: spur gear, gearwheel, gear wheel, cog, pinion
    forms: rotundity, circularity-complex
    shape: gear
    rules: 12 <= N <= 28; 3 <= Z/M <= 7
    default: M = 2; N = 20
  gib:
    means: A thin strip that takes up the play in a slide.
    groups: E
    forms: angularity-solid, flatness
    like: strip
    rules: 12 <= B1/L <= 20; 2 <= H/L <= 4
  gland:
    means: A sleeve that presses packing around a shaft.
    groups: C
    forms: rotundity, circularity-simple
    synonyms: duct, flue, pipe, tube
    like: bushing
  globe:
    means: A large ball.
    groups: I
    forms: rotundity, circularity-simple, convexity
    synonyms: ball, sphere
    like: ball
    default: R = 30
  globule:
    means: A tiny ball.
    groups: I
    forms: rotundity, circularity-simple, convexity
    synonyms: bubble, drop, droplet, tear
    like: ball
    default: R = 2
  gorge:
    means: A deep, narrow valley.
    groups: F
    forms: furrow
    like: ravine
  grain:
    means: A tiny bump.
    groups: J
    forms: rotundity, circularity-simple, convexity, roughness
    like: bump
    default: A = 1
  grid:
    means: Bars that cross at even spacings.
    groups: P
    forms: flatness
    rules: 0.5 <= B/L <= 1; 0.1 <= DL/L <= 0.15
    default: L = 80
  grill:
    means: A grid that guards an opening.
    spellings: grille
    groups: P
    forms: flatness
    like: grid
  groove:
    means: A long, narrow cut.
    groups: F
    forms: furrow
    synonyms: cavity, channel, furrow, rut, slot
    shape: N if semicircular or diameter and no annular and no width, F
    is: furrow
    rules:
      channel: B2/B1 = 1; 0.05 <= B1/L <= 0.15; 0.025 <= H/L <= 0.125
    default:
      channel: L = 40
  guide:
    means: A straight bar along which something slides.
    groups: E, F
    forms: straightness
    like: rail
    shape: E
  gusset:
    means: A triangular plate that stiffens a corner.
    groups: E
    forms: angularity-solid, flatness
    shape: E if parameters or rectangular, wedge
    is: upright
    rules: 0.08 <= B/L <= 0.16; 0.8 <= H/L <= 1.2
    default: L = 30
  gutter:
    means: A channel with a round bottom.
    groups: F
    forms: angularity-solid, concavity, furrow
    is: furrow, guttered
    rules: 0.15 <= B1/L <= 0.25; 0.13 <= H/L <= 0.17
    default: L = 40
  hand-wheel:
    means: A spoked wheel that is turned by hand.
    spellings: handwheel
    groups: A
    forms: rotundity, circularity-complex
    shape: A if parameters, hand wheel
    rules: 4 <= R/L <= 6
    default: R = 50
  hatch:
    means: A plate that closes an access opening.
    groups: A, E
    forms: rotundity, closure
    synonyms: button, cap, cover, dial, disk, plate
    like: plate
  helix:
    means: A wire that winds evenly around an axis.
    spellings: helices
    groups: R
    forms: rotundity, circularity-complex
    synonyms: coil, curl, spiral, spring
    like: spring
  hem:
    means: The edge of a sheet, folded back on itself.
    forms: closure
    shape: hem
    rules: 0.25 <= F/L <= 0.45
    default: L = 40
  hemisphere:
    means: Half of a ball.
    spellings: half sphere
    groups: O
    forms: curvature, convexity, concavity
    synonyms: dome
    is: full
    rules: 0 <= R1/R2 < 1
    default: R2 = 20
  hex-bolt:
    means: A bolt with a six-sided head.
    spellings: hex head bolt, hex screw, hex head screw
    forms: rotundity, angularity-solid
    like: bolt
    shape: fastener
  hex-nut:
    means: A six-sided nut.
    forms: angularity-solid, opening
    like: nut
    shape: nut
  hole:
    means: An opening cut into or through a solid.
    groups: B, F
    forms: rotundity, circularity-simple, furrow, opening
    synonyms: well
    shape: B if no 4 parameters, F
    is: opening
    rules:
      B: 0.1 <= R/L <= 0.5
    default: R = 2.5
  hollow:
    means: A sunken place.
    groups: F
    forms: concavity
    like: pocket
  hood:
    means: A cover in the shape of a box that is open below.
    groups: E
    forms: angularity-hollow, closure
    shape: E if parameters, hood
    rules: 0.5 <= B/L <= 0.75; 0.25 <= H/L <= 0.5
    default: L = 60
  hub:
    means: The thick middle of a wheel.
    groups: C, V
    forms: circularity-simple
    shape: V if parameters, A
    is: hubbed
    rules: 0.5 <= R2/R1 <= 1; 1 <= R/L <= 2
    default: R = 15
  hump:
    means: A high, rounded bump.
    groups: J
    forms: rotundity, convexity
    synonyms: prominence, protuberance, protrusion
    like: bump
    rules: 0.6 <= B/A <= 1
  impression:
    means: A shallow mark pressed into a surface.
    groups: L
    forms: concavity
    like: deflation
  inlet:
    means: A hole through which something enters.
    groups: B
    forms: opening
    synonyms: aperture, opening, orifice, perforation, puncture
    like: hole
    default: R = 4
  journal:
    means: The sleeve-like part of a shaft that runs in a bearing.
    groups: C
    forms: rotundity, circularity-simple
    like: bushing
  keel:
    means: A long, thin blade along an underside.
    groups: E
    forms: angularity-solid, flatness
    like: rib
    shape: E
    rules: 0.02 <= B1/L <= 0.06; 0.1 <= H/L <= 0.3
    default: L = 100
  kerf:
    means: The thin cut that a saw leaves.
    groups: F
    forms: furrow
    like: slit
  key:
    means: A small bar that locks a wheel to its shaft.
    groups: A, E
    forms: angularity-solid, flatness
    synonyms: cotter, wedge
    shape: E, A if shaped
    is: stock
    rules: 0.15 <= B1/L <= 0.35; 0.15 <= H/L <= 0.25
    default: L = 24
  keyhole:
    means: A round hole with a narrower slot running from it.
    spellings: keyhole slot
    groups: B, F
    forms: angularity-solid, furrow
    shape: B if 2 parameters, F if parameters, keyhole
    default:
      keyhole: R = 4
  keyseat:
    means: The slot in a shaft that holds a key.
    spellings: key seat
    groups: F
    forms: angularity-solid, furrow
    synonyms: keyway
    like: keyway
  keyway:
    means: A slot that takes a key.
    spellings: key way, key slot
    groups: F
    forms: angularity-solid, furrow
    synonyms: keyseat
    is: slotlike
    rules: B2/B1 = 1; 0.1 <= B1/L <= 0.5; 0.1 <= H/L <= 0.5
    default: L = 20
  knob:
    means: A rounded lump to grip.
    groups: J
    forms: rotundity, convexity
    synonyms: node
    shape: A if sized plainly, J, A
    rules:
      J: 0.8 <= B/A <= 1.2
      A: 0.5 <= R/L <= 1.5
    default:
      J: A = 12
  knurl:
    means: A cylinder with fine ridges for grip.
    spellings: knurling
    forms: roughness
    shape: A
    is: knurled
    rules: 0.4 <= R/L <= 1
    default: R = 10
  ladle:
    means: A small bowl with a long handle.
    groups: O
    forms: curvature, concavity
    synonyms: cup, scoop
    shape: O if parameters, ladle
    is: vessel
    rules: 0.85 <= R1/R2 < 1
    default: R2 = 25
  land:
    means: A narrow, flat, raised strip between grooves.
    groups: E
    forms: flatness
    rules: 0.1 <= B1/L <= 0.3; 0.02 <= H/L <= 0.08
    default: L = 40
  leaf:
    means: A thin, springy sheet.
    spellings: leaves
    groups: E
    forms: angularity-solid, flatness
    synonyms: film, foil, fold, membrane
    like: membrane
  ledge:
    means: A narrow shelf that juts out.
    groups: J
    forms: rotundity
    shape: J if 2 parameters, E
    rules:
      block: 0.15 <= B1/L <= 0.35; 0.05 <= H/L <= 0.15
    default: L = 60
  leg:
    means: One of the supports on which something stands.
    groups: A, E
    forms: rotundity, angularity-solid, circularity-simple, flatness
    shape: A, E
    is: towering, rodlike
    rules: 0.05 <= R/L <= 0.15 if no boxy
    default:
      A: R = 5
  line:
    means: A long, fine angle strip that marks an edge.
    groups: H
    forms: straightness
    synonyms: edge
    like: edge
    rules: 10 <= B/L <= 30; 0.8 <= H/L <= 1.2; 0.2 <= T/L <= 0.4
    default: L = 3
  lip:
    means: A thin raised ring around an opening.
    groups: C
    forms: rotundity, circularity-simple
    rules: 0.8 <= R1/R2 < 1; 4 <= R2/L <= 10
    default: R2 = 20
  lobe:
    means: A rounded part that stands out.
    groups: J
    forms: rotundity, convexity
    like: hump
  loop:
    means: A thin, closed ring.
    groups: C
    forms: rotundity, circularity-simple
    synonyms: rim, ring
    like: lip
    default: R2 = 15
  lug:
    means: An ear by which a part is lifted or fixed.
    groups: E
    forms: angularity-solid, convexity
    shape: lug if unsized or inner diameter, E
    rules:
      block: 0.5 <= B1/L <= 0.75; 0.25 <= H/L <= 0.5
    default: L = 20
