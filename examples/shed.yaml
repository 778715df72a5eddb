# Example 4.3 of Melo Pérez, Análisis de elementos con sección transversal variable (UAEH, 2017).
format: 1
title: Industrial shed with web-tapered I members
units: {force: tf, length: m}
in_terms_of: E
sections:
  S1: {shape: I, b: 0.3, h: 0.3, tf: 0.0127, tw: 0.0127}
  S2: {shape: I, b: 0.3, h: 0.6, tf: 0.0127, tw: 0.0127}
  S3: {shape: I, b: 0.3, h: 0.9, tf: 0.0127, tw: 0.0127}
nodes:
  1: [0, 0]
  2: [30, 0]
  3: [0, 5]
  4: [15, 8]
  5: [30, 5]
members:
  I: {nodes: [1, 3], segments: [{share: 1, from: S1, to: S3}]}
  II: {nodes: [2, 5], segments: [{share: 1, from: S1, to: S3}]}
  III:
    nodes: [3, 4]
    segments:
      - {share: 0.25, from: S2, to: S1}
      - {share: 0.5, section: S1}
      - {share: 0.25, from: S1, to: S2}
  IV:
    nodes: [4, 5]
    segments:
      - {share: 0.25, from: S2, to: S1}
      - {share: 0.5, section: S1}
      - {share: 0.25, from: S1, to: S2}
supports: {1: fixed, 2: fixed}
cases:
  roof:
    - {member: III, wy: -1.3848, axes: projected}
    - {member: IV, wy: -1.3848, axes: projected}
references:
  Melo Pérez (2017):
    note: The thesis resolves the roof load with cos where cos² is due, so its moments differ.
    signs: false
    values:
      members.I.f11: 342.77
      members.I.f22: 32746.67
      members.I.f23: 12530.69
      members.I.f33: 8303.24
      cases.roof.members.I.A.mz: 47.68
      cases.roof.members.I.B.mz: 74.10
      cases.roof.members.III.B.mz: 8.62
