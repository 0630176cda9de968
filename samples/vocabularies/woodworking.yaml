# Words from the joiner's shop. Try:
#   plainpart --vocabulary woodworking.yaml woodworking.plain
#   plainpart --vocabulary woodworking.yaml lookup mortise
features:
  stile:
    means: An upright member of a frame, here lying on the bench.
    groups: E
    forms: joinery
    rules:
      - 0.15 <= width/length <= 0.25
      - 0.4 <= height/width <= 0.6
    default: length = 300

  mortise:
    means: A deep, narrow pocket that takes a tenon.
    spellings: [mortice]
    groups: F
    forms: joinery
    rules:
      - 0.15 <= width/length <= 0.25
      - 1 <= depth/width <= 3
    default: length = 40

  dado:
    means: A flat-bottomed trench that holds a shelf.
    like: groove
    spellings: [housing, trench]
    forms: joinery
    usually: depth = width/3

  biscuit:
    means: A thin oval of pressed wood that aligns a joint.
    like: plate
    is: elliptical, sheetlike
    forms: joinery
    rules:
      - 0.35 <= width/length <= 0.45
      - 0.05 <= thickness/length <= 0.1
    default: length = 56

  # The built-in dowel may be as long as a broom handle; a joiner's is short.
  dowel:
    rules: 4 <= length/diameter <= 6

  bench dog:
    means: A peg with a square head that stops work from sliding.
    forms: joinery
    sentences: |
      Add a cylinder 19 in diameter and 40 tall.
      Add a block 25 by 25 by 10 on top of it.

adjectives:
  stout: {comparatives: stouter, scales: {girth: 1.4}}
  planed: {quality: true}

materials:
  beech: {density: 0.72, colour: "#d9b382"}
  walnut: {density: 0.64, colour: "#6b4a32"}

units:
  sixteenths: {length: 25.4/16}

fillers: [mind you, by hand]

prepositions:
  through: [clean out of]
