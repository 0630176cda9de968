# Cuts that take their shape from the part that they are made in.
features:
  flat:
    means: A level face milled along the side of a round part.
    spellings: wrench flat, spanner flat
    groups: F
    forms: flatness
    like: channel

  divider:
    means: A thin wall that parts a box into compartments.
    groups: E
    forms: angularity-solid, flatness
    like: wall
