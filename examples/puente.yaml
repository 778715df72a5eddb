# El puente del capítulo 5 de Alcalá Mendiola, Aplicación de un programa de computadora
# al análisis estructural de puentes (UNAM, 1995): de la sección a las envolventes.
format: 1
title: Puente en marco de 25 + 30 + 25 m
lang: es
memo: {project: Autopista Jalapa–Veracruz}
units: {force: tf, length: m}
materials:
  concreto: {E: 2000000}
sections:
  pila: {shape: rect, b: 4, h: 1}
  cajón:
    shape: parts
    parts:  # áreas y centroides de la tesis; las anchuras y posiciones se dedujeron de ellos
      - {name: Losa superior, b: 3, h: 0.25, y: 1.675, z: 1.5, count: 2}
      - {name: Losa inferior, b: 2.515, h: 0.2, y: 0.1, z: 1.2575, count: 2}
      - {name: Alma, b: 0.3178, h: 1.35, y: 0.875, z: 2.356, count: 2}
      - {name: Volado, b: 2, h: 0.2, y: 1.7, z: 4, count: 2}
      - {name: Cartela del volado, shape: wedge, b: 2, h: 0.2, y: 1.533, z: 3.182, count: 2}
      - {name: Chaflán superior, shape: wedge, b: 0.1, h: 0.1, y: 1.517, z: 2.15, count: 2}
      - {name: Chaflán inferior, shape: triangle, b: 0.1, h: 0.1, y: 0.233, z: 2.15, count: 2}
nodes:
  1: [25, 0]
  2: [55, 0]
  3: [0, 13]
  4: [25, 13]
  5: [55, 13]
  6: [80, 13]
  7: [31, 13]
  8: [49, 13]
members:
  P1: {nodes: [1, 4], material: concreto, section: pila}
  P2: {nodes: [2, 5], material: concreto, section: pila}
  T1: {nodes: [3, 4], material: concreto, section: cajón}
  V1: {nodes: [4, 7], material: concreto, section: cajón}
  C: {nodes: [7, 8], material: concreto, section: cajón}
  V2: {nodes: [8, 5], material: concreto, section: cajón}
  T3: {nodes: [5, 6], material: concreto, section: cajón}
supports: {1: fixed, 2: fixed, 3: roller, 6: roller}
takedowns:
  acabados:
    layers:
      - {name: Asfalto, width: 9, thickness: 0.1, weight: 2.2}
      - {name: Guarniciones, width: 0.3, thickness: 0.4, weight: concrete, count: 2}
      - {name: Parapetos, line: 150 kgf/m, count: 2}
cases:
  laterales:
    - {member: T1, wy: -11.01}
    - {member: V1, wy: -11.01}
    - {member: V2, wy: -11.01}
    - {member: T3, wy: -11.01}
  cierre:
    - {member: C, wy: -11.01}
  acabados:
    - {takedown: acabados, members: [T1, V1, C, V2, T3]}
stages:
  - {name: Tramos laterales y volados, build: [P1, P2, T1, V1, V2, T3], cases: [laterales]}
  - {name: Tramo de cierre, build: [C], cases: [cierre]}
  - {name: Acabados, cases: [acabados]}
traffic:
  viva: {path: [T1, V1, C, V2, T3], vehicle: HS20-44, lane: HS20-44, factor: 2.52, impact: 0.24}
influence:
  centro del puente: {path: [T1, V1, C, V2, T3], of: M, member: C, at: 9}
seismic:
  sismo:
    method: simplified
    direction: x
    weights: {4: 637.18, 5: 637.18}
    spectrum: {code: CFE-1993, zone: B, soil: II, group: A, Q: 4}
combinations:
  muerta: {laterales: 1, cierre: 1, acabados: 1}
  servicio: {muerta: 1, viva: 1}
  última: {muerta: 1.3, viva: 2.21}
  sísmica: {muerta: 1.1, sismo: [1.1, -1.1]}
references:
  Alcalá Mendiola (1995):
    note: >-
      La tabla de partes de la tesis da I = 2.04, aunque su suma impresa es 2.06. La tesis corrió la
      primera etapa con I = 2.006, y obtuvo la carga viva corrigiendo tablas de vigas continuas;
      aquí se usan las líneas de influencia del marco.
    signs: false
    values:
      sections.cajón.A: 4.588
      sections.cajón.y_c: 1.167
      sections.cajón.I: 2.06
      takedowns.acabados.w: 2.86
      cases.laterales.members.P1.B.mz: 63.02
      cases.laterales.members.T1.B.mz: 261.20
      envelopes.viva.members.T1.M.max.1: 183.46
      envelopes.viva.members.T1.M.max.2: 306.65
      envelopes.viva.members.T1.M.max.4: 397.07
      envelopes.viva.members.C.M.max.5: 375.84
      seismic.sismo.W: 1274.36
      seismic.sismo.T: 0.88
      seismic.sismo.coefficient: 0.12
