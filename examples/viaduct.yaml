format: 1
title: Haunched viaduct of 24 + 36 + 24 m over a river
units: {force: kN, length: m}
materials:
  concrete: {E: 28 GPa, weight: concrete, alpha: 1.0e-5}
sections:
  midspan: {shape: box, b: 5, h: 1.5, tf: 0.22, tw: 0.35}
  support: {shape: box, b: 5, h: 2.6, tf: 0.22, tw: 0.35}
  pier: {shape: rect, b: 4, h: 1.2}
nodes:
  A: [0, 11]
  B: [24, 11]
  C: [60, 11]
  D: [84, 11]
  E: [24, 0]
  F: [60, 0]
members:
  S1:
    nodes: [A, B]
    material: concrete
    segments:
      - {length: 14, section: midspan}
      - {length: 10, from: midspan, to: support, vary: parabolic}
  S2:
    nodes: [B, C]
    material: concrete
    segments:
      - {length: 10, from: support, to: midspan, vary: parabolic}
      - {length: 16, section: midspan}
      - {length: 10, from: midspan, to: support, vary: parabolic}
  S3:
    nodes: [C, D]
    material: concrete
    segments:
      - {length: 10, from: support, to: midspan, vary: parabolic}
      - {length: 14, section: midspan}
  P1: {nodes: [E, B], material: concrete, section: pier}
  P2: {nodes: [F, C], material: concrete, section: pier}
supports: {A: roller, D: roller, E: fixed, F: fixed}
takedowns:
  finishes:
    layers:
      - {name: Surfacing, width: 7.4, thickness: 8 cm, weight: pavement}
      - {name: Parapets, line: 6, count: 2}
cases:
  dead:
    - {self_weight: 1}
    - {takedown: finishes, members: [S1, S2, S3]}
  water:
    - {rule: stream, members: [P1, P2], level: 5, speed: 2.5, width: 4, nose: round, direction: x}
  wind:
    - {rule: wind, members: [S1, S2, S3], depth: 3, angle: 60, along: x}
  braking:
    - {rule: braking, members: [S1, S2, S3], lane: HS20-44, lanes: 2, road: 0.9}
  warming:
    - {rule: temperature, members: [S1, S2, S3], material: concrete, change: rise}
  cooling:
    - {rule: temperature, members: [S1, S2, S3], material: concrete, change: fall}
traffic:
  HS20: {path: [S1, S2, S3], vehicle: HS20-44, lane: HS20-44, roadway: 7.4, impact: aashto}
seismic:
  quake:
    method: modal
    direction: x
    modes: 2
    weights: {A: 1200, B: 3900, C: 3900, D: 1200}
    spectrum: {code: CFE-1993, zone: B, soil: II, group: A, Q: 2}
groups:
  actions:
    dead: [dead]
    live: [HS20]
    stream: [water]
    wind: [wind]
    braking: [braking]
    temperature: [warming, cooling]
    earthquake: [quake]
  uplift: true
