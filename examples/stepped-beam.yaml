# A single member from Melo Pérez, Análisis de elementos con sección transversal variable (UAEH, 2017).
format: 1
title: Fixed beam, half I and half 2I
units: {force: tf, length: m}
in_terms_of: EI
assume: {axial_deformation: false}
sections:
  I: {I: 1}
  2I: {I: 2}
nodes:
  a: [0, 0]
  b: [6, 0]
members:
  beam:
    nodes: [a, b]
    segments:
      - {share: 0.5, section: I}
      - {share: 0.5, section: 2I}
supports: {a: fixed, b: fixed}
cases:
  uniform:
    - {member: beam, wy: -3.5}
