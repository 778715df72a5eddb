format: 1
title: Space frame of a canopy
type: frame3d
units: {force: kN, length: m}
materials:
  concrete: {E: 25 GPa, nu: 0.2}
sections:
  column: {shape: rect, b: 0.3, h: 0.45}
  beam: {shape: rect, b: 0.25, h: 0.5}
nodes:
  1: [0, 0, 0]
  2: [6, 0, 0]
  3: [6, 0, 4]
  4: [0, 0, 4]
  5: [0, 3.5, 0]
  6: [6, 3.5, 0]
  7: [6, 3.5, 4]
  8: [0, 3.5, 4]
members:
  C1: {nodes: [1, 5], material: concrete, section: column}
  C2: {nodes: [2, 6], material: concrete, section: column, roll: 90}
  C3: {nodes: [3, 7], material: concrete, section: column, roll: 90}
  C4: {nodes: [4, 8], material: concrete, section: column}
  B1: {nodes: [5, 6], material: concrete, section: beam}
  B2: {nodes: [6, 7], material: concrete, section: beam}
  B3: {nodes: [8, 7], material: concrete, section: beam}
  B4: {nodes: [5, 8], material: concrete, section: beam, releases: {B: [rz]}}
supports: {1: fixed, 2: fixed, 3: fixed, 4: pinned}
cases:
  roof and wind:
    - {member: B1, wy: -14}
    - {member: B3, wy: -14}
    - {node: 8, fx: 18}
    - {node: 5, fz: 10}
