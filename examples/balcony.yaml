format: 1
title: Balcony grid on two haunched cantilevers
type: grid
units: {force: kN, length: m}
materials:
  concrete: {E: 25 GPa, nu: 0.2}
sections:
  root: {shape: rect, b: 0.3, h: 0.6}
  edge: {shape: rect, b: 0.3, h: 0.3}
nodes:
  a: [0, 0, 0]
  b: [0, 0, 2.5]
  c: [5, 0, 2.5]
  d: [5, 0, 0]
members:
  left: {nodes: [a, b], material: concrete, segments: [{share: 1, from: root, to: edge}]}
  front: {nodes: [b, c], material: concrete, section: edge}
  right: {nodes: [d, c], material: concrete, segments: [{share: 1, from: root, to: edge}]}
supports: {a: fixed, d: fixed}
cases:
  service:
    - {member: front, wy: -9}
    - {node: c, fy: -15}
