# Feature words. The list, with its groups, forms and synonyms, is from A. R. Gandhi's dissertation
# (Virginia Tech, 1989). docs/vocabulary.md describes the keys.
features:
  deep:
    means: A hollow that goes far down.
    groups: F
    forms: furrow
    like: pit
  deflation:
    means: A shallow sunken patch.
    groups: L
    forms: rotundity, concavity, notch
    like: dent
    rules: 0.1 <= B/A <= 0.3
  dent:
    means: A small rounded hollow in a surface.
    groups: L
    forms: rotundity, concavity, notch
    synonyms: depression
    rules: 0.3 <= B/A <= 0.6
    default: A = 8
  depression:
    means: A broad, shallow hollow.
    groups: L
    forms: rotundity, concavity, notch
    synonyms: dent
    like: dent
    rules: 0.15 <= B/A <= 0.35
    default: A = 12
  depth:
    means: A deep place in a surface.
    groups: F
    forms: furrow
    like: pit
  dial:
    means: A disc that is read or turned.
    groups: A
    forms: rotundity, circularity-simple
    synonyms: button, cap, cover, disk, hatch, plate
    like: disk
  diaphragm:
    means: A thin, flexible disc.
    groups: A, E
    forms: rotundity, angularity-solid, circularity-simple
    shape: A, E
    is: sheetlike
    rules: 20 <= R/L <= 50 if no boxy; 40 <= B1/L <= 100; 40 <= H/L <= 100 if boxy
    default: R = 25
  dilation:
    means: A widened stretch of a passage.
    groups: B
    forms: convexity, roughness
    like: hole
    rules: 0.5 <= R/L <= 1.5
    default: R = 8
  dip:
    means: A shallow hollow with sloping sides.
    groups: M
    forms: concavity, notch
    is: frustum
    rules: 0 < AR < 1; 0.5 <= R/H <= 1
    default: R = 8
  dish:
    means: A shallow round tray.
    groups: A
    forms: rotundity, circularity-simple
    shape: A
    is: dished, sheetlike
    rules: 3 <= R/L <= 7; 0.93 <= RI/R < 1
    default: R = 40
  disk:
    means: A flat, round plate.
    spellings: disc
    groups: A
    forms: rotundity, circularity-simple
    synonyms: button, cap, cover, dial, hatch, plate
    is: sheetlike, turned
    rules: 5 <= R/L <= 10
    default: R = 25
  ditch:
    means: A long cut with sloping sides.
    groups: F
    forms: furrow
    is: furrow, truncated
    rules: 0.4 <= B2/B1 <= 0.6; 0.15 <= B1/L <= 0.35; 0.1 <= H/L <= 0.2
    default: L = 40
  dome:
    means: A hollow half ball.
    groups: O
    forms: curvature, convexity, concavity
    synonyms: hemisphere
    rules: 0.75 <= R1/R2 < 1
    default: R2 = 20
  donut:
    means: A fat ring with a round section.
    groups: S
    forms: rotundity, circularity-simple
    synonyms: doughnut
    like: torus
    rules: 0.4 <= R2/R1 <= 0.6
  doughnut:
    means: A fat ring with a round section.
    groups: S
    forms: rotundity, circularity-simple
    synonyms: donut
    like: donut
  dovetail:
    means: A slot that is wider at its floor than at its mouth.
    published: dove-tail
    spellings: dove-tail, dovetail slot, dovetail groove
    forms: angularity-solid, furrow
    shape: dovetail
    rules: 0.15 <= B1/L <= 0.35
    default: B1 = 10
  dowel:
    means: A slender round pin that aligns or joins parts.
    spellings: dowel pin
    groups: A
    forms: rotundity, circularity-simple, sharpness
    synonyms: nail, needle, peg, pin, stud, tack
    is: rodlike, turned
    rules: 0.01 <= R/L <= 0.1
    default: R = 3; L = 40
  drift-pin:
    means: A tapered pin that is driven in to align holes.
    groups: A
    forms: rotundity, sharpness
    is: rodlike, frustum, drifting
    rules: 0.03 <= R/L <= 0.08; 0.4 <= AR <= 0.6
    default: R = 5
  drill:
    means: A rod with two helical flutes and a point.
    spellings: drill bit
    groups: A
    forms: rotundity, circularity-simple
    synonyms: aiguille
    shape: A if parameters, twist drill
    is: rodlike
    rules: 0.04 <= R/L <= 0.08
    default: R = 4
  drop:
    means: A ball that is drawn up to a point.
    groups: I
    forms: rotundity, circularity-simple, convexity
    synonyms: bubble, droplet, globule, tear
    shape: I if parameters, teardrop
    default: R = 8
  droplet:
    means: A small drop.
    groups: I
    forms: rotundity, circularity-simple, convexity
    synonyms: bubble, drop, globule, tear
    like: drop
    default: R = 3
  drum:
    means: A short, wide, hollow cylinder.
    groups: C
    forms: rotundity, circularity-simple
    rules: 0.9 <= R1/R2 < 1; 0.4 <= R2/L <= 1
    default: R2 = 30
  duct:
    means: A thin-walled tube that carries air.
    groups: C
    forms: angularity-hollow
    synonyms: flue, gland, pipe, tube
    like: tube
    rules: 0.9 <= R1/R2 < 1; 0.1 <= R2/L <= 0.3
    default: R2 = 25
  dune:
    means: A low, smooth mound.
    groups: J
    forms: rotundity, circularity-simple, convexity
    like: bulge
    default: A = 15
  edge:
    means: The line where two faces meet, as a thin angle strip.
    groups: H
    forms: straightness, bluntness
    synonyms: line
    like: bracket
    rules: 2 <= B/L <= 6; 0.8 <= H/L <= 1.2; 0.05 <= T/L <= 0.15
    default: L = 10
  elbow:
    spellings: elbow pipe, bent pipe
    means: A bend through a right angle, in a strip or a pipe.
    groups: H
    forms: angularity-solid
    synonyms: angle, bend, bracket, corner
    like: bend
  ellipse:
    means: A flat, evenly stretched circle.
    groups: W
    forms: rotundity, circularity-simple
    effect: sketch
    shape: W if parameters, A
    is: elliptical
    default:
      A: X = 40; Y = 25
  ellipsoid:
    means: A ball that is stretched or flattened.
    groups: W
    forms: rotundity, circularity-simple
    rules: 1.25 <= R2/R1 <= 2.25
    default: R1 = 10
  emboss:
    means: A low raised mark.
    groups: J
    forms: convexity
    like: bump
    rules: 0.1 <= B/A <= 0.3
  entasis:
    means: The slight swelling of a column.
    groups: J
    forms: convexity
    synonyms: bump, bulge, swell, swelling
    like: bump
    rules: 0.05 <= B/A <= 0.15
    default: A = 15
  face:
    means: A flat side, as a thin sheet.
    groups: E
    forms: flatness
    synonyms: plane, sheet
    like: sheet
  fence:
    means: A long, low grid of bars.
    groups: P
    forms: flatness
    rules: 0.25 <= B/L <= 0.45; 0.08 <= DL/L <= 0.12
    default: L = 120
  fillers:
    means: Thin pieces that take up a gap.
    spellings: filler
    groups: A, C, E
    forms: flatness
    like: packing
  fillet:
    means: A rounding of an edge or of an inside corner.
    forms: circularity-simple
    effect: fillet
    shape: fillet strip
    rules: 0.05 <= R/L <= 0.15
    default: R = 2
  filling:
    means: Material that fills a gap.
    groups: A, C, E
    forms: rotundity, angularity-solid, circularity-simple, flatness
    like: packing
  film:
    means: A very thin sheet.
    groups: E
    forms: angularity-solid, flatness
    synonyms: foil, fold, leaf, membrane
    like: membrane
  filter:
    means: A disc or pad that strains a flow.
    groups: A, E
    forms: rotundity, angularity-solid, circularity-simple, flatness
    like: disk
    is: sheetlike
  fin:
    means: A thin blade that stands out from a body.
    groups: A, E
    forms: angularity-solid, flatness
    synonyms: cleat, rib
    like: rib
    shape: E, A if shaped
    rules: 0.02 <= B1/L <= 0.06; 0.3 <= H/L <= 0.7
  fissure:
    means: A long, narrow crack.
    groups: F
    forms: furrow
    synonyms: break, crack, crevice, cut, fracture, rupture
    like: crevice
  flake:
    means: A small, thin chip.
    groups: E
    forms: rotundity, convexity
    like: sheet
    default: B1 = 10; H = 8
  flange:
    means: A flat rim by which a part is bolted on.
    forms: rotundity, circularity-simple, opening
    shape: flange block if parameters and no 2 parameters, pipe flange if unsized, A, E
    is: sheetlike
    rules:
      A: 3 <= R/L <= 7
    default: R = 50
  flue:
    means: A tube that carries off smoke.
    groups: C
    forms: rotundity, angularity-solid, circularity-simple
    synonyms: duct, gland, pipe, tube
    like: duct
  flume:
    means: A channel that carries water.
    groups: F
    forms: flatness
    like: chute
  flute:
    means: A half-round groove.
    groups: N
    forms: furrow
    rules: 0.05 <= R/L <= 0.25
    default: R = 3
  foil:
    means: A very thin sheet of metal.
    groups: E
    forms: angularity-solid, flatness
    synonyms: film, fold, leaf, membrane
    like: membrane
  fold:
    means: A sheet that is doubled over.
    groups: E
    forms: fold
    synonyms: film, foil, leaf, membrane
    shape: E if parameters, hem
    rules:
      hem: 0.7 <= F/L <= 0.9
    default: L = 40
  fracture:
    means: A crack where material has broken.
    groups: F
    forms: furrow
    synonyms: break, crack, crevice, cut, fissure, rupture
    like: crack
  frame:
    means: Four walls around an opening.
    groups: G
    forms: angularity-hollow
    synonyms: box, case, casing
    is: hollow, framing
    rules: 0.5 <= B/L <= 1; 0.05 <= H/L <= 0.15; 0.05 <= T/L <= 0.15
    default: L = 80
  furrow:
    means: A long, narrow trench.
    groups: F
    forms: furrow
    synonyms: cavity, channel, groove, rut, slot
    like: groove
