# A single member from Melo Pérez, Análisis de elementos con sección transversal variable (UAEH, 2017).
format: 1
title: Fixed beam whose depth grows from H to 3H
units: {force: tf, length: m}
in_terms_of: EI
assume: {axial_deformation: false}
sections:
  H: {shape: rect, b: 12, h: 1}   # its inertia is the reference I
  3H: {shape: rect, b: 12, h: 3}
nodes:
  a: [0, 0]
  b: [5, 0]
members:
  beam:
    nodes: [a, b]
    segments:
      - {share: 1, from: H, to: 3H}
supports: {a: fixed, b: fixed}
cases:
  uniform:
    - {member: beam, wy: -2.5}
