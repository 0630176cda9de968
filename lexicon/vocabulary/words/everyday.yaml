# Feature words in common use that the published list lacks.
features:
  cuboid:
    means: A solid with six rectangular faces.
    spellings: rectangular prism, rectangular solid
    groups: E
    forms: angularity-solid, flatness
    synonyms: block, box
    like: block
  half-cylinder:
    means: A cylinder cut in two along its axis.
    spellings: semicylinder, semi cylinder
    groups: A
    forms: curvature
    like: cylinder
    is: semicircular
  frustum:
    means: A cone with its top cut off.
    spellings: frustrum
    groups: V
    forms: rotundity
    shape: pyramid if boxy, V
    is: frustum, truncated
    rules:
      V: 0.4 <= R2/R1 <= 0.6; 0.5 <= R1/L <= 1
    default: R1 = 15
  cutout:
    means: A piece of any outline, cut out of a part.
    spellings: cut out
    groups: F
    forms: opening
    is: opening
    rules: 0.5 <= B1/L <= 1; 0.1 <= H/L <= 0.5
    default:
      channel: L = 20
  window:
    means: A rectangular opening in a wall.
    groups: F
    forms: opening
    like: cutout
  port:
    means: A hole through which a fluid or cable passes.
    groups: B
    forms: opening
    like: hole
  indentation:
    means: A shallow recess.
    spellings: indent
    groups: F
    forms: concavity
    like: pocket
  dimple:
    means: A small, round dent.
    groups: L
    forms: concavity
    like: dent
    default: A = 3
  wall:
    means: A thin, upright slab.
    groups: E
    forms: flatness
    is: upright
    rules: 0.03 <= B1/L <= 0.07; 0.3 <= H/L <= 0.7
    default: L = 80
  body:
    means: "The main mass of a part: a block, or a cylinder if it is given a diameter."
    groups: E, A
    forms: angularity-solid, rotundity
    like: block
    shape: E, A if shaped
  section:
    means: "A stretch of a part: a block, or a cylinder if it is given a diameter."
    groups: E, A
    forms: angularity-solid, rotundity
    like: body
    shape: E, A if shaped
  step:
    means: A level of a stepped part.
    spellings: tier
    groups: E, A
    forms: angularity-solid
    like: body
    shape: E, A if shaped
  tab:
    means: A small, flat tongue.
    spellings: tongue, ear
    groups: E
    forms: flatness
    like: base
    default: B1 = 20; H = 14; L = 2
  post:
    means: A short upright.
    groups: A, E
    forms: rotundity, angularity-solid
    like: leg
  tower:
    means: A tall block or cylinder.
    groups: A, E
    forms: rotundity, angularity-solid
    like: leg
  stem:
    means: A slender rod that carries a head.
    spellings: shank
    groups: A
    forms: rotundity
    like: shaft
  stub:
    means: A short length of shaft.
    spellings: spigot
    groups: A
    forms: rotundity
    like: plug
  head:
    means: The wide end of a part.
    groups: A, E
    forms: rotundity, convexity
    rules: 0.75 <= R/L <= 1.5 if no boxy
    default:
      A: R = 10
  handle:
    means: A bar to hold.
    groups: A, E
    forms: rotundity
    is: stock
    rules: 0.08 <= R/L <= 0.16 if no boxy; 0.15 <= B1/L <= 0.25; 0.1 <= H/L <= 0.2 if boxy
    default: L = 100
  lid:
    means: A plate that closes a container.
    groups: E, A
    forms: flatness, closure
    like: plate
    shape: E, A if shaped
  panel:
    means: A broad, flat board.
    spellings: board
    groups: E
    forms: flatness
    like: plate
  plank:
    means: A long, flat board.
    groups: E
    forms: flatness
    like: strip
    rules: 20 <= B1/L <= 40; 4 <= H/L <= 8
    default: B1 = 300
  strap:
    means: A narrow strip that ties parts together.
    groups: E
    forms: flatness
    like: strip
  platform:
    means: A raised, flat slab.
    spellings: plinth, pedestal
    groups: E
    forms: flatness
    like: slab
  spacer:
    means: A short cylinder that holds two parts apart.
    spellings: standoff
    groups: A, E
    forms: rotundity
    rules: 0.3 <= R/L <= 1 if no boxy
    default:
      A: R = 5
  tray:
    means: A shallow, open box.
    groups: G
    forms: angularity-hollow
    like: chassis
  bin:
    means: A deep, open box.
    spellings: container
    groups: G
    forms: angularity-hollow
    like: chassis
    rules: 0.5 <= B/L <= 1; 0.5 <= H/L <= 1; 0.01 <= T/L <= 0.04
  enclosure:
    means: A box that houses a device.
    groups: G
    forms: angularity-hollow
    like: shell
    is: hollow
  bowl:
    means: A hollow half ball, open at the top.
    groups: O
    forms: concavity
    like: scoop
    default: R2 = 50
  i-beam:
    means: A beam with two flanges joined by a web.
    spellings: h beam, i section
    groups: E
    forms: angularity-solid
    like: beam
    is: stock, i shaped
  t-beam:
    means: A beam with one flange on top of a web.
    spellings: t section, t bar, tee section, tee bar
    groups: E
    forms: angularity-solid
    like: beam
    is: stock, t shaped
  u-channel:
    means: A bar with a floor and two upright sides.
    spellings: c channel, u beam, channel section
    groups: E
    forms: angularity-solid
    like: beam
    is: stock, u shaped
  angle-iron:
    means: A bar with an L-shaped section.
    spellings: l beam, angle bar, angle section
    groups: E
    forms: angularity-solid
    like: beam
    is: stock, l shaped
  box-section:
    means: A tube with a rectangular section.
    spellings: box tube, box tubing, rhs, shs, rectangular hollow section, square hollow section
    groups: C
    forms: angularity-hollow
    like: tube
    is: stock, usually rectangular
  nut-trap:
    means: A hexagonal pocket that holds a nut.
    spellings: nut pocket, nut recess, nut catch
    groups: B
    forms: concavity
    is: hexagonal
    rules: 0.8 <= R/L <= 1.4
    default: R = 4
  octahedron:
    means: A solid with eight equal triangular faces.
    forms: angularity-solid
    shape: octahedron
    rules: S > 0
    default: S = 20
  slotted-hole:
    means: A slot with round ends, which lets a screw slide.
    spellings: elongated hole, obround hole
    groups: F
    forms: opening
    like: slot
    is: slotlike, round ended
  dado:
    means: A square groove across a board.
    groups: F
    forms: furrow
    like: channel
  v-groove:
    means: A groove whose sides meet in a line.
    spellings: v notch
    groups: F
    forms: furrow
    like: valley
  cap-screw:
    means: A screw with a round head and a hexagonal socket.
    spellings: socket bolt, socket screw, socket head bolt, socket head screw, socket cap screw,
      socket head cap screw, allen bolt, allen screw
    forms: rotundity, circularity-complex
    shape: fastener
    is: rodlike, threaded, socketed
    rules: 0.05 <= R1/L <= 0.15
    default: R1 = 3
