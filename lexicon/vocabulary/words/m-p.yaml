# Feature words. The list, with its groups, forms and synonyms, is from A. R. Gandhi's dissertation
# (Virginia Tech, 1989). docs/vocabulary.md describes the keys.
features:
  mandrel:
    means: A shaft on which work is held or formed.
    groups: A
    forms: rotundity, circularity-simple
    synonyms: axle, arbor, shaft, spindle
    like: shaft
  manifold:
    means: A pipe with several ports.
    groups: C
    forms: rotundity, circularity-simple
    shape: manifold if unsized, C
    is: rodlike
    rules: 0.7 <= R1/R2 <= 0.9; 0.08 <= R2/L <= 0.12
    default: R2 = 10
  mask:
    means: A thin sheet that shields a surface.
    groups: E
    forms: angularity-solid, flatness
    like: sheet
  mass:
    means: A lump with no special shape, taken as a ball.
    groups: I
    forms: rotundity, circularity-simple, convexity
    like: ball
  mat:
    means: A flat, thin pad.
    groups: E
    forms: flatness
    like: packing
    shape: E
  membrane:
    means: A very thin skin.
    groups: E
    forms: rotundity, angularity-solid, circularity-simple, flatness
    synonyms: film, foil, fold, leaf
    shape: E, A if shaped
    is: sheetlike
    rules: B2/B1 = 1; 40 <= B1/L <= 100; 40 <= H/L <= 100; 20 <= R/L <= 50 if shaped
    default: B1 = 70; H = 50
  mesh:
    means: A fine grid of wires.
    groups: P
    forms: flatness
    synonyms: net, nest, screen
    rules: 0.5 <= B/L <= 1; 0.06 <= DL/L <= 0.1
    default: L = 60
  messenger:
    means: A strong wire from which a cable hangs.
    groups: A
    forms: rotundity, circularity-simple
    like: cable
  mosaic:
    means: A grid of small, square cells.
    groups: P
    forms: flatness
    like: grid
    rules: 0.8 <= B/L <= 1.2; 0.1 <= DL/L <= 0.15
  nail:
    means: A thin, pointed pin with a flat head.
    groups: A
    forms: rotundity, circularity-simple, sharpness
    synonyms: dowel, needle, peg, pin, stud, tack
    shape: A if parameters, fastener
    is: rodlike, nailed
    rules: 0.01 <= R/L <= 0.05; 2 <= RH/R <= 2.5; 0.5 <= ZH/R <= 0.8
    default: R = 1.5; L = 50
  neck:
    means: A narrow stretch between two wider ones.
    forms: rotundity, concavity
    shape: neck if parameters and no 2 parameters or unsized, A, E
    is: towering
    rules:
      A: 0.3 <= R/L <= 1
    default: R1 = 10
  needle:
    means: A very slender rod with a sharp point.
    groups: A
    forms: rotundity, circularity-simple, sharpness
    synonyms: dowel, nail, peg, pin, stud, tack
    shape: A if parameters, needle
    is: rodlike
    rules: 0.005 <= R/L <= 0.025
    default: R = 0.75; L = 50
  nest:
    means: A grid of cells that hold parts.
    groups: P
    forms: flatness
    synonyms: mesh, net, screen
    like: grid
    rules: 0.5 <= B/L <= 1; 0.2 <= DL/L <= 0.3; 2 <= H/T <= 4
  net:
    means: An open mesh of thin strands.
    groups: P
    forms: flatness
    synonyms: mesh, nest, screen
    like: mesh
    rules: 0.5 <= B/L <= 1; 0.1 <= DL/L <= 0.15; 0.05 <= T/DL <= 0.15
  nile:
    means: A small, steep pimple on a surface.
    groups: J
    forms: rotundity, convexity, sharpness
    like: cusp
  nipple:
    means: A short tube that joins two fittings.
    groups: C
    forms: rotundity, convexity
    like: bushing
    rules: 0.6 <= R1/R2 <= 0.8; 0.2 <= R2/L <= 0.4
    default: R2 = 5
  node:
    means: A small, round lump.
    groups: J
    forms: rotundity, convexity
    synonyms: knob
    like: hump
    default: A = 4
  notch:
    means: A small cut in an edge or a surface.
    groups: F, M
    forms: curvature, notch
    shape: M if 3 parameters or conical, F
    rules:
      M: AR = 0; 0.1 <= R/H <= 0.2
      channel: 0.5 <= B1/L <= 1.5; 0.25 <= H/L <= 0.75
    default:
      M: H = 10
      channel: L = 8
  nozzle:
    means: A short tube that narrows to direct a jet.
    groups: C
    forms: opening
    is: spouting
    rules: 0.7 <= R1/R2 <= 0.9; 0.2 <= R2/L <= 0.4
    default: R2 = 8
  nut:
    means: A block with a threaded hole, which screws on to a bolt.
    forms: angularity-solid, opening
    synonyms: hex-nut
    shape: nut
    rules: 0.45 <= Z/F <= 0.55
    default: F = 13
  o-ring:
    means: A thin sealing ring with a round section.
    spellings: oring
    groups: C
    forms: rotundity, circularity-simple
    shape: C if 3 parameters, S
    is: seal
    rules:
      S: 0.05 <= R2/R1 <= 0.2
    default: R1 = 10
  opening:
    means: A hole of any outline.
    groups: B
    forms: opening
    synonyms: aperture, inlet, orifice, perforation, puncture
    like: hole
    default: R = 8
  orifice:
    means: A small hole that meters a flow.
    groups: B
    forms: rotundity, opening
    synonyms: aperture, inlet, opening, perforation, puncture
    like: hole
    default: R = 1
  oval:
    means: A flat, rounded outline that is longer than it is wide.
    groups: W
    forms: rotundity, circularity-simple, convexity
    like: ellipse
  packing:
    means: A thin layer that fills or seals a gap.
    groups: A, C, E
    forms: rotundity, angularity-solid, circularity-simple, flatness
    synonyms: pad, padding, wadding
    shape: C if 3 parameters, E, A if shaped
    is: sheetlike
    rules: B2/B1 = 1; 20 <= B1/L <= 40; 20 <= H/L <= 40; 10 <= R/L <= 20 if shaped
    default: B1 = 60; H = 45
  pad:
    means: A thin, flat cushion or seat.
    groups: A, C, E
    forms: rotundity, angularity-solid, circularity-simple, flatness
    synonyms: packing, padding, wadding
    like: packing
    shape: C if 3 parameters, A, E
    rules:
      A: 10 <= R/L <= 20
      block: B2/B1 = 1; 20 <= B1/L <= 40; 20 <= H/L <= 40
      E: 10 <= R/L <= 20
    default:
      A: R = 15
      block: B1 = 30; H = 30
  padding:
    means: A soft, thin layer.
    groups: A, C, E
    forms: rotundity, angularity-solid, circularity-simple, flatness
    synonyms: packing, pad, wadding
    like: packing
  pail:
    means: A small bucket.
    groups: C
    forms: rotundity, circularity-simple
    like: bucket
    default: R2 = 30
  pallet:
    means: A low, flat platform.
    groups: E
    forms: rotundity, angularity-solid, circularity-simple, flatness
    like: slab
  pan:
    means: A wide, shallow, round recess.
    groups: B
    forms: rotundity, angularity-solid, circularity-simple, flatness
    rules: 3 <= R/L <= 7
    default: R = 15
  parallelepiped:
    means: A block whose faces are parallelograms.
    forms: angularity-solid, flatness
    shape: parallelepiped
    rules: 60 <= A <= 80
    default: L = 40
  parting:
    means: A narrow cut that divides a piece.
    groups: F
    forms: furrow
    like: slit
  partition:
    means: A thin wall that divides a space.
    groups: E
    forms: angularity-solid, flatness
    like: wall
  patch:
    means: A small, thin piece laid on a surface.
    groups: E
    forms: angularity-solid, flatness
    like: sheet
    default: B1 = 30; H = 25
  pattern:
    means: An even grid of cells.
    groups: P
    forms: flatness
    like: grid
  peak:
    means: A pointed summit.
    groups: K
    forms: rotundity, sharpness
    synonyms: apex, vertex
    like: apex
  peen:
    means: The rounded end of a hammer or of a clinched rivet.
    groups: J
    forms: rotundity, convexity
    rules: 0.8 <= B/A <= 1.2
    default: A = 8
  peg:
    means: A short pin.
    groups: A
    forms: rotundity, circularity-simple, sharpness
    synonyms: dowel, nail, needle, pin, stud, tack
    like: dowel
    rules: 0.08 <= R/L <= 0.2
    default: R = 3
  pellet:
    means: A small, stubby cylinder.
    groups: A, I
    forms: rotundity, angularity-solid, circularity-simple, flatness
    shape: I if spherical or 1 parameters, A
    rules: 0.3 <= R/L <= 0.7
    default: R = 2
  perforation:
    means: A small hole through a sheet.
    groups: B
    forms: opening
    synonyms: aperture, inlet, opening, orifice, puncture
    like: hole
    default: R = 1.5
  perimeter:
    means: A thin ring that bounds an area.
    groups: C
    forms: rotundity, circularity-simple
    like: lip
    default: R2 = 40
  pillar:
    means: A slender upright support.
    groups: A
    forms: rotundity, circularity-simple
    synonyms: column
    is: rodlike, towering
    rules: 0.05 <= R/L <= 0.15
    default: R = 10
  pin:
    means: A short, slender rod.
    groups: A
    forms: rotundity, circularity-simple, sharpness
    synonyms: dowel, nail, needle, peg, stud, tack
    like: dowel
    default: R = 2; L = 25
  pipe:
    means: A long tube that carries a fluid.
    groups: C
    forms: rotundity, circularity-simple
    synonyms: duct, flue, gland, tube
    like: tube
    rules: 0.75 <= R1/R2 < 1; 0.05 <= R2/L <= 0.15
  pit:
    means: A small, deep hollow.
    groups: F
    forms: concavity
    rules: 0.75 <= B1/L <= 1.25; 0.75 <= H/L <= 1.25
    default: L = 10
  plane:
    means: A flat surface, as a thin sheet.
    groups: E
    forms: flatness, smoothness
    synonyms: face, sheet
    like: sheet
  plate:
    means: A flat piece, much thinner than it is long or wide.
    groups: A, E
    forms: rotundity, angularity-solid, flatness
    synonyms: button, cap, cover, dial, disk, hatch
    shape: E, A if shaped
    is: sheetlike
    rules: B2/B1 = 1; 10 <= B1/L <= 20; 10 < H/L <= 20; 5 <= R/L <= 10 if shaped
    default: B1 = 100; H = 80
  plug:
    means: A short cylinder that stops a hole.
    groups: A
    forms: rotundity, circularity-simple, closure
    rules: 0.3 <= R/L <= 0.7
    default: R = 6
  plunger:
    means: A rod that slides in a bore to push a fluid.
    groups: A
    forms: rotundity, circularity-simple
    like: shaft
    rules: 0.08 <= R/L <= 0.16
    default: R = 8
  pocket:
    means: A flat-bottomed recess.
    groups: F
    forms: rotundity, angularity-solid, circularity-simple, furrow
    rules: 0.5 <= B2/B1 <= 1; 0.5 <= B1/L <= 2; 0.1 <= H/L <= 0.5; 1 <= R/L <= 3 if shaped
    default:
      channel: L = 30; B1 = 20; H = 6
      stock: R = 10
  pod:
    means: A smooth, rounded housing on a surface.
    groups: J
    forms: rotundity, circularity-simple, convexity, roughness
    like: hump
  point:
    means: A sharp tip.
    groups: K
    forms: rotundity, sharpness
    like: apex
    rules: AR = 0; 0.2 <= R/H <= 0.4
    default: R = 3
  pot:
    means: A deep, round container.
    groups: I
    forms: rotundity, circularity-simple
    like: can
    shape: I if 1 parameters, A
    rules: 0.88 <= RI/R < 1; 0.5 <= R/L <= 0.8
    default: R = 40
  pouch:
    means: A deep, narrow pocket.
    groups: F
    forms: furrow
    rules: 0.25 <= B1/L <= 0.45; 0.5 <= H/L <= 0.8
    default: L = 20
  prism:
    means: A solid with one polygonal section throughout.
    forms: angularity-solid
    synonyms: pyramid, tetrahedron
    shape: based solid if parameters, E if squared, A
    is: prismatic
    rules: 0.1 <= R/Z <= 0.5 if shaped
    default:
      stock: R = 8
  probe:
    means: A slender tube that reaches into something.
    groups: C
    forms: rotundity, circularity-simple
    like: tube
    rules: 0.5 <= R1/R2 <= 0.8; 0.02 <= R2/L <= 0.06
    default: R2 = 2
  projection:
    means: A part that stands out from a surface.
    groups: J
    forms: rotundity, convexity
    like: protrusion
  prominence:
    means: A marked rise in a surface.
    groups: J
    forms: rotundity, convexity
    like: hump
  protrusion:
    means: A part that sticks out.
    groups: J
    forms: rotundity, convexity
    synonyms: hump, prominence, protuberance
    shape: A if sized plainly and no boxy, E if boxy or length, J, A
    rules:
      J: 0.6 <= B/A <= 1
    default:
      J: A = 8
  protuberance:
    means: A rounded swelling.
    groups: J
    forms: rotundity, convexity
    synonyms: hump, prominence, protrusion
    like: hump
  pulley:
    means: A wheel with a groove for a belt or rope.
    groups: Q
    forms: concavity
    rules: 0.7 <= R1/R2 <= 0.9; 0.15 <= R3/R1 <= 0.35
    default: R2 = 25
  puncture:
    means: A tiny pierced hole.
    groups: B
    forms: opening
    synonyms: aperture, inlet, opening, perforation
    like: hole
    default: R = 0.5
  pyramid:
    means: A flat base whose sides rise to one point.
    forms: angularity-solid, sharpness
    synonyms: prism, tetrahedron
    shape: pyramid, based solid
    is: apexed
    rules:
      pyramid: 0.5 <= H/L <= 1
      based solid: 0.3 <= R/H <= 0.6
    default: L = 30
