# Example 4.1 of Melo Pérez, Análisis de elementos con sección transversal variable (UAEH, 2017).
format: 1
title: One-storey frame with a stepped beam
units: {force: tf, length: m}
in_terms_of: EI
assume: {axial_deformation: false}
sections:
  I: {I: 1}
  2I: {I: 2}
  3I: {I: 3}
nodes:
  1: [0, 0]
  2: [6, 0]
  3: [0, 4]
  4: [6, 4]
members:
  I: {nodes: [1, 3], section: 3I}
  II: {nodes: [2, 4], section: 3I}
  III:
    nodes: [3, 4]
    segments:
      - {share: 0.5, section: I}
      - {share: 0.5, section: 2I}
supports: {1: fixed, 2: fixed}
cases:
  service:
    - {member: III, wy: -3.5}
    - {node: 3, fx: 10}
references:
  Melo Pérez (2017):
    values:
      cases.service.displacements.3.rz: -7.64/EI
      cases.service.displacements.4.rz: -0.88/EI
      cases.service.displacements.3.x: 17.41/EI
      cases.service.members.I.A.mz: 8.13
      cases.service.members.I.B.mz: -3.33
      cases.service.members.II.A.mz: 18.26
      cases.service.members.II.B.mz: 16.94
      cases.service.members.III.M.max: 6.35
  SAP2000:
    note: As table 5.1 of the same thesis gives them. The thesis finds that they leave the joints out of balance.
    signs: false
    values:
      cases.service.displacements.3.x: 17.58/EI
      cases.service.members.I.A.mz: 7.84
      cases.service.members.I.B.mz: 2.08
      cases.service.members.II.A.mz: 17.17
      cases.service.members.II.B.mz: 17.07
      cases.service.members.III.M.max: 6.99
