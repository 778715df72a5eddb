# Vehicles of your own. These are the design truck, tandem and lane of HL-93 (AASHTO LRFD).
# The two-truck case for hogging moments is not included.
format: 1
title: Two-span beam under HL-93
units: {force: kip, length: ft}
materials:
  steel: {E: 29000 ksi}
sections:
  girder: {A: 60 in2, I: 32000 in4}
nodes:
  a: [0, 0]
  b: [80, 0]
  c: [160, 0]
members:
  ab: {nodes: [a, b], material: steel, section: girder}
  bc: {nodes: [b, c], material: steel, section: girder}
supports: {a: pinned, b: roller, c: roller}
traffic:
  truck: {path: [ab, bc], vehicle: {axles: [8, 32, 32], spacings: [14, [14, 30]]}, impact: 0.33}
  tandem: {path: [ab, bc], vehicle: {axles: [25, 25], spacings: [4]}, impact: 0.33}
  lane: {path: [ab, bc], lane: {w: 0.64}}
combinations:
  truck and lane: {truck: 1, lane: 1}
  tandem and lane: {tandem: 1, lane: 1}
