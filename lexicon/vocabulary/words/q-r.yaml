# Feature words. The list, with its groups, forms and synonyms, is from A. R. Gandhi's dissertation
# (Virginia Tech, 1989). docs/vocabulary.md describes the keys.
features:
  rabbet:
    means: A step cut along an edge.
    spellings: rebate
    groups: F
    forms: angularity-solid, furrow
    like: channel
  race:
    means: A bearing ring with a groove for the balls.
    groups: D, N
    forms: rotundity, concavity, furrow
    shape: D if 3 parameters, race
    rules: 0.6 <= R1/R2 <= 0.8
    default: R2 = 20
  rail:
    means: A long bar on which something runs.
    groups: A, E
    forms: rotundity, angularity-solid, circularity-simple, flatness
    synonyms: track
    like: beam
    rules: 0.04 <= B1/L <= 0.08; 0.04 <= H/L <= 0.08; 0.02 <= R/L <= 0.04 if shaped or lies
  raise:
    means: A slightly raised patch.
    groups: J
    forms: convexity
    like: emboss
  ravine:
    means: A deep cut with steep, sloping sides.
    groups: F
    forms: furrow
    is: furrow, truncated
    rules: 0.2 <= B2/B1 <= 0.4; 0.1 <= B1/L <= 0.3; 0.2 <= H/L <= 0.4
    default: L = 40
  ream:
    means: A hole finished to an exact size.
    groups: B
    forms: rotundity, perforator
    like: hole
  receptacle:
    means: A recess that receives another part.
    groups: F
    forms: rotundity, angularity-solid, circularity-simple, furrow
    like: socket
  recess:
    means: A shallow space set back from a surface.
    groups: F
    forms: furrow
    like: pocket
  reel:
    means: A drum with wide rims, on which line is wound.
    groups: Q
    forms: concavity
    synonyms: spool
    like: spool
  rib:
    means: A thin wall that stiffens a part.
    groups: H
    forms: angularity-solid
    shape: H if parameters, wedge if triangular, E
    is: upright
    rules: 0.05 <= B/L <= 0.1; 0.2 <= H/L <= 0.4
    default: L = 40
  ribbon:
    means: A very long, thin strip.
    groups: E
    forms: circularity-simple, flatness
    synonyms: band, belt, strip
    like: strip
    rules: 100 <= B1/L <= 300; 10 <= H/L <= 30
  ridge:
    means: A long, raised crest.
    groups: F
    forms: furrow
    effect: adds
    shape: E if parameters or rectangular or square or three named or 3 extents, ridge line
    rules: 0.15 <= B/L <= 0.35; 0.1 <= H/L <= 0.2
    default: L = 40
  rifle:
    means: A bore with a helical groove in its wall.
    groups: T
    forms: rotundity, circularity-complex
    is: modelled, threaded
    rules: 0.1 <= R/L <= 0.3; 0.5 <= P/R <= 0.9
    default: R = 4
  rim:
    means: The outer ring of a wheel.
    groups: C
    forms: rotundity, circularity-simple
    synonyms: loop, ring
    rules: 0.25 <= R1/R2 < 1; 1 <= R2/L <= 2
    default: R2 = 25
  ring:
    means: A short, round band.
    spellings: annulus
    groups: C, S
    forms: rotundity, circularity-simple
    synonyms: loop, rim
    shape: S if major * and minor * and no z named and no outline, C, S
    is: ringlike
    rules:
      C: 0.6 <= R1/R2 <= 0.9; 2 <= R2/L <= 6
    default:
      C: R2 = 15
  rivet:
    means: A short pin with a domed head.
    forms: rotundity, convexity
    shape: fastener
    is: rodlike, domed
    rules: 0.1 <= R1/L <= 0.3
    default: R1 = 2.5
  rod:
    means: A long, straight, round bar.
    groups: A, E
    forms: rotundity, angularity-solid, circularity-simple
    synonyms: bar, core
    like: bar
    is: stock, turned
    default: L = 100; R = 10
  roller:
    means: A cylinder that turns on its axis.
    groups: A
    forms: rotundity, circularity-simple, smoothness
    is: rodlike, turned
    rules: 0.1 <= R/L <= 0.3
    default: R = 10
  rope:
    means: A thick, long cord.
    groups: A
    forms: rotundity, circularity-simple
    synonyms: cord, string, twine
    like: cable
    default: R = 4
  round:
    means: The rounding of an outside edge.
    groups: I
    forms: rotundity, circularity-simple, convexity, bluntness
    like: fillet
    shape: fillet strip
  rounding:
    means: An edge made round.
    groups: I
    forms: rotundity, circularity-simple, convexity
    like: fillet
    shape: fillet strip
  rung:
    means: A round crossbar of a ladder.
    groups: A
    forms: rotundity, circularity-simple
    is: rodlike, turned
    rules: 0.02 <= R/L <= 0.06
    default: R = 10
  rupture:
    means: A split where material has burst.
    groups: F
    forms: furrow
    synonyms: break, crack, crevice, cut, fissure, fracture
    like: crevice
  rut:
    means: A worn groove with sloping sides.
    groups: F
    forms: furrow
    synonyms: cavity, channel, furrow, groove, slot
    like: ditch
    rules: 0.5 <= B2/B1 <= 0.7; 0.1 <= B1/L <= 0.2; 0.03 <= H/L <= 0.09
