format: 1
title: Two springs in a row
type: truss2d
units: {force: kN, length: m}
nodes:
  a: [0, 0]
  b: [1, 0]
  c: [2, 0]
members:
  ab: {nodes: [a, b], stiffness: 1200}
  bc: {nodes: [b, c], stiffness: 3600}
supports: {a: pinned, b: roller, c: roller}
cases:
  pull:
    - {node: c, fx: 30}
report:
  working: [direct]
