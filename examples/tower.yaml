format: 1
title: Space truss, one panel of a tower
type: truss3d
units: {force: kN, length: m}
materials:
  steel: {E: 200 GPa}
sections:
  leg: {shape: tube, d: 114 mm, t: 6 mm}
  brace: {shape: tube, d: 60 mm, t: 4 mm}
nodes:
  a: [0, 0, 0]
  b: [4, 0, 0]
  c: [2, 0, 3.5]
  d: [1, 4, 0.6]
  e: [3, 4, 0.6]
  f: [2, 4, 2.3]
members:
  ad: {nodes: [a, d], material: steel, section: leg}
  be: {nodes: [b, e], material: steel, section: leg}
  cf: {nodes: [c, f], material: steel, section: leg}
  de: {nodes: [d, e], material: steel, section: brace}
  ef: {nodes: [e, f], material: steel, section: brace}
  fd: {nodes: [f, d], material: steel, section: brace}
  ae: {nodes: [a, e], material: steel, section: brace}
  bf: {nodes: [b, f], material: steel, section: brace}
  cd: {nodes: [c, d], material: steel, section: brace}
  af: {nodes: [a, f], material: steel, section: brace}
supports: {a: pinned, b: pinned, c: pinned}
cases:
  tank and wind:
    - {node: d, fy: -40, fx: 12}
    - {node: e, fy: -40}
    - {node: f, fy: -40, fz: 8}
