# Flat outlines, which become solids when they are extruded.
features:
  rectangle:
    means: A flat outline with four right angles.
    groups: E
    forms: flatness
    effect: sketch
    rules: 0.5 <= Y/X <= 0.75
    default: X = 40; Y = 25
  square:
    means: A rectangle with equal sides.
    groups: E
    forms: flatness
    like: rectangle
    is: square
    rules: Y/X = 1
    default: X = 30
  circle:
    means: A flat, round outline.
    groups: A
    forms: circularity-simple
    effect: sketch
    rules: 5 <= R/L <= 10
    default: R = 10
  semicircle:
    means: Half of a circle, with its flat side to the front.
    spellings: semi circle, half circle
    groups: A
    forms: curvature
    like: circle
    is: semicircular
  triangle:
    means: A flat outline with three sides.
    groups: A
    forms: angularity-solid
    like: circle
    is: triangular
  trapezoid:
    means: A flat outline with two parallel sides.
    spellings: trapezium
    groups: A
    forms: angularity-solid
    like: circle
    is: trapezoidal
  pentagon:
    means: A regular outline with five sides.
    groups: A
    forms: angularity-solid
    like: circle
    is: pentagonal
  hexagon:
    means: A regular outline with six sides.
    groups: A
    forms: angularity-solid
    like: circle
    is: hexagonal
  heptagon:
    means: A regular outline with seven sides.
    groups: A
    forms: angularity-solid
    like: circle
    is: heptagonal
  octagon:
    means: A regular outline with eight sides.
    groups: A
    forms: angularity-solid
    like: circle
    is: octagonal
  decagon:
    means: A regular outline with ten sides.
    groups: A
    forms: angularity-solid
    like: circle
    is: decagonal
  dodecagon:
    means: A regular outline with twelve sides.
    groups: A
    forms: angularity-solid
    like: circle
    is: dodecagonal
  polygon:
    means: A regular outline with any number of sides.
    groups: A
    forms: angularity-solid
    like: circle
    is: polygonal
  stadium:
    means: A rectangle with two half-round ends.
    groups: E
    forms: curvature
    like: rectangle
    is: round ended
    rules: 0.25 <= Y/X <= 0.5
    default: X = 40; Y = 15
  rhombus:
    means: A flat outline with four equal sides, standing on a corner.
    spellings: diamond, lozenge
    groups: A
    forms: angularity-solid
    like: circle
    is: rhombic
  parallelogram:
    means: A flat outline with two pairs of parallel sides.
    groups: A
    forms: angularity-solid
    like: circle
    is: skewed
  l-shape:
    means: A flat outline of two legs at a right angle.
    spellings: l shaped profile, l shaped outline, l shaped sketch, l profile
    groups: A
    forms: angularity-solid
    like: circle
    is: l shaped
  t-shape:
    means: A flat outline of a stem under a bar.
    spellings: t shaped profile, t shaped outline, t shaped sketch, t profile
    groups: A
    forms: angularity-solid
    like: circle
    is: t shaped
  u-shape:
    means: A flat outline of two uprights on a floor.
    spellings: u shaped profile, u shaped outline, u shaped sketch, u profile
    groups: A
    forms: angularity-solid
    like: circle
    is: u shaped
  star:
    means: A flat outline with points all around.
    groups: A
    forms: sharpness
    like: circle
    is: star shaped
  sector:
    means: A slice of a circle between two radii.
    groups: A
    forms: curvature
    like: circle
    is: sectorial
  quadrant:
    means: A quarter of a circle.
    spellings: quarter circle
    groups: A
    forms: curvature
    like: circle
    is: sectorial, quarter
