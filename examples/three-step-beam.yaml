# A single member from Melo Pérez, Análisis de elementos con sección transversal variable (UAEH, 2017).
format: 1
title: Fixed beam in three steps, I, 2I and 3I
units: {force: tf, length: m}
in_terms_of: EI
assume: {axial_deformation: false}
sections:
  I: {I: 1}
  2I: {I: 2}
  3I: {I: 3}
nodes:
  a: [0, 0]
  b: [5, 0]
members:
  beam:
    nodes: [a, b]
    segments:
      - {share: 0.25, section: I}
      - {share: 0.25, section: 2I}
      - {share: 0.5, section: 3I}
supports: {a: fixed, b: fixed}
cases:
  uniform:
    - {member: beam, wy: -2}
