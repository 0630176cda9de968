# Metric fasteners, in millimetres.
#   pitch: ISO 261, coarse            clearance: ISO 273, medium
#   flats, nut_height: ISO 4032       head_height: ISO 4017
#   cap_*: ISO 4762                   washer_*: ISO 7089
#   counterbore: the usual one for an ISO 4762 head     countersink: ISO 15065 to M10, then twice the size
standards:
  M2: {nominal: 2, pitch: 0.4, clearance: 2.4, flats: 4, nut_height: 1.6, head_height: 1.4,
    cap_diameter: 3.8, cap_key: 1.5, cap_depth: 1,
    washer_inner: 2.2, washer_outer: 5, washer_height: 0.3, counterbore: 4.4, countersink: 4.4}
  M2.5: {nominal: 2.5, pitch: 0.45, clearance: 2.9, flats: 5, nut_height: 2, head_height: 1.7,
    cap_diameter: 4.5, cap_key: 2, cap_depth: 1.1,
    washer_inner: 2.7, washer_outer: 6, washer_height: 0.5, counterbore: 5.5, countersink: 5.5}
  M3: {nominal: 3, pitch: 0.5, clearance: 3.4, flats: 5.5, nut_height: 2.4, head_height: 2,
    cap_diameter: 5.5, cap_key: 2.5, cap_depth: 1.3,
    washer_inner: 3.2, washer_outer: 7, washer_height: 0.5, counterbore: 6.5, countersink: 6.3}
  M4: {nominal: 4, pitch: 0.7, clearance: 4.5, flats: 7, nut_height: 3.2, head_height: 2.8,
    cap_diameter: 7, cap_key: 3, cap_depth: 2,
    washer_inner: 4.3, washer_outer: 9, washer_height: 0.8, counterbore: 8, countersink: 9.4}
  M5: {nominal: 5, pitch: 0.8, clearance: 5.5, flats: 8, nut_height: 4.7, head_height: 3.5,
    cap_diameter: 8.5, cap_key: 4, cap_depth: 2.5,
    washer_inner: 5.3, washer_outer: 10, washer_height: 1, counterbore: 10, countersink: 10.4}
  M6: {nominal: 6, pitch: 1, clearance: 6.6, flats: 10, nut_height: 5.2, head_height: 4,
    cap_diameter: 10, cap_key: 5, cap_depth: 3.3,
    washer_inner: 6.4, washer_outer: 12, washer_height: 1.6, counterbore: 11, countersink: 12.6}
  M8: {nominal: 8, pitch: 1.25, clearance: 9, flats: 13, nut_height: 6.8, head_height: 5.3,
    cap_diameter: 13, cap_key: 6, cap_depth: 4,
    washer_inner: 8.4, washer_outer: 16, washer_height: 1.6, counterbore: 15, countersink: 17.3}
  M10: {nominal: 10, pitch: 1.5, clearance: 11, flats: 16, nut_height: 8.4, head_height: 6.4,
    cap_diameter: 16, cap_key: 8, cap_depth: 5,
    washer_inner: 10.5, washer_outer: 20, washer_height: 2, counterbore: 18, countersink: 20}
  M12: {nominal: 12, pitch: 1.75, clearance: 13.5, flats: 18, nut_height: 10.8, head_height: 7.5,
    cap_diameter: 18, cap_key: 10, cap_depth: 6,
    washer_inner: 13, washer_outer: 24, washer_height: 2.5, counterbore: 20, countersink: 24}
  M14: {nominal: 14, pitch: 2, clearance: 15.5, flats: 21, nut_height: 12.8, head_height: 8.8,
    cap_diameter: 21, cap_key: 12, cap_depth: 7,
    washer_inner: 15, washer_outer: 28, washer_height: 2.5, counterbore: 24, countersink: 28}
  M16: {nominal: 16, pitch: 2, clearance: 17.5, flats: 24, nut_height: 14.8, head_height: 10,
    cap_diameter: 24, cap_key: 14, cap_depth: 8,
    washer_inner: 17, washer_outer: 30, washer_height: 3, counterbore: 26, countersink: 32}
  M18: {nominal: 18, pitch: 2.5, clearance: 20, flats: 27, nut_height: 15.8, head_height: 11.5,
    cap_diameter: 27, cap_key: 14, cap_depth: 9,
    washer_inner: 19, washer_outer: 34, washer_height: 3, counterbore: 30, countersink: 36}
  M20: {nominal: 20, pitch: 2.5, clearance: 22, flats: 30, nut_height: 18, head_height: 12.5,
    cap_diameter: 30, cap_key: 17, cap_depth: 10,
    washer_inner: 21, washer_outer: 37, washer_height: 3, counterbore: 33, countersink: 40}
  M22: {nominal: 22, pitch: 2.5, clearance: 24, flats: 34, nut_height: 19.4, head_height: 14,
    cap_diameter: 33, cap_key: 17, cap_depth: 11,
    washer_inner: 23, washer_outer: 39, washer_height: 3, counterbore: 36, countersink: 44}
  M24: {nominal: 24, pitch: 3, clearance: 26, flats: 36, nut_height: 21.5, head_height: 15,
    cap_diameter: 36, cap_key: 19, cap_depth: 12,
    washer_inner: 25, washer_outer: 44, washer_height: 4, counterbore: 40, countersink: 48}
