# One changed factor. In the built-in vocabulary "tall" makes a height 1.5 times the usual one.
#   plainpart lanky.plain                            a table 112 mm high
#   plainpart --vocabulary lanky.yaml lanky.plain    the same text, 212 mm high
adjectives:
  tall: {scales: {height: 3, axis: 3}}
