# `scales` gives a factor for each role that a size can play; the first role that a shape has is
# the one that moves. The factors are those of A. R. Gandhi's dissertation (Virginia Tech, 1989),
# which scales ratios to the length: his 0.67 for "long" is a length divided by 0.67.
adjectives:
  long: {comparatives: longer, scales: {length: 1/0.67}}
  extended: {spellings: elongated, scales: {length: 1/0.8}}
  compressed: {scales: {length: 1/1.25}}
  short: {comparatives: shorter, scales: {run: 1/1.5, height: 0.67, axis: 1/1.5}}
  broad: {comparatives: broader, scales: {width: 1.25}}
  wide: {comparatives: wider, scales: {width: 1.5}}
  narrow: {comparatives: narrower, scales: {width: 0.8}}
  fine: {comparatives: finer, scales: {width: 0.67}}
  deep: {comparatives: deeper, scales: {height: 1.5, axis: 1/0.67}}
  high: {comparatives: higher, scales: {height: 1.5, axis: 1/0.67}}
  tall: {comparatives: taller, scales: {height: 1.5, axis: 1/0.67}}
  low: {comparatives: lower, scales: {height: 0.67, axis: 1/1.5}}
  shallow: {comparatives: shallower, scales: {height: 0.67, axis: 1/1.5}}
  fat: {comparatives: fatter, scales: {girth: 1.5}}
  plump: {comparatives: plumper, scales: {girth: 1.25}}
  slender: {comparatives: slenderer, scales: {girth: 0.67}}
  slim: {comparatives: slimmer, scales: {girth: 0.8}}
  thick: {comparatives: thicker, scales: {thickness: 1.5, girth: 1.5}}
  thin: {comparatives: thinner, scales: {thickness: 0.67, girth: 0.67}}
  thick walled: {scales: {wall: 1.5}}
  thin walled: {scales: {wall: 0.67}}
  tapered: {spellings: tapering, scales: {tip: 0.8}}
  pointed: {spellings: pointy, scales: {tip: 0}}
  sharp: {scales: {tip: 0}}
  spiked: {scales: {tip: 0}}
  large: {spellings: big, comparatives: "larger, bigger", scales: {whole: 1.5}}
  small: {spellings: little, comparatives: smaller, scales: {whole: 0.67}}
  huge: {scales: {whole: 1.5 * 1.5}}
  tiny: {scales: {whole: 0.67 * 0.67}}
  default: {scales: {whole: 1}}
  normal: {spellings: ordinary, scales: {whole: 1}}

  blunt: {quality: true}
  bumpy: {quality: true}
  glossy: {quality: true}
  jagged: {quality: true}
  polished: {quality: true}
  rough: {quality: true}
  sleek: {quality: true}
  smooth: {quality: true}
  matt: {quality: true, spellings: matte}

  # These choose among a word's shapes.
  round: {spellings: circular}
  cylindrical: {}
  square: {spellings: "square shaped, square based, quadratic"}
  rectangular: {spellings: "oblong, rectangular based, rectangle based"}
  cubic: {spellings: "cubical, cubed"}
  hexagonal: {spellings: "hex, six sided, hexagonal based"}
  octagonal: {spellings: eight sided}
  pentagonal: {spellings: five sided}
  heptagonal: {spellings: seven sided}
  nonagonal: {}
  decagonal: {}
  dodecagonal: {}
  polygonal: {}
  triangular: {spellings: "three sided, triangular based, triangle based"}
  trapezoidal: {}
  elliptical: {spellings: "elliptic, oval"}
  conical: {spellings: cone shaped}
  truncated: {}
  spherical: {}
  hemispherical: {}
  semicircular: {spellings: "semi circular, half round"}
  annular: {spellings: ring shaped}
  toroidal: {}
  unwalled: {} # a hollowing step gives it its walls
  bisected: {}
  quadrantal: {}
  flat: {scales: {flatness: 0.25}}
  standing: {}
  straight: {}
  hollow: {}
  solid: {}
  open: {spellings: "open topped, open top, lidless"}
  closed ended: {spellings: "closed bottom, closed bottomed"}
  closed: {spellings: sealed}
  regular: {}
  right: {spellings: "right angled, right angle"}
  isosceles: {}
  equilateral: {}
  round ended: {spellings: "obround, pill shaped, stadium shaped, racetrack shaped"}
  square ended: {}
  round cornered: {}
  round bottomed: {spellings: round bottom}
  cone bottomed: {spellings: drill pointed}
  flat bottomed: {spellings: flat bottom}
  i shaped: {spellings: "i section, h shaped, h section"}
  l shaped: {spellings: l section}
  t shaped: {spellings: t section}
  u shaped: {spellings: "u section, c shaped, c section"}
  v shaped: {}
  cross shaped: {spellings: "plus shaped, cruciform"}
  star shaped: {}
  rhombic: {spellings: diamond shaped}
  threaded: {}
  tapped: {}
  clearance: {}
  modelled: {spellings: modeled}
  left handed: {spellings: left hand}
  right handed: {spellings: right hand}
  counterbored: {spellings: counter bored}
  countersunk: {spellings: counter sunk}
  knurled: {}
