# Example 4.2 of Melo Pérez, Análisis de elementos con sección transversal variable (UAEH, 2017).
format: 1
title: Two-storey frame with stepped columns and a tapered beam
units: {force: tf, length: m}
in_terms_of: EI
assume: {axial_deformation: false}
sections:
  I: {I: 1}
  2I: {I: 2}
  3I: {I: 3}
  H: {shape: rect, b: 12, h: 1}   # its inertia is the reference I
  3H: {shape: rect, b: 12, h: 3}
nodes:
  a: [0, 0]
  b: [5, 0]
  1: [0, 4]
  2: [5, 4]
  3: [0, 7]
  4: [5, 7]
members:
  I: {nodes: [a, 1], segments: [{share: 0.5, section: 2I}, {share: 0.5, section: I}]}
  II: {nodes: [b, 2], segments: [{share: 0.5, section: 2I}, {share: 0.5, section: I}]}
  III: {nodes: [1, 3], segments: [{share: 0.5, section: 2I}, {share: 0.5, section: I}]}
  IV: {nodes: [2, 4], segments: [{share: 0.5, section: 2I}, {share: 0.5, section: I}]}
  V: {nodes: [1, 2], segments: [{share: 1, from: H, to: 3H}]}
  VI:
    nodes: [3, 4]
    segments:
      - {share: 0.25, section: I}
      - {share: 0.25, section: 2I}
      - {share: 0.5, section: 3I}
supports: {a: fixed, b: fixed}
cases:
  service:
    - {member: V, wy: -2.5}
    - {member: VI, wy: -2}
    - {node: 1, fx: 5}
    - {node: 3, fx: 10}
references:
  Melo Pérez (2017):
    note: The thesis prints 14.10 for the shear of 14.24 at V.B, and its 21.68 in column II follows from that.
    values:
      cases.service.displacements.1.rz: -5.64/EI
      cases.service.displacements.2.rz: -0.85/EI
      cases.service.displacements.3.rz: -4.22/EI
      cases.service.displacements.4.rz: -1.40/EI
      cases.service.displacements.1.x: 32.91/EI
      cases.service.displacements.3.x: 49.83/EI
      cases.service.members.V.B.fy: 14.10
      cases.service.members.II.A.fx: 21.68
